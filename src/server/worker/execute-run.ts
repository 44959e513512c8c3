import { InputError } from '../../engine/model/fault.js';
import { loadRunInput } from '../features/runs/run-input.js';
import { failRun, storeRunResult } from '../features/runs/store-result.js';
import { despiteOutage } from '../platform/database/unavailable.js';
import type { Platform } from '../platform/platform.js';
import { advanceTeamQueue } from '../platform/queue.js';
import { type Attempt, claimRun, handBack, recordCrash } from './attempt.js';
import { Heartbeat } from './heartbeat.js';
import { solve } from './solve.js';

interface WorkerIdentity {
  id: string;
  /** Fires when the worker is told to stop. */
  shutdown: AbortSignal;
}

/** One attempt at a run, from its claim to its result. */
export async function executeRun(platform: Platform, worker: WorkerIdentity, runId: string): Promise<void> {
  const { shutdown } = worker;
  const attempt = await despiteOutage(shutdown, () => claimRun(platform, runId, worker.id));
  if (!attempt) return;
  const log = platform.log.child({ runId, attempt: attempt.attempt });
  log.info('Run started');
  const stopTimer = platform.metrics.attempts.startTimer();
  const heartbeat = new Heartbeat(platform, attempt);
  try {
    const outcome = await solveAndStore({ ...platform, log }, attempt, heartbeat, shutdown).catch(
      (error: unknown) => {
        if (!(error instanceof InputError)) log.error({ err: error }, 'Run crashed');
        return despiteOutage(shutdown, () => recordFailure(platform, attempt, error));
      },
    );
    log.info({ outcome, seconds: stopTimer({ outcome }) }, 'Run ended');
  } finally {
    await heartbeat.stop();
  }
}

async function solveAndStore(
  platform: Platform,
  attempt: Attempt,
  heartbeat: Heartbeat,
  shutdown: AbortSignal,
) {
  const { db } = platform;
  const input = await despiteOutage(shutdown, async () => {
    await advanceTeamQueue(db, attempt.teamId);
    return loadRunInput(db, attempt.runId);
  });
  const result = await solve(platform, input, heartbeat, shutdown);
  return despiteOutage(shutdown, async () => {
    if (!result) return (await handBack(platform, attempt)) ? 'handed_back' : 'lost';
    return (await storeRunResult(platform, attempt.runId, attempt.attempt, result)) ? result.status : 'lost';
  });
}

/** Bad input and a broken limit would end another attempt the same way. */
async function recordFailure(platform: Platform, attempt: Attempt, error: unknown) {
  if (error instanceof InputError) {
    return (await failRun(platform, attempt.runId, attempt.attempt, error.message)) ? 'failed' : 'lost';
  }
  const cause = "an internal error ended it; the server's log has the details";
  return (await recordCrash(platform, attempt, cause)) ? 'crashed' : 'lost';
}
