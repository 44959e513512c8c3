import { sumOf } from '../../engine/model/lists.js';
import { kelvinPerDegree, type TemperatureUnit } from '../../engine/model/units.js';
import { amount } from '../ui/format.js';
import { readNumber } from '../ui/read-number.js';
import { cellOf, withCells, type Entry, type StreamEntry } from './draft.js';

export const numberIn = (row: Entry, key: string): number => readNumber(cellOf(row, key)) ?? NaN;

export function kindOf(row: Entry): 'HOT' | 'COLD' | undefined {
  const typed = cellOf(row, 'kind');
  if (typed === 'HOT' || typed === 'COLD') return typed;
  const drop = numberIn(row, 'supply') - numberIn(row, 'target');
  if (!drop) return undefined;
  return drop > 0 ? 'HOT' : 'COLD';
}

const kelvinSpan = (row: Entry, scale: TemperatureUnit): number =>
  Math.abs(numberIn(row, 'supply') - numberIn(row, 'target')) * kelvinPerDegree(scale);

/** A stream's segments, each with the supply at which it starts. */
export const withSupplies = ({ segments = [], ...stream }: StreamEntry): Entry[] =>
  segments.map((segment, at) =>
    withCells(segment, { supply: at ? cellOf(segments[at - 1], 'target') : cellOf(stream, 'supply') }),
  );

/** kW; NaN while a figure lacks */
export function dutyOf(row: StreamEntry, scale: TemperatureUnit): number {
  if (row.segments?.length) return sumOf(withSupplies(row), (segment) => dutyOf(segment, scale));
  return cellOf(row, 'duty')
    ? numberIn(row, 'duty')
    : numberIn(row, 'heatCapacityFlow') * kelvinSpan(row, scale);
}

/** What a blank cell of a stream, a segment or a utility comes to, from the other cells of its row. */
export function impliedBySide(row: StreamEntry, key: string, scale: TemperatureUnit): string | undefined {
  if (key === 'kind') return { HOT: 'Hot', COLD: 'Cold', none: '' }[kindOf(row) ?? 'none'];
  if (key === 'softTarget') return 'No';
  if (key !== 'duty' && key !== 'heatCapacityFlow') return undefined;
  const value = dutyOf(row, scale) / (key === 'duty' ? 1 : kelvinSpan(row, scale));
  return Number.isFinite(value) ? amount(value) : undefined;
}
