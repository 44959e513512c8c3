import { temperatureSymbol, type TemperatureUnit } from '../../engine/model/units.js';

const formats = new Map<string, Intl.NumberFormat>();

/** The same on every machine, with a true minus sign. */
export function formatNumber(value: number, mostDecimals: number, leastDecimals = 0): string {
  const key = `${leastDecimals}-${mostDecimals}`;
  const format =
    formats.get(key) ??
    new Intl.NumberFormat('en-US', {
      minimumFractionDigits: leastDecimals,
      maximumFractionDigits: mostDecimals,
      signDisplay: 'negative',
    });
  formats.set(key, format);
  return format.format(value).replace('-', '−');
}

/** At least three significant digits, so that a small duty never reads as none. */
export function formatAmount(value: number): string {
  const magnitude = value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value)));
  return formatNumber(value, Math.min(9, Math.max(0, 2 - magnitude)));
}

export const formatDuty = (duty: number): string => `${formatAmount(duty)} kW`;

/** The label of an axis of annual costs */
export const annualCostLabel = (what: string, currency?: string | null): string =>
  currency ? `${what}, ${currency} a year` : `${what} a year`;

export const formatTemperature = (value: number, unit: TemperatureUnit): string =>
  `${formatNumber(value, 1)} ${temperatureSymbol(unit)}`;

export const formatShare = (share: number): string =>
  share > 0 && share < 0.005 ? '<1%' : `${formatNumber(share * 100, 0)}%`;

/** Marks a rise, unless it was rounded away in `text`. */
export const withPlus = (change: number, text: string): string =>
  change > 0 && /[1-9]/.test(text) ? `+${text}` : text;
