import type { PeriodResult } from '../model/rated-network.js';
import { approachOf, type Terminals } from './terminals.js';

type Result = Pick<PeriodResult, keyof Terminals | 'period' | 'ft' | 'spareArea'> & {
  minApproach?: number | null;
  pieces?: readonly (Terminals & { minApproach?: number })[];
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

/** The place in an exchanger whose approach has the least to spare over its own minimum. */
export interface Tightest {
  approach: number;
  minimum: number;
  /** Whether it lies between the two ends */
  isInside: boolean;
}

const spare = ({ approach, minimum }: Tightest): number => approach - minimum;

/** Null where the exchanger is idle */
export function tightestIn(
  result: Pick<Result, keyof Terminals | 'minApproach' | 'pieces'>,
): Tightest | null {
  const { pieces = [] } = result;
  const [approach, minimum] = [approachIn(result), result.minApproach ?? 0];
  if (approach === null) return null;
  if (pieces.length === 0) return { approach, minimum, isInside: false };
  const places = pieces.flatMap(({ hotIn, hotOut, coldIn, coldOut, minApproach = minimum }, at) => [
    { approach: hotIn - coldOut, minimum: minApproach, isInside: at > 0 },
    { approach: hotOut - coldIn, minimum: minApproach, isInside: at < pieces.length - 1 },
  ]);
  return places.reduce((tightest, place) => (spare(place) < spare(tightest) - TIE ? place : tightest));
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

function tightestOf(exchangers: readonly Built[]): (Extreme & Tightest) | null {
  const least = extreme(exchangers, (result) => {
    const tightest = tightestIn(result);
    return tightest && spare(tightest);
  });
  const result = exchangers
    .find(({ name }) => name === least?.exchanger)
    ?.periods.find(({ period }) => period === least?.period);
  const place = result && tightestIn(result);
  return least && place ? { ...least, ...place } : null;
}

/** How near a network comes to each design rule. */
export function marginsOf(exchangers: readonly Built[]) {
  return {
    approach: extreme(exchangers, approachIn),
    tightest: tightestOf(exchangers),
    ft: extreme(exchangers, ({ ft }) => ft),
    spareArea: extreme(exchangers, ({ spareArea }) => spareArea),
    shells: extreme(exchangers, (_, { shells }) => shells, -1),
    shellArea: extreme(exchangers, (_, { area, shells }) => area / shells, -1),
  };
}
