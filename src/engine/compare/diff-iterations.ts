import type { ShellCheckExchanger, ShellCheckIteration, ShellCheckPeriod } from '../model/rated-network.js';
import { comparePairs, type PairedLabels } from './compare-pairs.js';
import {
  amountDelta,
  changeOf,
  levelDelta,
  pairByKey,
  TOLERANCES,
  type AmountDelta,
  type Change,
  type Keyed,
  type LevelDelta,
} from './delta.js';

/** The verdict of the shell check on each side; null where a side lacks the exchanger. */
export interface PassedDelta {
  from: boolean | null;
  to: boolean | null;
  changed: boolean;
}

interface IterationPeriodDiff {
  period: string;
  change: Change;
  duty: AmountDelta;
  r: LevelDelta;
  p: LevelDelta;
  requiredShells: LevelDelta;
  ft: LevelDelta;
  area: LevelDelta;
}

interface IterationExchangerDiff extends PairedLabels {
  change: Change;
  passed: PassedDelta;
  xp: LevelDelta;
  shells: AmountDelta;
  area: AmountDelta;
  periods: IterationPeriodDiff[];
}

export interface IterationDiff {
  changed: boolean;
  passed: PassedDelta;
  totalAnnualCost: AmountDelta;
  exchangers: IterationExchangerDiff[];
}

const anyChanged = (figures: Record<string, { changed: boolean }>): boolean =>
  Object.values(figures).some(({ changed }) => changed);

function passedDelta(from?: { passed: boolean }, to?: { passed: boolean }): PassedDelta {
  return { from: from?.passed ?? null, to: to?.passed ?? null, changed: from?.passed !== to?.passed };
}

function diffPeriod({ key, from, to }: Keyed<ShellCheckPeriod>): IterationPeriodDiff {
  const figures = {
    duty: amountDelta(from?.duty, to?.duty, TOLERANCES.duty),
    r: levelDelta(from?.r, to?.r, TOLERANCES.ratio),
    p: levelDelta(from?.p, to?.p, TOLERANCES.ratio),
    requiredShells: levelDelta(from?.requiredShells, to?.requiredShells, TOLERANCES.exact),
    ft: levelDelta(from?.ft, to?.ft, TOLERANCES.ratio),
    area: levelDelta(from?.area, to?.area, TOLERANCES.area),
  };
  return { period: key, change: changeOf(from, to, anyChanged(figures)), ...figures };
}

function diffRepresentative(from?: ShellCheckExchanger, to?: ShellCheckExchanger) {
  const periods = pairByKey(from?.periods, to?.periods, ({ period }) => period).map(diffPeriod);
  const figures = {
    passed: passedDelta(from, to),
    xp: levelDelta(from?.xp, to?.xp, TOLERANCES.exact),
    shells: amountDelta(from?.shells, to?.shells, TOLERANCES.exact),
    area: amountDelta(from?.area, to?.area, TOLERANCES.area),
  };
  const changed = anyChanged(figures) || periods.some((p) => p.change === 'changed' || p.duty.changed);
  return { change: changeOf(from, to, changed), ...figures, periods };
}

/** `utilities` are those of the cases behind both iterations, which may be of different runs. */
export function diffIterations(
  from: ShellCheckIteration,
  to: ShellCheckIteration,
  utilities: { name: string }[],
): IterationDiff {
  const exchangers = comparePairs({ ...from, utilities }, { ...to, utilities }, diffRepresentative);
  const figures = {
    passed: passedDelta(from, to),
    totalAnnualCost: amountDelta(from.totalAnnualCost, to.totalAnnualCost, TOLERANCES.cost),
  };
  const changed = anyChanged(figures) || exchangers.some(({ change }) => change !== 'unchanged');
  return { changed, ...figures, exchangers };
}
