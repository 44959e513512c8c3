import { InputError } from '../../engine/model/fault.js';
import { loadRunInput } from '../features/runs/run-input.js';
import { failRun, storeRunResult } from '../features/runs/store-result.js';
import { despiteOutage, isDatabaseUnavailable } from '../platform/database/unavailable.js';
import type { Platform } from '../platform/platform.js';
import { type Attempt, handBack, recordCrash } from './attempt.js';
import { Heartbeat } from './heartbeat.js';
import { solve } from './solve.js';

/** One attempt at a run, from its claim to its result. `shutdown` fires when the worker is told to stop. */
export async function executeRun(platform: Platform, attempt: Attempt, shutdown: AbortSignal): Promise<void> {
  const log = platform.log.child({ runId: attempt.runId, attempt: attempt.attempt });
  log.info('Run started');
  const stopTimer = platform.metrics.attempts.startTimer();
  const heartbeat = new Heartbeat(platform, attempt);
  try {
    const outcome = await solveAndStore({ ...platform, log }, attempt, heartbeat, shutdown).catch(
      (error: unknown) => {
        // The worker is stopping, and could wait for the database no longer.
        if (isDatabaseUnavailable(error)) return giveBack(platform, attempt);
        if (!(error instanceof InputError)) log.error({ err: error }, 'Run crashed');
        return despiteOutage(shutdown, () => recordFailure(platform, attempt, error));
      },
    );
    log.info({ outcome, seconds: stopTimer({ outcome }) }, 'Run ended');
  } finally {
    await heartbeat.stop();
  }
}

const giveBack = async (platform: Platform, attempt: Attempt) =>
  (await handBack(platform, attempt)) ? 'handed_back' : 'lost';

async function solveAndStore(
  platform: Platform,
  attempt: Attempt,
  heartbeat: Heartbeat,
  shutdown: AbortSignal,
) {
  const { db } = platform;
  const input = await despiteOutage(shutdown, () => loadRunInput(db, attempt.runId));
  const result = await solve(platform, input, heartbeat, shutdown);
  return despiteOutage(shutdown, async () => {
    if (!result) return giveBack(platform, attempt);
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
