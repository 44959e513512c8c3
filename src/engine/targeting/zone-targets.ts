import type { Case, Period } from '../model/case.js';
import { byName, groupBy, sumOf } from '../model/lists.js';
import { forbiddenTest, streamZones } from '../model/matches.js';
import { utilityTarget, weightedSum } from './cheapest-utilities.js';
import { energyTarget } from './energy-targets.js';
import type { CrossZoneSaving, EnergyTarget, PeriodTargets, UtilityTarget } from './targets-result.js';

type ZoneFigures = Pick<PeriodTargets, 'zones' | 'crossZoneSaving'>;

/** A difference of two sums, which rounding alone must not leave above or below 0. */
const excess = (larger: number, smaller: number): number =>
  larger - smaller > 1e-9 * Math.abs(larger) ? larger - smaller : 0;

/** The zones share the utilities, and so their limits, but no stream's heat. */
function billSaved(heatCase: Case, period: Period, zones: Map<string, string>): number | null {
  const isForbidden = forbiddenTest(heatCase);
  const utilities = new Set(period.utilities.map(({ name }) => name));
  const apart = (hot: string, cold: string) =>
    isForbidden(hot, cold) ||
    (!utilities.has(hot) && !utilities.has(cold) && zones.get(hot) !== zones.get(cold));
  const exact = ({ cost, honoursForbiddenMatches }: UtilityTarget) => (honoursForbiddenMatches ? cost : null);
  const [alone, together] = [apart, isForbidden].map((test) => exact(utilityTarget(heatCase, period, test)));
  return alone === null || together === null ? null : excess(alone, together);
}

/** Each zone alone, against the whole site. The streams that name no zone count as one more. */
export function zoneFigures(
  heatCase: Case,
  period: Period,
  site: EnergyTarget,
  priced: boolean,
): ZoneFigures {
  const zoneOf = streamZones(heatCase);
  if (zoneOf.size === 0) return { zones: [], crossZoneSaving: null };
  const zones = [...groupBy(period.streams, ({ name }) => zoneOf.get(name) ?? null)]
    .sort(([a], [b]) => +(a === null) - +(b === null) || byName({ name: a ?? '' }, { name: b ?? '' }))
    .map(([zone, streams]) => {
      const { hotUtility, coldUtility } = energyTarget(heatCase, { ...period, streams });
      return { zone, hotUtility, coldUtility };
    });
  const saved = (utility: 'hotUtility' | 'coldUtility') =>
    excess(
      sumOf(zones, (zone) => zone[utility]),
      site[utility],
    );
  const operatingCost = priced ? billSaved(heatCase, period, zoneOf) : null;
  return {
    zones,
    crossZoneSaving: { hotUtility: saved('hotUtility'), coldUtility: saved('coldUtility'), operatingCost },
  };
}

export function yearlyCrossZoneSaving(heatCase: Case, periods: ZoneFigures[]): CrossZoneSaving | null {
  const savings = periods.flatMap(({ crossZoneSaving }) => crossZoneSaving ?? []);
  if (savings.length === 0) return null;
  const weighted = (key: keyof CrossZoneSaving) =>
    weightedSum(
      heatCase,
      savings.map((saving) => saving[key]),
    );
  return {
    hotUtility: weighted('hotUtility') ?? 0,
    coldUtility: weighted('coldUtility') ?? 0,
    operatingCost: weighted('operatingCost'),
  };
}
