import type { Kind } from '../model/case.js';
import type { RatedExchanger, RatedNetwork, UtilityUse } from '../model/rated-network.js';
import type { TemperatureUnit } from '../model/units.js';
import { comparePairs, type PairedLabels } from './compare-pairs.js';
import { areCurrenciesAlike } from './currencies.js';
import {
  amountDelta,
  levelDelta,
  pairByKey,
  TOLERANCES,
  type AmountDelta,
  type Keyed,
  type LevelDelta,
} from './delta.js';
import { diffExchanger, type ExchangerFigures } from './diff-exchanger.js';

export type ExchangerDiff = PairedLabels & ExchangerFigures;

export interface UtilityDiff {
  name: string;
  kind: Kind;
  cost: AmountDelta;
  /** Tonnes of CO₂ a year */
  emissions: LevelDelta;
  periods: { period: string; duty: AmountDelta; cost: AmountDelta }[];
}

/**
 * The change in total annual cost is split in two ways, each of which adds up to it: into `capitalCost`
 * and the `cost` of each utility, and into the `totalAnnualCost` of each exchanger.
 */
export interface NetworkDiff {
  /** Whether any exchanger was added, removed or changed */
  changed: boolean;
  /** Of every temperature in the diff: that of the `to` side */
  temperatureUnit: TemperatureUnit;
  /** That of the `to` side */
  currency: string | null;
  /** False where the sides name different currencies, so that no difference of costs means anything. */
  areCostsComparable: boolean;
  totalAnnualCost: AmountDelta;
  capitalCost: AmountDelta;
  operatingCost: AmountDelta;
  /** Tonnes of CO₂ a year. A side whose utilities state none is unknown, not 0. */
  emissions: LevelDelta;
  /** Each period's part of that */
  periodEmissions: { period: string; emissions: LevelDelta }[];
  totalArea: AmountDelta;
  totalShells: AmountDelta;
  exchangerCount: AmountDelta;
  utilities: UtilityDiff[];
  /** Those of `to` in its order, then the removed ones */
  exchangers: ExchangerDiff[];
}

function diffUtility({ key, from, to }: Keyed<UtilityUse>): UtilityDiff {
  return {
    name: key,
    kind: (to ?? from)?.kind ?? 'hot',
    cost: amountDelta(from?.cost, to?.cost, TOLERANCES.cost),
    emissions: levelDelta(from?.emissions, to?.emissions, TOLERANCES.emissions),
    periods: pairByKey(from?.periods, to?.periods, ({ period }) => period).map((use) => ({
      period: use.key,
      duty: amountDelta(use.from?.duty, use.to?.duty, TOLERANCES.duty),
      cost: amountDelta(use.from?.cost, use.to?.cost, TOLERANCES.cost),
    })),
  };
}

/** The networks may belong to different cases: streams, utilities and periods are matched by name. */
export function diffNetworks(from: RatedNetwork, to: RatedNetwork): NetworkDiff {
  const units = { from: from.temperatureUnit, to: to.temperatureUnit };
  const exchangers = comparePairs(from, to, (a?: RatedExchanger, b?: RatedExchanger) =>
    diffExchanger(a, b, units),
  );
  return {
    changed: exchangers.some(({ change }) => change !== 'unchanged'),
    temperatureUnit: units.to,
    currency: to.currency,
    areCostsComparable: areCurrenciesAlike(from.currency, to.currency),
    totalAnnualCost: amountDelta(from.totalAnnualCost, to.totalAnnualCost, TOLERANCES.cost),
    capitalCost: amountDelta(from.capitalCost, to.capitalCost, TOLERANCES.cost),
    operatingCost: amountDelta(from.operatingCost, to.operatingCost, TOLERANCES.cost),
    emissions: levelDelta(from.emissions, to.emissions, TOLERANCES.emissions),
    periodEmissions: pairByKey(from.periodEmissions, to.periodEmissions, ({ period }) => period).map(
      (pair) => ({
        period: pair.key,
        emissions: levelDelta(pair.from?.emissions, pair.to?.emissions, TOLERANCES.emissions),
      }),
    ),
    totalArea: amountDelta(from.totalArea, to.totalArea, TOLERANCES.area),
    totalShells: amountDelta(from.totalShells, to.totalShells, TOLERANCES.exact),
    exchangerCount: amountDelta(from.exchangers.length, to.exchangers.length, TOLERANCES.exact),
    utilities: pairByKey(from.utilities, to.utilities, ({ name }) => name).map(diffUtility),
    exchangers,
  };
}
