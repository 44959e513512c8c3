import { isDatabaseUnavailable, pause } from './database/unavailable.js';
import type { Log } from './log.js';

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
