import type { PeriodResult } from '../model/rated-network.js';
import { approachOf, type Terminals } from './terminals.js';

type Result = Pick<PeriodResult, keyof Terminals | 'period' | 'ft' | 'spareArea'> & {
  pieces?: readonly Terminals[];
};

interface Built {
  name: string;
  shells: number;
  area: number;
  periods: readonly Result[];
}

/** A figure at its worst, and where that is. */
export interface Extreme {
  value: number;
  exchanger: string;
  period: string;
}

/** Of two figures as close as this, the first is named. */
const TIE = 1e-9;

/** The closest that the two sides come, at an end or inside; null where the exchanger is idle. */
export function approachIn(result: Pick<Result, keyof Terminals | 'pieces'>): number | null {
  const { hotIn, hotOut, coldIn, coldOut, pieces = [] } = result;
  if (hotIn === null || hotOut === null || coldIn === null || coldOut === null) return null;
  return Math.min(...[{ hotIn, hotOut, coldIn, coldOut }, ...pieces].map(approachOf));
}

/** Where a figure is least, or with `sign` −1 greatest. */
function extreme(
  exchangers: readonly Built[],
  figure: (result: Result, exchanger: Built) => number | null,
  sign = 1,
): Extreme | null {
  let worst: Extreme | null = null;
  for (const exchanger of exchangers) {
    for (const result of exchanger.periods) {
      const value = figure(result, exchanger);
      if (value === null || (worst && sign * (worst.value - value) <= TIE)) continue;
      worst = { value, exchanger: exchanger.name, period: result.period };
    }
  }
  return worst;
}

/** How near a network comes to each design rule. */
export function marginsOf(exchangers: readonly Built[]) {
  return {
    approach: extreme(exchangers, approachIn),
    ft: extreme(exchangers, ({ ft }) => ft),
    spareArea: extreme(exchangers, ({ spareArea }) => spareArea),
    shells: extreme(exchangers, (_, { shells }) => shells, -1),
    shellArea: extreme(exchangers, (_, { area, shells }) => area / shells, -1),
  };
}
