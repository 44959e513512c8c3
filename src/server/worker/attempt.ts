import type { Progress, SynthesisResult } from '../../engine/synthesis/result.js';
import { publishRunChanged } from '../features/runs/run-events.js';
import { failRun } from '../features/runs/store-result.js';
import { Prisma } from '../platform/database/generated/client.js';
import type { Platform } from '../platform/platform.js';
import { NEXT_RUN, wakeWorkers } from '../platform/queue.js';

const MOST_CRASHES = 3;

/** One worker's hold on a run. Every write names it, so that a worker that has lost the run writes nothing. */
export interface Attempt {
  runId: string;
  attempt: number;
  crashes: number;
}

export interface ProgressReport {
  progress: Progress;
  history: SynthesisResult['history'];
}

export const ATTEMPT_COLUMNS = Prisma.sql`id AS "runId", attempt, crashes`;

const isCurrent = ({ runId, attempt }: Attempt) =>
  Prisma.sql`id = ${runId}::uuid AND attempt = ${attempt} AND status = 'RUNNING'`;

/** Null where no run is waiting. */
export function claimNextRun({ db, processId }: Platform): Promise<Attempt | null> {
  return db.$transaction(async (tx) => {
    const [claimed] = await tx.$queryRaw<Attempt[]>`
      UPDATE "Run" SET status = 'RUNNING', attempt = attempt + 1, "workerId" = ${processId},
        "startedAt" = now(), "heartbeatAt" = now()
      WHERE id = (${NEXT_RUN})
      RETURNING ${ATTEMPT_COLUMNS}`;
    if (!claimed) return null;
    await publishRunChanged(tx, claimed.runId);
    return claimed;
  });
}

/** Says that the worker lives, by the database's clock, and learns what has become of the run. */
export async function beat(
  { db }: Platform,
  attempt: Attempt,
  report: ProgressReport | null,
): Promise<'running' | 'cancelled' | 'lost'> {
  const news = report
    ? Prisma.sql`, progress = ${JSON.stringify(report.progress)}::jsonb, history = ${JSON.stringify(report.history)}::jsonb`
    : Prisma.empty;
  const [run] = await db.$queryRaw<{ cancelled: boolean }[]>`
    UPDATE "Run" SET "heartbeatAt" = now() ${news} WHERE ${isCurrent(attempt)}
    RETURNING "cancelRequestedAt" IS NOT NULL AS cancelled`;
  if (!run) return 'lost';
  if (report) await publishRunChanged(db, attempt.runId);
  return run.cancelled ? 'cancelled' : 'running';
}

/** Puts the run back in the queue, or ends it if its cancellation was asked for. */
export function handBack({ db }: Platform, attempt: Attempt, crashes = attempt.crashes): Promise<boolean> {
  return db.$transaction(async (tx) => {
    const [run] = await tx.$queryRaw<{ queued: boolean }[]>`
      UPDATE "Run" SET crashes = ${crashes}, "workerId" = NULL, "heartbeatAt" = NULL, progress = NULL, history = '[]',
        status = (CASE WHEN "cancelRequestedAt" IS NULL THEN 'QUEUED' ELSE 'CANCELLED' END)::"RunStatus",
        "startedAt" = CASE WHEN "cancelRequestedAt" IS NOT NULL THEN "startedAt" END,
        "finishedAt" = CASE WHEN "cancelRequestedAt" IS NOT NULL THEN now() END,
        "stopReason" = (CASE WHEN "cancelRequestedAt" IS NOT NULL THEN 'cancelled' END)::"StopReason"
      WHERE ${isCurrent(attempt)}
      RETURNING status = 'QUEUED' AS queued`;
    if (!run) return false;
    if (run.queued) await wakeWorkers(tx);
    await publishRunChanged(tx, attempt.runId);
    return true;
  });
}

/** Tries again, but not for ever: the run itself may be the cause. */
export function recordCrash(platform: Platform, attempt: Attempt, cause: string): Promise<boolean> {
  const crashes = attempt.crashes + 1;
  if (crashes < MOST_CRASHES) return handBack(platform, attempt, crashes);
  const reason = `The run was given up after ${crashes} attempts. In the last, ${cause}.`;
  return failRun(platform, attempt.runId, attempt.attempt, reason);
}
