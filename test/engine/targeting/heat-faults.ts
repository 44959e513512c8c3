import { dutyOf, isHot, sum } from './cases.js';

/** What is wrong with a HEAT diagram: an approach, a stream's balance, or its flow at some temperature. */
export function heatFaults(streams, matches, minApproach) {
  const faults = [];
  for (const match of matches) {
    if (Object.values(match).some((value) => typeof value === 'number' && !Number.isFinite(value))) {
      faults.push(`${match.hot}-${match.cold} has a figure that is not finite`);
    }
    if (match.hot === null || match.cold === null) continue;
    const approach = Math.min(match.hotIn - match.coldOut, match.hotOut - match.coldIn);
    if (approach < minApproach - 1e-6) faults.push(`${match.hot}-${match.cold} has the approach ${approach}`);
  }
  for (const each of streams) {
    const side = isHot(each) ? 'hot' : 'cold';
    const own = matches.filter((match) => match[side] === each.name);
    const moved = sum(own.map(({ duty }) => duty));
    if (Math.abs(moved / dutyOf(each) - 1) > 1e-7) faults.push(`${each.name} moves ${moved} kW`);
    if (each.supply === each.target) continue;
    for (const share of [0.013, 0.271, 0.503, 0.777, 0.991]) {
      const level = each.supply + share * (each.target - each.supply);
      const branches = own.filter(
        (match) => (match[`${side}In`] - level) * (match[`${side}Out`] - level) < 0,
      );
      const before = own.filter((match) => (match[`${side}Out`] - level) * (each.supply - level) >= 0);
      const reached =
        sum(before.map(({ duty }) => duty)) +
        sum(branches.map((m) => (m.duty * (level - m[`${side}In`])) / (m[`${side}Out`] - m[`${side}In`])));
      const isTouched = own.some((match) => match[`${side}In`] === level);
      if (!isTouched && Math.abs(reached / dutyOf(each) - share) > 1e-6) {
        faults.push(`${each.name} has moved ${reached} kW at ${level}`);
      }
    }
  }
  return faults;
}
