import { Intervals } from './intervals.js';
import { isCold, isHot, negligibleDuty, type Piece } from './pieces.js';

/** The problem table of some pieces. */
export interface Cascade {
  intervals: Intervals;
  /** kW passed down over each boundary, with the least hot utility that keeps all of them at 0 or more */
  flows: Float64Array;
  hotUtility: number;
  coldUtility: number;
  /** The inner boundaries that no heat crosses */
  pinchBoundaries: number[];
}

/** kW that the pieces give, less what they take, above each boundary. */
export function surplusAbove(intervals: Intervals, pieces: readonly Piece[]): Float64Array {
  const given = intervals.duties(pieces.filter(isHot));
  const taken = intervals.duties(pieces.filter(isCold));
  const surplus = new Float64Array(intervals.count + 1);
  for (let at = 0; at < intervals.count; at++) surplus[at + 1] = surplus[at] + given[at] - taken[at];
  return surplus;
}

export function cascade(pieces: readonly Piece[], negligible = negligibleDuty(pieces)): Cascade {
  const intervals = new Intervals(pieces);
  const surplus = surplusAbove(intervals, pieces);
  const lowest = surplus.reduce((least, value) => Math.min(least, value), 0);
  const flows = surplus.map((value) => (value - lowest > negligible ? value - lowest : 0));

  let [top, bottom] = [intervals.count, 0];
  for (const [first, end] of pieces.map((piece) => intervals.range(piece))) {
    [top, bottom] = [Math.min(top, first), Math.max(bottom, end)];
  }
  const pinchBoundaries = [...flows.keys()].filter((at) => at > top && at < bottom && flows[at] === 0);
  return { intervals, flows, hotUtility: flows[0], coldUtility: flows[intervals.count], pinchBoundaries };
}

/** The pieces cut at every pinch, into problems that exchange no heat with each other, hottest first. */
export function pinchRegions(pieces: readonly Piece[], { intervals, pinchBoundaries }: Cascade): Piece[][] {
  const bounds = [0, ...pinchBoundaries, intervals.count];
  return bounds
    .slice(1)
    .map((to, at) => pieces.flatMap((piece) => intervals.clip(piece, bounds[at], to) ?? []))
    .filter((region) => region.length > 0);
}
