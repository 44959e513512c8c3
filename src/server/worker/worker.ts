import { setMaxListeners } from 'node:events';
import { hostname } from 'node:os';
import { Logger, runTaskList, type TaskList, type WorkerPool } from 'graphile-worker';
import { createPool } from '../platform/database/connection.js';
import type { Platform } from '../platform/platform.js';
import { RUN_TASK } from '../platform/queue.js';
import { repeat } from '../platform/repeat.js';
import { executeRun } from './execute-run.js';
import { recoverRuns } from './recover.js';

const RECOVERY_MS = 1000;
const RESTART_MS = 1000;

/** Executes queued runs until it is stopped, and then hands back those that it has not finished. */
export function startWorker(platform: Platform, databaseUrl: string): { stop(): Promise<void> } {
  const { config, log } = platform;
  const stopping = new AbortController();
  setMaxListeners(0, stopping.signal);
  const worker = { id: `${hostname()}:${process.pid}`, shutdown: stopping.signal };
  const tasks: TaskList = {
    [RUN_TASK]: (payload) => executeRun(platform, worker, (payload as { runId: string }).runId),
  };
  const options = {
    concurrency: config.concurrentRuns,
    noHandleSignals: true,
    logger: new Logger(() => (level, message) => log[String(level) === 'error' ? 'warn' : 'debug'](message)),
    // Without batching, a job that ends while the database is down is an unhandled rejection.
    preset: { worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 } },
  };
  const connections = createPool(databaseUrl, 3);

  // graphile-worker gives up after a long outage, and is then started again.
  let jobs: WorkerPool | undefined;
  const stopRestarting = repeat(RESTART_MS, log, async () => {
    jobs = runTaskList(options, tasks, connections);
    await jobs.promise.finally(() => (jobs = undefined));
  });
  const stopRecovering = repeat(RECOVERY_MS, log, () => recoverRuns(platform));

  return {
    async stop() {
      const stopped = Promise.allSettled([stopRestarting(), stopRecovering(), jobs?.gracefulShutdown()]);
      stopping.abort();
      await stopped;
      await connections.end();
    },
  };
}
