import type { PlantSide } from './plant-side.js';

/** Keeps every LMTD positive in a match whose minimum approach is 0. */
const LEAST_APPROACH = 1e-3;

/** Leaves an interior where the data allow exactly the minimum approach and no more. */
const APPROACH_MARGIN = 1e-7;

/** The minimum approach of a match. A segment that asks for more has that in its curve's claim. */
export function approachBetween(hot: PlantSide, cold: PlantSide, period: number): number {
  return Math.max(hot.contribution[period] + cold.contribution[period] - APPROACH_MARGIN, LEAST_APPROACH);
}

/** Degrees that a match has over its minimum approach, as its duty falls to 0; −∞ if a side is absent. */
export function roomBetween(hot: PlantSide, cold: PlantSide, period: number): number {
  if (hot.duty[period] === 0 || cold.duty[period] === 0) return -Infinity;
  return hot.reach[period] - cold.reach[period] - approachBetween(hot, cold, period);
}

/** Degrees of that room that a stream has used up once it has exchanged `heat` kW. */
export function roomUsed(side: PlantSide, period: number, heat: number): number {
  const place = heat * side.inverseFlow[period];
  if (!side.isBent[period]) return place;
  const { claim, leastClaim } = side.curves[period];
  return claim.valueAt(place) - leastClaim;
}

/** Whether a match can carry some duty in a period. A side that changes temperature needs room to do so. */
export function canWork(hot: PlantSide, cold: PlantSide, period: number): boolean {
  const needed = hot.inverseFlow[period] + cold.inverseFlow[period] > 0 ? 10 * APPROACH_MARGIN : 0;
  return roomBetween(hot, cold, period) > needed;
}

/** Whether a utility can bring a stream all the way to its target in a period. */
export function canFinish(stream: PlantSide, utility: PlantSide, period: number): boolean {
  const isHot = stream.kind === 'hot';
  if (!(isHot ? canWork(stream, utility, period) : canWork(utility, stream, period))) return false;
  const sign = isHot ? -1 : 1;
  const approach = approachBetween(stream, utility, period);
  if (!stream.isBent[period]) return sign * (utility.supply[period] - stream.target[period]) > approach;
  const { knots, values } = stream.curves[period].claim;
  const room = sign * (utility.supply[period] - stream.supply[period]) - approach;
  const glide = Math.abs(utility.supply[period] - utility.target[period]);
  return values.every((claim, at) => room - glide * (1 - knots[at] / knots[knots.length - 1]) > claim);
}
