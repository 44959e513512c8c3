import type { Case, Kind, Period } from '../model/case.js';
import { figure, infeasible, type Fault } from '../model/fault.js';
import { sumOf } from '../model/lists.js';
import type { RatedNetwork } from '../model/rated-network.js';
import type { Settings } from '../model/settings.js';
import { forbiddenTest, periodShares, sidesByName, streamSides } from '../model/sides.js';
import { temperatureSymbol } from '../model/units.js';
import { shortfallFaults, utilityTarget } from '../targeting/cheapest-utilities.js';
import { energyTargets } from '../targeting/energy-targets.js';
import type { EnergyGap } from './result.js';

/** What is known of a case before any network is sought. */
export interface Bounds {
  /** Each proves that no network exists. */
  faults: Fault[];
  lowerBound: number;
  targets: { period: string; hotUtility: number; coldUtility: number }[];
}

/** Streams whose target no stream or utility that they may meet can reach. */
function unreachableTargets(heatCase: Case, period: Period, at: number): Fault[] {
  const { temperatureUnit, minApproach } = heatCase;
  const sides = [...sidesByName(period, temperatureUnit).values()];
  const isForbidden = forbiddenTest(heatCase);
  return streamSides(period, temperatureUnit).flatMap(({ name, kind, target }) => {
    const sign = kind === 'cold' ? 1 : -1;
    const needed = target + sign * minApproach;
    const reached = sides.some((other) => {
      if (other.kind === kind || sign * (other.supply - needed) < -1e-9) return false;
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
function fewestExchangers({ periods, temperatureUnit }: Case): number {
  const streams = periods.flatMap((period) => streamSides(period, temperatureUnit));
  const count = (kind: Kind) =>
    new Set(streams.filter((side) => side.kind === kind).map((side) => side.name)).size;
  return Math.max(count('hot'), count('cold'));
}

/** The problem table's utilities at the lowest prices: weaker than the LP, but immediate. */
function pinchBill({ utilities }: Period, { hotUtility, coldUtility }: Bounds['targets'][number]): number {
  const lowest = (kind: Kind) => {
    const prices = utilities.filter((utility) => utility.kind === kind).map((utility) => utility.cost ?? 0);
    return prices.length ? Math.min(...prices) : 0;
  };
  return hotUtility * lowest('hot') + coldUtility * lowest('cold');
}

/** `inHaste` is asked before each period's utility LP, which can be slow in a very large case. */
export function findBounds(heatCase: Case, { maxExchangers }: Settings, inHaste: () => boolean): Bounds {
  const { periods, costs } = heatCase;
  const targets = energyTargets(heatCase).map(({ period, hotUtility, coldUtility }) => ({
    period,
    hotUtility,
    coldUtility,
  }));
  const unreachable = periods.flatMap((period, at) => unreachableTargets(heatCase, period, at));
  const cheapest = periods.map((period) =>
    unreachable.length || inHaste() ? null : utilityTarget(heatCase, period),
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
    (period, at) => shares[at] * (cheapest[at]?.cost ?? pinchBill(period, targets[at])),
  );
  const leastFixed = costs
    ? Math.min(costs.fixed, costs.heater?.fixed ?? Infinity, costs.cooler?.fixed ?? Infinity)
    : 0;
  const lowerBound = sumOf(bills, (bill) => bill) + fewest * leastFixed * (costs?.annualisationFactor ?? 0);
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
