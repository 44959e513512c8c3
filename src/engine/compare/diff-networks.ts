import type { Kind } from '../model/case.js';
import type { RatedExchanger, RatedNetwork, UtilityUse } from '../model/rated-network.js';
import type { TemperatureUnit } from '../model/units.js';
import { comparePairs, type PairedLabels } from './compare-pairs.js';
import { amountDelta, pairByKey, TOLERANCES, type AmountDelta, type Keyed } from './delta.js';
import { diffExchanger, type ExchangerFigures } from './diff-exchanger.js';

export type ExchangerDiff = PairedLabels & ExchangerFigures;

export interface UtilityDiff {
  name: string;
  kind: Kind;
  cost: AmountDelta;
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
  totalAnnualCost: AmountDelta;
  capitalCost: AmountDelta;
  operatingCost: AmountDelta;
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
    totalAnnualCost: amountDelta(from.totalAnnualCost, to.totalAnnualCost, TOLERANCES.cost),
    capitalCost: amountDelta(from.capitalCost, to.capitalCost, TOLERANCES.cost),
    operatingCost: amountDelta(from.operatingCost, to.operatingCost, TOLERANCES.cost),
    totalArea: amountDelta(from.totalArea, to.totalArea, TOLERANCES.area),
    totalShells: amountDelta(from.totalShells, to.totalShells, TOLERANCES.exact),
    exchangerCount: amountDelta(from.exchangers.length, to.exchangers.length, TOLERANCES.exact),
    utilities: pairByKey(from.utilities, to.utilities, ({ name }) => name).map(diffUtility),
    exchangers,
  };
}
