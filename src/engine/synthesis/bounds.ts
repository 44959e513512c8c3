import type { Case, Kind, Period } from '../model/case.js';
import { figure, infeasible, type Fault } from '../model/fault.js';
import { sum, sumOf, totalDuty } from '../model/lists.js';
import { forbiddenTest, type PairTest } from '../model/matches.js';
import type { RatedNetwork } from '../model/rated-network.js';
import type { Length } from '../model/segments.js';
import type { Settings } from '../model/settings.js';
import { periodShares, periodSides, streamSides, utilitySides, type Side } from '../model/sides.js';
import { temperatureSymbol } from '../model/units.js';
import { shortfallFaults, utilityTarget } from '../targeting/cheapest-utilities.js';
import { energyTarget } from '../targeting/energy-targets.js';
import { zoneFigures } from '../targeting/zone-targets.js';
import type { EnergyGap } from './result.js';

/** What is known of a case before any network is sought. */
export interface Bounds {
  /** Each proves that no network exists. */
  faults: Fault[];
  lowerBound: number;
  targets: { period: string; hotUtility: number; coldUtility: number }[];
}

const isFirm = ({ isUtility, isSoft }: Side): boolean => !isUtility && !isSoft;

/** Streams whose target no stream or utility that they may meet can reach. */
function unreachableTargets(heatCase: Case, period: Period, at: number, isForbidden: PairTest): Fault[] {
  const { temperatureUnit, minApproach } = heatCase;
  const sides = periodSides(period, heatCase);
  return sides.filter(isFirm).flatMap(({ name, kind, target, lengths }) => {
    const sign = kind === 'cold' ? 1 : -1;
    const shifted = target + sign * lengths[lengths.length - 1].contribution;
    const needed = shifted + (sign * minApproach) / 2;
    const reaches = ({ from, contribution }: Length) => sign * (from - shifted) - contribution >= -1e-9;
    const reached = sides.some((other) => {
      if (other.kind === kind || !other.lengths.some(reaches)) return false;
      return kind === 'cold' ? !isForbidden(other.name, name) : !isForbidden(name, other.name);
    });
    if (reached) return [];
    const degrees = (value: number) => `${figure(value)} ${temperatureSymbol(temperatureUnit)}`;
    const source =
      kind === 'cold'
        ? `hot stream or utility at ${degrees(needed)} or above`
        : `cold stream or utility at ${degrees(needed)} or below`;
    const message = `Stream "${name}" in period "${period.name}" cannot reach its target of ${degrees(target)}: that needs a ${source}.`;
    return [
      infeasible(message, [
        'periods',
        at,
        'streams',
        period.streams.findIndex((stream) => stream.name === name),
        'target',
      ]),
    ];
  });
}

/** An exchanger serves at most one hot and one cold stream. */
function fewestExchangers(heatCase: Case): number {
  const streams = heatCase.periods.flatMap((period) => streamSides(period, heatCase)).filter(isFirm);
  const count = (kind: Kind) =>
    new Set(streams.filter((side) => side.kind === kind).map((side) => side.name)).size;
  return Math.max(count('hot'), count('cold'));
}

/** The problem table's utilities at the lowest prices, or all heat at a credit: weaker than the LP, but immediate. */
function pinchBill(heatCase: Case, period: Period, targets: Bounds['targets'][number]): number {
  const bills = (['hot', 'cold'] as const).map((kind) => {
    const prices = utilitySides(period, heatCase).flatMap((side) =>
      side.kind === kind ? (side.cost ?? 0) : [],
    );
    const lowest = prices.length ? Math.min(...prices) : 0;
    const most = totalDuty(streamSides(period, heatCase).filter((side) => side.kind !== kind));
    return lowest * (lowest < 0 ? most : targets[`${kind}Utility`]);
  });
  return sum(bills);
}

/** The least that an exchanger costs a year, however small. */
function leastFixedCost({ costs, periods }: Case): number {
  if (!costs) return 0;
  const factors = periods.flatMap(({ streams }) => streams.map(({ costFactor }) => costFactor ?? 1));
  const fixed = Math.min(costs.fixed, costs.heater?.fixed ?? Infinity, costs.cooler?.fixed ?? Infinity);
  return costs.annualisationFactor * fixed * factors.reduce((least, factor) => Math.min(least, factor));
}

/** The problem table's; where no heat may cross zones and every stream is in one, the sums of the zones'. */
function reachableTargets(
  heatCase: Case,
  period: Period,
  { allowCrossZone }: Settings,
): Bounds['targets'][number] {
  const site = energyTarget(heatCase, period);
  const { zones } = allowCrossZone === false ? zoneFigures(heatCase, period, site, false) : { zones: [] };
  const parts = zones.length && zones.every(({ zone }) => zone !== null) ? zones : [site];
  const total = (key: 'hotUtility' | 'coldUtility') => sum(parts.map((part) => part[key]));
  return { period: period.name, hotUtility: total('hotUtility'), coldUtility: total('coldUtility') };
}

/** `inHaste` is asked before each period's utility LP, which can be slow in a very large case. */
export function findBounds(heatCase: Case, settings: Settings, inHaste: () => boolean): Bounds {
  const { periods } = heatCase;
  const { maxExchangers } = settings;
  const isForbidden = forbiddenTest(heatCase, settings);
  const targets = periods.map((period) => reachableTargets(heatCase, period, settings));
  const unreachable = periods.flatMap((period, at) => unreachableTargets(heatCase, period, at, isForbidden));
  const cheapest = periods.map((period) =>
    unreachable.length || inHaste() ? null : utilityTarget(heatCase, period, isForbidden),
  );
  const faults = [...unreachable, ...shortfallFaults(cheapest)];
  const fewest = fewestExchangers(heatCase);
  if (maxExchangers !== undefined && maxExchangers < fewest) {
    faults.push(
      infeasible(
        `The streams need at least ${fewest} exchangers, but at most ${maxExchangers} are allowed.`,
        ['maxExchangers'],
      ),
    );
  }
  const shares = periodShares(heatCase);
  const bills = periods.map(
    (period, at) => shares[at] * (cheapest[at]?.cost ?? pinchBill(heatCase, period, targets[at])),
  );
  const lowerBound = sum(bills) + fewest * leastFixedCost(heatCase);
  return { faults, lowerBound, targets };
}

export function energyGaps({ targets }: Bounds, { utilities }: RatedNetwork): EnergyGap[] {
  return targets.map(({ period, hotUtility, coldUtility }, at) => {
    const used = (kind: Kind) =>
      sumOf(utilities, (utility) => (utility.kind === kind ? utility.periods[at].duty : 0));
    return {
      period,
      hotUtility: used('hot'),
      hotUtilityTarget: hotUtility,
      coldUtility: used('cold'),
      coldUtilityTarget: coldUtility,
    };
  });
}
