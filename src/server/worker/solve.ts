import { availableParallelism } from 'node:os';
import { startRunProcess } from '../../compute/run-process.js';
import { overLimit } from '../../engine/model/fault.js';
import { withBest } from '../../engine/synthesis/endings.js';
import type { SynthesisResult } from '../../engine/synthesis/result.js';
import type { loadRunInput } from '../features/runs/run-input.js';
import type { Platform } from '../platform/platform.js';
import type { Heartbeat } from './heartbeat.js';

type RunInput = Awaited<ReturnType<typeof loadRunInput>>;

/** The engine's own clock goes first where a run asks for all the time that the server allows. */
const GRACE_SECONDS = 2;

/** Long enough for the final audit of the largest case on a busy machine */
const STOP_SECONDS = 120;

/**
 * Synthesises within the server's limits, also where the run sets none of its own. Null where the worker
 * has lost the run or is shutting down.
 */
export async function solve(
  { config: { limits }, log }: Platform,
  { threads = availableParallelism(), ...job }: RunInput,
  heartbeat: Heartbeat,
  shutdown: AbortSignal,
): Promise<SynthesisResult | null> {
  const run = startRunProcess(
    job,
    {
      threads: Math.min(threads, limits.runThreads),
      memoryMb: limits.runMemoryMb,
      stopSeconds: STOP_SECONDS,
    },
    heartbeat.onProgress,
  );
  log.info({ solverPid: run.pid }, 'Solver started');
  const isCancelled = () => heartbeat.signal.reason === 'cancelled';
  const interrupt = () => (isCancelled() ? run.stop() : run.abandon());
  const deadline = setTimeout(run.stop, (limits.runSeconds + GRACE_SECONDS) * 1000);
  const interruptions = [heartbeat.signal, shutdown];
  for (const signal of interruptions) {
    if (signal.aborted) interrupt();
    signal.addEventListener('abort', interrupt);
  }
  try {
    const result = await run.result;
    const isOvertime = result?.status === 'cancelled' && !isCancelled();
    return isOvertime ? asTimedOut(withBest(result), limits.runSeconds) : result;
  } finally {
    clearTimeout(deadline);
    for (const signal of interruptions) signal.removeEventListener('abort', interrupt);
  }
}

/** A run that reaches a time limit delivers the best that it has. */
function asTimedOut(result: SynthesisResult, seconds: number): SynthesisResult {
  if (result.network) return { ...result, status: 'succeeded', stopReason: 'timeLimit' };
  const { faults } = overLimit(`No network was found within this server's limit of ${seconds} s for a run.`);
  return { ...result, status: 'failed', stopReason: 'timeLimit', faults };
}
