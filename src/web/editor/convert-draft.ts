import { convertDifference, convertTemperature } from '../../engine/model/units.js';
import { readNumber } from '../ui/read-number.js';
import { scaleOf, type ApiTemperatureUnit } from '../units.js';
import { cellOf, withCells, type Draft, type Entry, type StreamEntry } from './draft.js';

/** Nine decimals hide the rounding of the conversion and keep every digit that was typed. */
export const degreesText = (value: number): string => String(Number(value.toFixed(9)));

/** The same temperatures, written in another unit. */
export function convertDraft(draft: Draft, unit: ApiTemperatureUnit): Draft {
  const convert = (row: Entry, keys: string[], formula: typeof convertTemperature) =>
    keys.reduce((converted, key) => {
      const value = readNumber(cellOf(row, key)) ?? NaN;
      if (Number.isNaN(value)) return converted;
      return withCells(converted, { [key]: degreesText(formula(value, scaleOf(draft.unit), scaleOf(unit))) });
    }, row);
  const convertSide = ({ segments, ...row }: StreamEntry): StreamEntry => ({
    ...convert(
      convert(row, ['supply', 'target'], convertTemperature),
      ['approachContribution'],
      convertDifference,
    ),
    segments: segments?.map(convertSide),
  });
  return {
    ...draft,
    unit,
    details: convert(draft.details, ['minApproach'], convertDifference),
    periods: draft.periods.map((period) => ({
      ...period,
      streams: period.streams.map(convertSide),
      utilities: period.utilities.map(convertSide),
    })),
  };
}
