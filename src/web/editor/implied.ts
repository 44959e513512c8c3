import { kelvinPerDegree, type TemperatureUnit } from '../../engine/model/units.js';
import { amount } from '../ui/format.js';
import { readNumber } from '../ui/read-number.js';
import { cellOf, type Entry } from './draft.js';

export const numberIn = (row: Entry, key: string): number => readNumber(cellOf(row, key)) ?? NaN;

export function kindOf(row: Entry): 'HOT' | 'COLD' | undefined {
  const typed = cellOf(row, 'kind');
  if (typed === 'HOT' || typed === 'COLD') return typed;
  const drop = numberIn(row, 'supply') - numberIn(row, 'target');
  if (!drop) return undefined;
  return drop > 0 ? 'HOT' : 'COLD';
}

/** What a blank cell of a stream or a utility comes to, from the other cells of its row. */
export function impliedBySide(row: Entry, key: string, scale: TemperatureUnit): string | undefined {
  if (key === 'kind') return { HOT: 'Hot', COLD: 'Cold', none: '' }[kindOf(row) ?? 'none'];
  const span = Math.abs(numberIn(row, 'supply') - numberIn(row, 'target')) * kelvinPerDegree(scale);
  const value = {
    duty: numberIn(row, 'heatCapacityFlow') * span,
    heatCapacityFlow: numberIn(row, 'duty') / span,
  }[key];
  return Number.isFinite(value) ? amount(value) : undefined;
}
