import { getPriority, setPriority } from 'node:os';
import { InputError } from '../engine/model/fault.js';
import type { RunNews, RunOrder } from './run-process.js';
import { STOP_SIGNALS } from './stop-signals.js';
import { startSynthesis } from './synthesis.js';
import { isOutOfMemory } from './worker-entry.js';

/** A third of the usual share of a busy processor, so that requests are answered first */
const NICENESS = 5;
const MEMORY_CHECK_MS = 50;

const tell = (news: RunNews) => process.send?.(news);
const stopping = new AbortController();

function newsOf(error: unknown): RunNews {
  if (error instanceof InputError) return { faults: error.faults };
  return isOutOfMemory(error) ? { overMemory: true } : { error };
}

/** The threads are never closed: the parent ends the whole process once it has the news. */
async function run({ job, limits: { threads, memoryMb } }: Exclude<RunOrder, 'stop'>): Promise<RunNews> {
  const checkMemory = () => process.memoryUsage.rss() > memoryMb * 2 ** 20 && tell({ overMemory: true });
  setInterval(checkMemory, MEMORY_CHECK_MS);
  const { result } = startSynthesis(job, {
    threads,
    memoryLimitMb: memoryMb,
    signal: stopping.signal,
    onProgress: (progress) => tell({ progress }),
  });
  return { result: await result };
}

// The parent gets these too, and stops the run in good order.
for (const signal of STOP_SIGNALS) process.on(signal, () => {});
// Unlike `exit`, this waits for no thread.
const perish = () => process.kill(process.pid, 'SIGKILL');
process.on('disconnect', perish);
if (!process.connected) perish();

setPriority(Math.max(getPriority(), NICENESS));
process.on('message', (order: RunOrder) => {
  if (order === 'stop') stopping.abort();
  else void run(order).catch(newsOf).then(tell);
});
