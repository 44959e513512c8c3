import type { Progress, SynthesisResult } from './result.js';

/** Adds a step to the history where the best cost has fallen by more than rounding. */
export function noteImprovement(history: SynthesisResult['history'], progress: Progress): void {
  const { bestCost: cost, elapsedSeconds, work } = progress;
  if (cost !== null && cost + 1e-6 * Math.abs(cost) < (history.at(-1)?.cost ?? Infinity)) {
    history.push({ elapsedSeconds, work, cost });
  }
}

/** Passes progress on, and keeps each improvement. */
export class ProgressLog {
  readonly history: SynthesisResult['history'] = [];
  private readonly began = performance.now();

  constructor(private readonly listener?: (progress: Progress) => void) {}

  get elapsedSeconds(): number {
    return (performance.now() - this.began) / 1000;
  }

  note(untimed: Omit<Progress, 'elapsedSeconds'>): void {
    const progress = { ...untimed, elapsedSeconds: this.elapsedSeconds };
    noteImprovement(this.history, progress);
    this.listener?.(progress);
  }
}
