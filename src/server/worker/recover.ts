import { Prisma } from '../platform/database/generated/client.js';
import type { Platform } from '../platform/platform.js';
import { hasEndedHere, isPresent } from '../platform/presence.js';
import { type Attempt, ATTEMPT_COLUMNS, handBack } from './attempt.js';

/** Time enough for a live worker to connect and beat, once the database is there */
const BRIEF_SECONDS = 2;
/** A worker whose connection still stands may only be cut off, and gets this many timeouts. */
const PATIENCE_WITH_PRESENT = 3;
/** Between two looks, which are a second apart while all is well */
const LONGEST_GAP_SECONDS = 4;

interface SilentRun extends Attempt {
  workerId: string | null;
  silentSeconds: number;
  isPresent: boolean;
}

const now = () => performance.now() / 1000;

/** Requeues the runs of dead workers. Any number of workers may do so at once. */
export class Recovery {
  private lastLook = now();
  /** Nobody can beat during an outage, so after one, and after a start, no run is taken for a while. */
  private patientUntil = now() + BRIEF_SECONDS;

  constructor(private readonly platform: Platform) {}

  /** `own` are this worker's, which it knows to be alive. A lost worker is no crash of its runs. */
  async takeFromSilentWorkers(own: Attempt[]): Promise<void> {
    const { config, log, metrics, writes } = this.platform;
    const silent = await this.silentRuns().catch((error: unknown) => {
      this.lastLook = -Infinity;
      throw error;
    });
    if (now() - this.lastLook > LONGEST_GAP_SECONDS || writes.wasRefusedLately) {
      this.patientUntil = now() + config.workerTimeoutSeconds;
    }
    this.lastLook = now();
    if (now() < this.patientUntil) return;

    for (const run of silent) {
      if (own.some(({ runId }) => runId === run.runId) || run.silentSeconds < this.allowedSilence(run))
        continue;
      if (!(await handBack(this.platform, run))) continue;
      metrics.recoveries.inc();
      log.warn({ runId: run.runId, attempt: run.attempt }, 'Took a run from a silent worker');
    }
  }

  /** s */
  private allowedSilence({ workerId, isPresent }: SilentRun): number {
    const { config, processId } = this.platform;
    if (workerId === processId) return BRIEF_SECONDS;
    if (isPresent) return PATIENCE_WITH_PRESENT * config.workerTimeoutSeconds;
    return hasEndedHere(workerId ?? '') ? BRIEF_SECONDS : config.workerTimeoutSeconds;
  }

  /** A run that is locked is being stored. */
  private silentRuns(): Promise<SilentRun[]> {
    return this.platform.db.$queryRaw`
      SELECT ${ATTEMPT_COLUMNS}, "workerId", ${isPresent(Prisma.sql`"workerId"`)} AS "isPresent",
        extract(epoch FROM now() - coalesce("heartbeatAt", "createdAt"))::float8 AS "silentSeconds"
      FROM "Run"
      WHERE status = 'RUNNING'
        AND coalesce("heartbeatAt", "createdAt") < now() - make_interval(secs => ${BRIEF_SECONDS})
      FOR NO KEY UPDATE SKIP LOCKED`;
  }
}
