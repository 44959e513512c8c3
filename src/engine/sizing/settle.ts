import { sumOf } from '../model/lists.js';
import { NO_BREACH } from './interior-point/shell-choice.js';
import type { Solution } from './interior-point/solution.js';
import type { Plant } from './plant.js';
import type { Sizer, SizingRequest } from './sizer.js';
import { costFloor } from './structure/cost-floor.js';
import {
  copyUnit,
  OUT_OF_SERVICE,
  totalCost,
  unitsOf,
  type Design,
  type Subnetwork,
  type Unit,
} from './structure/design.js';
import { connectedParts, renumberRanks, structureKey, type Part } from './structure/parts.js';
import { leftBy, limitShares, scarceUtilities, wholeSupply, type Spare } from './structure/spare.js';
import { fitsInStages } from './structure/stages.js';
import { mendShortfalls } from './utilities.js';

type Precision = SizingRequest['precision'] & { breach: number };

/** Enough to rank structures */
export const ROUGH: Precision = {
  margin: 0.02,
  firstGap: 0.02,
  lastGap: 2e-5,
  maxSteps: 50,
  mendingSteps: 0,
  idleShare: 1e-4,
  shortfallFactor: 1,
  breach: 1e-3,
};

/** Starts close to the last point, so as to stay at the same local optimum. */
const FINE: Precision = {
  margin: 1e-3,
  firstGap: 2e-4,
  lastGap: 1e-9,
  maxSteps: 200,
  mendingSteps: 20,
  idleShare: 1e-6,
  shortfallFactor: 30,
  breach: NO_BREACH,
};

/** How often a sizing may change the structure and start again */
const MOST_RESIZINGS = 6;

/** Where a sizing gave no figure, the structure is remembered as this much dearer than the cutoff. */
const JUST_ABOVE = 0.002;

/** Costs of structures already sized, or what they were sure to exceed. */
export interface Memory {
  recall(key: number): number;
  note(key: number, cost: number): void;
}

export type Mend = typeof mendShortfalls;

export interface Settling {
  /** Null is returned for anything that would cost more. */
  cutoff?: number;
  /** How streams that fall short get a utility; null where they may not. */
  mend?: Mend | null;
  polish?: boolean;
  /** Subnetworks that need no sizing, should they turn up again */
  known?: Design;
  memory?: Memory;
  /** The rest of the network, which takes its share of the limited utilities */
  beside?: Design;
}

/** What the part being sized may cost and use, and how often it has been sized already. */
interface Allowance {
  cutoff: number;
  spare: Spare;
  depth: number;
}

/** Outweighs any saving, yet grows with the breach, so that a search can find its way to a valid network. */
function penalty(plant: Plant, { streams }: Part, solution: Solution): number {
  let whole = 0;
  plant.shortfallPrice.forEach((price, period) => {
    for (const stream of streams) whole = Math.max(whole, price * plant.sides[stream].duty[period]);
  });
  whole = whole * plant.periods.length + plant.dearestFixedCost * 10;
  return whole * (1 + 10 * solution.breach) + sumOf(solution.shortfalls, ({ cost }) => cost);
}

function takenOutOfService(unit: Unit): Unit {
  const copy = copyUnit(unit);
  copy.duties = unit.duties.map((duty) => duty || OUT_OF_SERVICE);
  return copy;
}

/** The units to size again, where the solution shows that the structure should change. */
function restructured(part: Part, solution: Solution, polish: boolean): Unit[] | null {
  const { units, released } = solution;
  if (polish && (released || units.some((unit) => unit.duties.includes(0))))
    return units.map(takenOutOfService);
  return released || units.length < part.units.length ? units : null;
}

