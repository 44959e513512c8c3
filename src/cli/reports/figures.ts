import { formatNumber } from '../../drawing/svg/figures.js';

/** With a hyphen for the minus, which a spreadsheet or a script reads as a number. */
export const fixed = (value: number, decimals: number): string =>
  formatNumber(value, decimals, decimals).replace('−', '-');

const MOST_DECIMALS = 6;

/** The decimals that show `digits` significant digits of a value. */
export function decimalsFor(value: number, digits: number): number {
  if (value === 0) return 0;
  return Math.min(Math.max(digits - 1 - Math.floor(Math.log10(Math.abs(value))), 0), MOST_DECIMALS);
}

export const money = (value: number, currency: string | null = null): string =>
  [fixed(value, decimalsFor(value, 3)), currency ?? []].flat().join(' ');

/** The unit of a column of annual costs */
export const yearly = (currency: string | null): string =>
  currency === null ? 'a year' : `${currency} a year`;

export const tonnes = (emissions: number): string => `${fixed(emissions, decimalsFor(emissions, 3))} t`;

export const percent = (share: number): string =>
  share > 0 && share < 0.0005 ? '<0.1%' : `${fixed(100 * share, 1)}%`;
