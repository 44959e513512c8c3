import type { Plant } from '../plant.js';
import type { Unit } from './design.js';

/** For each limited utility, the kW in each period that the units being sized may take. */
export type Spare = ReadonlyMap<number, readonly number[]>;

/** A utility of which this share of what is spare is asked for may soon bind. */
const NEARLY_ALL = 0.9;

/** kW in each period */
export function usageOf(plant: Plant, units: readonly Unit[], utility: number): number[] {
  const usage = plant.periods.map(() => 0);
  for (const { hot, cold, duties } of units) {
    if (hot === utility || cold === utility) duties.forEach((duty, at) => (usage[at] += Math.max(0, duty)));
  }
  return usage;
}

const NO_LIMITS: Spare = new Map();

export const wholeSupply = ({ limited, sides }: Plant): Spare =>
  limited.length === 0
    ? NO_LIMITS
    : new Map(limited.map((utility) => [utility, sides[utility].maxDuty ?? []]));

/** What some units leave of `spare`. They are listed only where a utility is limited. */
export function leftBy(plant: Plant, spare: Spare, units: () => Unit[]): Spare {
  if (spare.size === 0) return spare;
  const users = units();
  return new Map(
    [...spare].map(([utility, kilowatts]) => [
      utility,
      usageOf(plant, users, utility).map((used, period) => kilowatts[period] - used),
    ]),
  );
}

/** The utilities of which the units take more than `share` of what is spare, in some period. */
export function scarceUtilities(plant: Plant, units: Unit[], spare: Spare, share = NEARLY_ALL): number[] {
  return plant.limited.filter((utility) =>
    usageOf(plant, units, utility).some(
      (used, period) => used > 0 && used > share * (spare.get(utility)?.[period] ?? 0),
    ),
  );
}

/** Each limited utility's usage in each period, as a share of its limit. */
export function limitShares(plant: Plant, units: Unit[]): number[] {
  return plant.limited.flatMap((utility) =>
    usageOf(plant, units, utility).map(
      (used, period) => used && used / (plant.sides[utility].maxDuty?.[period] ?? 0),
    ),
  );
}