function sizePart(
  sizer: Sizer,
  part: Part,
  options: Settling,
  { cutoff, spare, depth }: Allowance,
): Design | null | number {
  const { plant } = sizer;
  const { streams } = part;
  const polish = options.polish ?? false;
  const { mend = mendShortfalls } = options;
  const precision = polish ? FINE : ROUGH;
  const again = (units: Unit[]) =>
    settleParts(sizer, { streams, units }, options, { cutoff, spare, depth: depth + 1 });

  let sizing = sizer.size(streams, part.units, { precision, cutoff, spare, stopWhenShort: !polish });
  if ('solution' in sizing && sizing.solution.shortfalls.length) {
    const mended =
      mend && depth < MOST_RESIZINGS ? mend(plant, sizing.solution.units, sizing.solution.shortfalls) : null;
    if (mended) return again(mended);
    const insistent = { ...precision, shortfallFactor: 30 * precision.shortfallFactor };
    sizing = sizer.size(streams, part.units, { precision: insistent, cutoff, spare, stopWhenShort: false });
  }
  if (sizing.status === 'failed') return null;
  if (sizing.status === 'dear') return sizing.bound;

  const { solution } = sizing;
  const changed = restructured(part, solution, polish);
  if (changed && depth < 2 * MOST_RESIZINGS) return again(changed);
  const valid = !solution.shortfalls.length && solution.breach <= precision.breach;
  const cost = valid ? solution.cost : solution.cost + penalty(plant, part, solution);
  const subnetwork: Subnetwork = {
    streams,
    units: solution.units,
    cost,
    capital: solution.capital,
    limitShares: limitShares(plant, solution.units),
    valid,
    polished: polish,
  };
  return [subnetwork];
}

function settlePart(sizer: Sizer, part: Part, options: Settling, allowance: Allowance): Design | null {
  const { plant } = sizer;
  const { cutoff, spare, depth } = allowance;
  const { known, memory } = options;
  renumberRanks(part);
  const key = structureKey(plant, part);
  const same = known?.find(
    (other) => other.units.length === part.units.length && structureKey(plant, other) === key,
  );
  if (same && !scarceUtilities(plant, same.units, spare, 1).length)
    return same.cost <= cutoff ? [same] : null;
  if (memory && memory.recall(key) > cutoff) return null;
  if (depth === 0 && !fitsInStages(plant, part)) return null;

  const sized = sizePart(sizer, part, options, allowance);
  if (sized === null || typeof sized === 'number') {
    memory?.note(key, sized ?? cutoff + Math.abs(cutoff) * JUST_ABOVE);
    return null;
  }
  // A structure that only falls back to what was there is not worth another try.
  memory?.note(key, sized.every((subnetwork) => known?.includes(subnetwork)) ? Infinity : totalCost(sized));
  return totalCost(sized) <= cutoff ? sized : null;
}

function settleParts(
  sizer: Sizer,
  whole: Part,
  options: Settling,
  { cutoff, spare, depth }: Allowance,
): Design | null {
  const { plant } = sizer;
  const parts = connectedParts(plant, whole, scarceUtilities(plant, whole.units, spare));
  const floors = parts.map((part) => costFloor(plant, part));
  let left = floors.reduce((sum, floor) => sum - floor, cutoff);
  const design: Design = [];
  for (let at = 0; at < parts.length; at++) {
    const own = leftBy(plant, spare, () => [...design, ...parts.slice(at + 1)].flatMap(({ units }) => units));
    const allowance = { cutoff: left + floors[at], spare: own, depth };
    const settled = left >= 0 ? settlePart(sizer, parts[at], options, allowance) : null;
    if (!settled) return null;
    left += floors[at] - totalCost(settled);
    design.push(...settled);
  }
  return design;
}

/**
 * Sizes a structure and follows where that leads: a unit left without duty goes, a stream left short gets a
 * utility, and what falls apart is sized as separate subnetworks. The units' ranks are renumbered in place.
 */
export function settle(sizer: Sizer, part: Part, options: Settling = {}): Design | null {
  const { cutoff = Infinity, beside = [] } = options;
  const spare = leftBy(sizer.plant, wholeSupply(sizer.plant), () => unitsOf(beside));
  return settleParts(sizer, part, options, { cutoff, spare, depth: 0 });
}
