import { availableParallelism } from 'node:os';
import type { Case } from '../engine/model/case.js';
import type { Network } from '../engine/model/network.js';
import type { Settings } from '../engine/model/settings.js';
import type { Job } from '../engine/synthesis/job.js';
import { ProgressLog } from '../engine/synthesis/progress-log.js';
import type { Progress, SynthesisResult } from '../engine/synthesis/result.js';
import { checkJob, runJob } from '../engine/synthesis/run.js';
import { CHAINS } from '../engine/synthesis/search/population.js';
import type { Execute } from '../engine/synthesis/solver.js';
import type { SolverData, SolverTask } from './synthesis-worker.js';
import { workerPool } from './worker-entry.js';

export interface SynthesisOptions {
  /** One for each core unless given. The network does not depend on it. */
  threads?: number;
  /** A network to improve on; simultaneous method only. */
  start?: Network;
  /** Cancels the run, which then keeps its best network as an alternative. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  /** For the heap of each thread */
  memoryLimitMb?: number;
}

/**
 * Synthesises a network in worker threads. Rejects with an `InputError` where the case lacks what synthesis
 * needs; an impossible case and a fruitless search are results, with their own status.
 */
export async function synthesize(
  heatCase: Case,
  settings: Settings,
  options: SynthesisOptions = {},
): Promise<SynthesisResult> {
  const { result, close } = startSynthesis({ heatCase, settings, start: options.start }, options);
  return result.finally(close);
}

/** Its threads live until `close`. */
export function startSynthesis(
  job: Job,
  options: Omit<SynthesisOptions, 'start'>,
): { result: Promise<SynthesisResult>; close: () => Promise<void> } {
  const { signal, onProgress, memoryLimitMb } = options;
  const { settings } = job;
  checkJob(job);
  const log = new ProgressLog(onProgress);
  const stop = new Int32Array(new SharedArrayBuffer(4));
  const requestStop = () => Atomics.store(stop, 0, 1);
  const threads =
    settings.method === 'hybrid' ? 1 : Math.min(options.threads ?? availableParallelism(), CHAINS);
  const pool = workerPool<SolverTask, unknown>('synthesis-worker', {
    minThreads: threads,
    maxThreads: threads,
    workerData: { job, stop } satisfies SolverData,
    resourceLimits: { maxOldGenerationSizeMb: memoryLimitMb ?? 4096 },
  });
  pool.on('message', ({ progress }: { progress: Progress }) => log.note(progress));
  // A thread that dies between two steps fails no step, so the pool's own errors end the run too.
  const crashed = new Promise<never>((_, reject) => pool.on('error', reject));
  const execute = ((step, ...input) => pool.run({ step, input })) as Execute;

  const timer = settings.timeLimitSeconds && setTimeout(requestStop, 1000 * settings.timeLimitSeconds);
  if (signal?.aborted) requestStop();
  signal?.addEventListener('abort', requestStop);
  return {
    result: Promise.race([runJob(job, execute, log, () => signal?.aborted ?? false), crashed]),
    close: () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', requestStop);
      return pool.destroy();
    },
  };
}
