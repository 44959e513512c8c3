import { differs, TOLERANCES, type Change, type Tolerance } from './delta.js';

export type DataSubject =
  'case' | 'period' | 'stream' | 'utility' | 'costs' | 'forbiddenMatch' | 'match' | 'settings';

type DataValue = string | number | boolean | null;

/** One difference in case data or settings. */
export interface DataChange {
  change: Exclude<Change, 'unchanged'>;
  subject: DataSubject;
  period: string | null;
  /** Of the stream, utility or match */
  name: string | null;
  /** As a file spells it; null where the whole subject was added or removed. */
  field: string | null;
  from: DataValue;
  to: DataValue;
  unit: string | null;
  /** The change in a sentence */
  description: string;
}

export interface Place {
  subject: DataSubject;
  period?: string;
  name?: string;
  /** `Stream H1 in P2` */
  words: string;
}

export interface FieldValues {
  field: string;
  label: string;
  from: DataValue | undefined;
  to: DataValue | undefined;
  unit?: string;
  tolerance?: Tolerance;
}

/** Twelve digits show every change that counts, and hide the rounding of a unit conversion. */
export function formatDataValue(value: Exclude<DataValue, null>): string {
  return String(typeof value === 'number' ? Number(value.toPrecision(12)) : value);
}

const locate = ({ subject, period, name }: Place) => ({
  subject,
  period: period ?? null,
  name: name ?? null,
});

export function presenceChange(place: Place, change: 'added' | 'removed'): DataChange {
  const description = `${place.words} was ${change}.`;
  return { change, ...locate(place), field: null, from: null, to: null, unit: null, description };
}

export function fieldChanges(place: Place, fields: FieldValues[]): DataChange[] {
  return fields.flatMap(({ field, label, from = null, to = null, unit = null, tolerance }) => {
    const areNumbers = typeof from === 'number' && typeof to === 'number';
    if (areNumbers ? !differs(from, to, tolerance ?? TOLERANCES.exact) : from === to) return [];
    const show = (value: DataValue) =>
      value === null ? 'not set' : [formatDataValue(value), unit ?? []].flat().join(' ');
    const change = from === null ? 'added' : to === null ? 'removed' : 'changed';
    const description = `${place.words}: ${label} was ${show(from)}, is ${show(to)}.`;
    return [{ change, ...locate(place), field, from, to, unit, description }];
  });
}
