import { setMaxListeners } from 'node:events';
import { isDatabaseUnavailable } from '../platform/database/unavailable.js';
import type { Platform } from '../platform/platform.js';
import { QUEUE_TOPIC } from '../platform/queue.js';
import { repeat } from '../platform/repeat.js';
import { type Attempt, claimNextRun } from './attempt.js';
import { executeRun } from './execute-run.js';
import { Recovery } from './recover.js';

const LOOK_MS = 1000;

/** Executes queued runs until it is stopped, and then hands back those that it has not finished. */
export function startWorker(platform: Platform): { stop: () => Promise<void> } {
  const { config, events, log } = platform;
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const underWay = new Map<Attempt, Promise<void>>();
  const calls = events.subscribe(QUEUE_TOPIC);
  const report = (error: unknown) => {
    if (!isDatabaseUnavailable(error)) log.error({ err: error }, 'The worker could not handle a run');
  };

  async function takeRuns(): Promise<void> {
    while (underWay.size < config.concurrentRuns && !stopping.signal.aborted) {
      const attempt = await claimNextRun(platform);
      if (!attempt) return;
      const makeRoom = () => {
        underWay.delete(attempt);
        calls.push({});
      };
      underWay.set(attempt, executeRun(platform, attempt, stopping.signal).catch(report).finally(makeRoom));
    }
  }
  const taking = (async () => {
    while (!(await calls.next()).done) await takeRuns().catch(report);
  })();

  const recovery = new Recovery(platform);
  const stopLooking = repeat(LOOK_MS, log, () => {
    calls.push({});
    return recovery.takeFromSilentWorkers([...underWay.keys()]);
  });

  return {
    async stop() {
      stopping.abort();
      await Promise.all([calls.return(), stopLooking(), taking]);
      await Promise.all(underWay.values());
    },
  };
}
