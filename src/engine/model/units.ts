export const TEMPERATURE_UNITS = ['K', 'degC', 'degF'] as const;
export type TemperatureUnit = (typeof TEMPERATURE_UNITS)[number];

const SCALES = {
  K: { symbol: 'K', kelvinPerDegree: 1, absoluteZero: 0 },
  degC: { symbol: '°C', kelvinPerDegree: 1, absoluteZero: -273.15 },
  degF: { symbol: '°F', kelvinPerDegree: 5 / 9, absoluteZero: -459.67 },
} as const;

export const temperatureSymbol = (unit: TemperatureUnit): string => SCALES[unit].symbol;

/** The symbol of a temperature difference: a degree Celsius of difference is a kelvin. */
export const differenceSymbol = (unit: TemperatureUnit): string => (unit === 'degF' ? '°F' : 'K');

export const kelvinPerDegree = (unit: TemperatureUnit): number => SCALES[unit].kelvinPerDegree;

export const absoluteZero = (unit: TemperatureUnit): number => SCALES[unit].absoluteZero;

export function convertDifference(value: number, from: TemperatureUnit, to: TemperatureUnit): number {
  return value * (kelvinPerDegree(from) / kelvinPerDegree(to));
}

export function convertTemperature(value: number, from: TemperatureUnit, to: TemperatureUnit): number {
  if (from === to) return value;
  return convertDifference(value - absoluteZero(from), from, to) + absoluteZero(to);
}
