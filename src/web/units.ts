import { differenceSymbol, temperatureSymbol, type TemperatureUnit } from '../engine/model/units.js';

const SCALES = { K: 'K', DEG_C: 'degC', DEG_F: 'degF' } as const;

export type ApiTemperatureUnit = keyof typeof SCALES;

/** The engine's and the drawings' name for a unit of the API. */
export const scaleOf = (unit: ApiTemperatureUnit): TemperatureUnit => SCALES[unit];

export const degrees = (unit: ApiTemperatureUnit): string => temperatureSymbol(scaleOf(unit));

export const difference = (unit: ApiTemperatureUnit): string => differenceSymbol(scaleOf(unit));

export const TEMPERATURE_OPTIONS = (['DEG_C', 'K', 'DEG_F'] as const).map((value) => ({
  value,
  label: degrees(value),
}));

export const FILM_UNIT = 'kW/(m² K)';
export const PRICE_UNIT = '/(kW y)';
