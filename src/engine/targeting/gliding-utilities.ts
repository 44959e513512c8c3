import { cascade } from './cascade.js';
import { allocateHeat } from './heat-allocation.js';
import { Intervals } from './intervals.js';
import { isCold, isHot, negligibleDuty, type Piece } from './pieces.js';
import type { Slice } from './slices.js';

/** A heater or cooler with its inlet moved back, where only so a utility can leave it at its target. */
function withinReach(piece: Piece, stream: Piece, utilities: Piece[]): Piece {
  if (isCold(piece)) {
    const able = utilities.filter((utility) => isHot(utility) && utility.high >= piece.high);
    const low = Math.max(...able.map((utility) => utility.low));
    return low < piece.low && low >= stream.low ? { ...piece, low } : piece;
  }
  const able = utilities.filter((utility) => isCold(utility) && utility.low <= piece.low);
  const high = Math.min(...able.map((utility) => utility.high));
  return high > piece.high && high <= stream.high ? { ...piece, high } : piece;
}

/** What some branches leave of a stream; null where they need more than its flow. */
function remainder(stream: Piece, branches: Piece[], negligible: number): Piece[] | null {
  if (branches.length === 0) return [stream];
  const intervals = new Intervals([stream, ...branches]);
  const taken = intervals.duties(branches);
  const parts = Array.from(intervals.duties([stream]), (whole, at) => {
    const [high, low, duty] = [intervals.temperature(at), intervals.temperature(at + 1), whole - taken[at]];
    return { side: { ...stream.side, flow: duty / (high - low) }, low, high, duty };
  });
  return parts.some(({ duty }) => duty < -negligible) ? null : parts.filter(({ duty }) => duty > negligible);
}

/**
 * Hot oil cannot heat only the hottest part of a stream, as it must cool to its own target. Such a
 * heater or cooler becomes a longer, parallel branch, and the rest is matched again, if the energy
 * targets allow that. Otherwise the slices stay as they are.
 */
export function fitGlidingUtilities(slices: Slice[], streams: Piece[], utilities: Piece[]): Slice[] {
  const ends = slices.flatMap(({ hot, cold }) => (hot && cold ? [] : (hot ?? cold ?? [])));
  const branches = streams.map((stream) =>
    ends.filter(({ side }) => side === stream.side).map((piece) => withinReach(piece, stream, utilities)),
  );
  const moved = branches.flat();
  if (moved.every((piece) => ends.includes(piece))) return slices;

  const negligible = negligibleDuty(streams);
  const remainders = streams.map((stream, at) => remainder(stream, branches[at], negligible));
  if (!remainders.every((parts) => parts !== null)) return slices;
  const { hotUtility, coldUtility } = cascade(remainders.flat());
  if (hotUtility > 0 || coldUtility > 0) return slices;
  return [
    ...moved.filter(isCold).map((cold) => ({ hot: null, cold, duty: cold.duty })),
    ...allocateHeat(remainders.flat(), []),
    ...moved.filter(isHot).map((hot) => ({ hot, cold: null, duty: hot.duty })),
  ];
}
