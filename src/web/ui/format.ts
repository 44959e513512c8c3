import { formatAmount, formatNumber, withPlus } from '../../drawing/svg/figures.js';

export { counted } from '../../engine/model/words.js';

type Value = number | null | undefined;
export type Format = (value: Value) => string;

export const NONE = '–';

type Currency = string | null | undefined;

/** The unit of an annual cost. A case that names no currency has that of its prices. */
export const perYear = (currency?: Currency): string => `${currency ?? ''}/y`;

export const TONNES_A_YEAR = 't/y';

export const fixed = (value: Value, places: number): string =>
  value == null ? NONE : formatNumber(value, places, places);

export const decimals =
  (count: number): Format =>
  (value) =>
    fixed(value, count);

/** With as many decimals as it has: for data as it was entered. */
export const exact = (value: Value): string => (value == null ? NONE : formatNumber(value, 6));

/** One decimal, and more where a small value would otherwise read as none. For duties and areas. */
export const amount = (value: Value): string =>
  value && Math.abs(value) < 1 ? formatAmount(value) : fixed(value, 1);

export const money = (value: Value): string => fixed(value, 0);

/** For a list whose rows may differ in their currencies */
export const moneyIn = (value: Value, currency: Currency): string =>
  currency && value != null ? `${money(value)}\u00a0${currency}` : money(value);

export const percent = (share: Value): string => (share == null ? NONE : `${fixed(share * 100, 1)}%`);

/** A difference: `signed(delta, money)`. */
export const signed = (value: Value, format: Format): string => withPlus(value ?? 0, format(value));

/** A difference of areas or tonnes, which below a thousandth is the solver's noise. */
export const amountChange = (value: Value): string =>
  signed(value && Math.abs(value) < 1e-3 ? 0 : value, amount);

export function duration(seconds: Value): string {
  if (seconds == null) return NONE;
  if (seconds < 100) return `${fixed(seconds, 1)} s`;
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)} min ${whole % 60} s`;
}

/** CHANGES_REQUESTED as "Changes requested" */
export const inWords = (constant: string): string =>
  constant.charAt(0) + constant.slice(1).toLowerCase().replaceAll('_', ' ');
