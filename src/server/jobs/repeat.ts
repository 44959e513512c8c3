import { setTimeout as sleep } from 'node:timers/promises';
import { isDatabaseUnavailable } from '../database/unavailable.js';
import type { Log } from '../log.js';

/** Ends early, and without an error, when the signal fires. */
export const pause = (ms: number, signal: AbortSignal): Promise<void> =>
  sleep(ms, undefined, { signal }).catch(() => undefined);

/** Calls `step` now and again after each pause, whatever it throws. Returns the function that ends this. */
export function repeat(ms: number, log: Log, step: () => Promise<unknown>): () => Promise<void> {
  const stopping = new AbortController();
  const loop = (async () => {
    while (!stopping.signal.aborted) {
      await step().catch((error: unknown) => {
        if (!isDatabaseUnavailable(error)) log.error({ err: error }, 'A periodic check failed');
      });
      await pause(ms, stopping.signal);
    }
  })();
  return () => {
    stopping.abort();
    return loop;
  };
}

/** Waits out a restart of the database. `action` must be safe to repeat. */
export async function despiteOutage<T>(giveUp: AbortSignal, action: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await action();
    } catch (error) {
      if (giveUp.aborted || !isDatabaseUnavailable(error)) throw error;
      await pause(500, giveUp);
    }
  }
}
