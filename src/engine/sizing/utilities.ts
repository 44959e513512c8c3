import type { Shortfall } from './interior-point/solution.js';
import type { Plant } from './plant.js';
import { canFinish } from './reach.js';
import {
  copyUnit,
  makeUnit,
  otherSide,
  OUT_OF_SERVICE,
  rankOn,
  unitsAlong,
  type Unit,
} from './structure/design.js';

/** A unit between a stream and any other side, placed at `rank` on the stream. */
export function unitOn(plant: Plant, stream: number, other: number, rank: number, duties: number[]): Unit {
  return plant.sides[stream].kind === 'hot'
    ? makeUnit(stream, other, rank, 0, duties)
    : makeUnit(other, stream, 0, rank, duties);
}

/** The utilities that can bring a firm stream to its target in a period: cheapest first, but limited ones last. */
export function finishingUtilities({ sides, streamCount }: Plant, stream: number, period: number): number[] {
  if (sides[stream].isSoft[period]) return [];
  const isLimited = (utility: number) => +(sides[utility].maxDuty !== null);
  return sides[stream].partners
    .filter((other) => other >= streamCount && canFinish(sides[stream], sides[other], period))
    .sort((a, b) => isLimited(a) - isLimited(b) || sides[a].price[period] - sides[b].price[period]);
}

/** The units with a utility in service at a stream's end in a period; null where none can be. */
export function withClosingUtility(
  plant: Plant,
  units: Unit[],
  stream: number,
  period: number,
): Unit[] | null {
  // A limited utility that already serves the stream has given what it can.
  const serves = (utility: number) =>
    unitsAlong(units, stream).some(
      (unit) => otherSide(unit, stream) === utility && unit.duties[period] !== OUT_OF_SERVICE,
    );
  const utilities = finishingUtilities(plant, stream, period).filter(
    (utility) => plant.sides[utility].maxDuty === null || !serves(utility),
  );
  if (!utilities.length) return null;
  const last = unitsAlong(units, stream).at(-1);
  if (last && utilities.includes(otherSide(last, stream)) && last.duties[period] === OUT_OF_SERVICE) {
    const woken = copyUnit(last);
    woken.duties = last.duties.map((duty) => Math.max(duty, 0));
    return units.map((unit) => (unit === last ? woken : unit));
  }
  const duties = plant.periods.map(() => 0);
  return [...units, unitOn(plant, stream, utilities[0], last ? rankOn(last, stream) + 1 : 0, duties)];
}

/** Gives a utility to the hot stream and to the cold stream that fall shortest. Null where none can have one. */
export function mendShortfalls(plant: Plant, units: Unit[], shortfalls: Shortfall[]): Unit[] | null {
  const mendedKinds = new Set<string>();
  let mended = units;
  for (const { stream, period } of shortfalls.toSorted((a, b) => b.cost - a.cost)) {
    const { kind } = plant.sides[stream];
    const closed = mendedKinds.has(kind) ? null : withClosingUtility(plant, mended, stream, period);
    if (!closed) continue;
    mended = closed;
    mendedKinds.add(kind);
  }
  return mendedKinds.size ? mended : null;
}
