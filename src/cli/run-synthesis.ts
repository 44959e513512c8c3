import type { Case } from '../engine/model/case.js';
import { InputError } from '../engine/model/fault.js';
import type { Network } from '../engine/model/network.js';
import type { Settings } from '../engine/model/settings.js';
import type { SynthesisResult } from '../engine/synthesis/result.js';
import { ProgressLine } from './progress-line.js';

/** What a shell reports for a program that Ctrl-C ended */
export const INTERRUPTED_EXIT_CODE = 130;

/** A terminal and a launcher such as npx may each pass on the same Ctrl-C, a few ms apart. */
const SAME_INTERRUPT_MS = 500;

/** Synthesises with a progress line. Ctrl-C cancels the run and keeps its best; a second one quits. */
export async function runSynthesis(
  heatCase: Case,
  settings: Settings,
  options: { threads?: number; start?: Network },
): Promise<SynthesisResult> {
  const { synthesize } = await import('../compute/synthesis.js');
  const cancellation = new AbortController();
  const line = new ProgressLine();
  let firstInterrupt = Infinity;
  const interrupt = () => {
    if (performance.now() - firstInterrupt > SAME_INTERRUPT_MS) process.exit(INTERRUPTED_EXIT_CODE);
    firstInterrupt = Math.min(firstInterrupt, performance.now());
    cancellation.abort();
  };
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  try {
    const onProgress = line.show.bind(line);
    return await synthesize(heatCase, settings, { ...options, signal: cancellation.signal, onProgress });
  } finally {
    line.clear();
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}

const NO_NETWORK: Partial<Record<SynthesisResult['status'], string>> = {
  infeasible: 'No network can serve this case.',
  cancelled: 'The run was cancelled before it found a network.',
};

export function noNetworkError({ status, faults }: SynthesisResult): InputError {
  const message = NO_NETWORK[status] ?? 'The search found no network.';
  return new InputError([{ code: 'INFEASIBLE', message, path: [] }, ...faults]);
}
