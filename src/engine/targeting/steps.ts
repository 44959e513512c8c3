import { cascade } from './cascade.js';
import { Intervals } from './intervals.js';
import { isCold, isHot, type Piece } from './pieces.js';

/** Two STEPs of one rank, each from hot to cold, slid together until they touch. Either may be empty. */
export interface StepPair {
  hot: Piece[];
  cold: Piece[];
  /** kW by which the cold STEP overhangs at the hot end */
  heating: number;
  /** kW by which the hot STEP overhangs at the cold end */
  cooling: number;
}

/** Infinite where a stream changes phase; those rank by duty. */
const flowOf = ({ side }: Piece): number => side.flow;

/** STEP 1 takes the stream with the largest heat capacity flow in each interval, STEP 2 the next. */
function buildSteps(pieces: readonly Piece[]): Piece[][] {
  const intervals = new Intervals(pieces);
  const ranksTaken = new Int32Array(intervals.count);
  const steps: { piece: Piece; interval: number; duty: number }[][] = [];
  for (const piece of pieces.toSorted((a, b) => flowOf(b) - flowOf(a) || b.side.duty - a.side.duty)) {
    intervals.spread(piece, (interval, duty) => {
      (steps[ranksTaken[interval]++] ??= []).push({ piece, interval, duty });
    });
  }
  return steps.map((parts) => {
    const step: Piece[] = [];
    for (const { piece, interval, duty } of parts.sort((a, b) => a.interval - b.interval)) {
      const [high, low] = [intervals.temperature(interval), intervals.temperature(interval + 1)];
      const above = step.at(-1);
      if (above?.side === piece.side && above.low === high)
        Object.assign(above, { low, duty: above.duty + duty });
      else step.push({ side: piece.side, low, high, duty });
    }
    return step;
  });
}

export function pairSteps(pieces: readonly Piece[], negligible: number): StepPair[] {
  const [hotSteps, coldSteps] = [buildSteps(pieces.filter(isHot)), buildSteps(pieces.filter(isCold))];
  return Array.from({ length: Math.max(hotSteps.length, coldSteps.length) }, (_, rank) => {
    const [hot, cold] = [hotSteps.at(rank) ?? [], coldSteps.at(rank) ?? []];
    const { hotUtility, coldUtility } = cascade([...hot, ...cold], negligible);
    return { hot, cold, heating: hotUtility, cooling: coldUtility };
  });
}
