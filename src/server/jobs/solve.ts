import { availableParallelism } from 'node:os';
import type { Progress, SynthesisResult } from '../../engine/synthesis/result.js';
import { synthesize } from '../../threads/synthesis.js';
import type { Config } from '../config.js';
import type { loadRunInput } from '../runs/run-input.js';

type RunInput = Awaited<ReturnType<typeof loadRunInput>>;

/** The engine's own clock goes first where a run asks for all the time that the server allows. */
const GRACE_SECONDS = 2;

/** Synthesises within the server's limits, also where the run sets none of its own. */
export async function solve(
  { limits }: Config,
  { heatCase, settings, start, threads }: RunInput,
  interruptions: AbortSignal[],
  onProgress: (progress: Progress) => void,
): Promise<SynthesisResult> {
  const stopping = new AbortController();
  const interrupt = () => stopping.abort('interrupted');
  const deadline = setTimeout(() => stopping.abort('overtime'), (limits.runSeconds + GRACE_SECONDS) * 1000);
  for (const signal of interruptions) {
    if (signal.aborted) interrupt();
    signal.addEventListener('abort', interrupt);
  }
  try {
    const result = await synthesize(heatCase, settings, {
      start,
      threads: Math.min(threads ?? availableParallelism(), limits.runThreads),
      memoryLimitMb: limits.runMemoryMb,
      background: true,
      signal: stopping.signal,
      onProgress,
    });
    const isOvertime = result.status === 'cancelled' && stopping.signal.reason === 'overtime';
    return isOvertime ? asTimedOut(result, limits.runSeconds) : result;
  } finally {
    clearTimeout(deadline);
    for (const signal of interruptions) signal.removeEventListener('abort', interrupt);
  }
}

/** A run that reaches a time limit delivers the best that it has. */
function asTimedOut(result: SynthesisResult, seconds: number): SynthesisResult {
  const best = result.alternatives.find(({ reason }) => reason === 'best');
  const alternatives = result.alternatives.filter((alternative) => alternative !== best);
  if (best)
    return { ...result, status: 'succeeded', stopReason: 'timeLimit', network: best.network, alternatives };
  const message = `No network was found within this server's limit of ${seconds} s for a run.`;
  return {
    ...result,
    status: 'failed',
    stopReason: 'timeLimit',
    faults: [{ code: 'LIMIT_EXCEEDED', message, path: [] }],
  };
}
