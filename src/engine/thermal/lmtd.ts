import { coldEndDifference, hotEndDifference, type Terminals } from './terminals.js';

/** (a − b) / ln(a/b), through log1p so that it stays exact as a nears b. NaN unless both are positive. */
export function logMean(a: number, b: number): number {
  if (!(a > 0 && b > 0)) return NaN;
  const [low, high] = a < b ? [a, b] : [b, a];
  return high === low ? high : (high - low) / Math.log1p((high - low) / low);
}

export function lmtd(terminals: Terminals): number {
  return logMean(hotEndDifference(terminals), coldEndDifference(terminals));
}
