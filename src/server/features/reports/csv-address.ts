import { z } from 'zod';
import { isRecord, parseShape, textShape, withoutNulls } from '../../../engine/model/shape.js';
import { ExchangerRole } from '../../platform/database/generated/enums.js';
import type { ResultFilter } from './report-inputs.js';

export const resultsCsvPath = (teamId: string): string => `/downloads/teams/${teamId}/exchanger-results.csv`;

/** A filter as the query of an address: `?isBaseline=true&ft.max=0.8` */
export function writeFilter(filter: ResultFilter): string {
  const pairsOf = (name: string, value: unknown): [string, string][] => {
    if (value === null || value === undefined) return [];
    if (value instanceof Date) return [[name, value.toISOString()]];
    if (Array.isArray(value) || !isRecord(value)) return [[name, String(value)]];
    return Object.entries(withoutNulls(value) as object).flatMap(([end, at]) =>
      pairsOf(`${name}.${end}`, at),
    );
  };
  const pairs = Object.entries(filter).flatMap(([name, value]) => pairsOf(name, value));
  return pairs.length ? `?${new URLSearchParams(pairs).toString()}` : '';
}

const text = textShape(8000);
const flag = z.enum(['true', 'false']).transform((word) => word === 'true');
const number = text
  .refine((digits) => digits.trim() !== '' && Number.isFinite(Number(digits)), 'must be a number')
  .transform(Number);
const time = text
  .refine(
    (given) => z.union([z.iso.date(), z.iso.datetime({ offset: true })]).safeParse(given).success,
    'must be a date like 2026-01-31, or a time like 2026-01-31T12:00:00Z',
  )
  .transform((given) => new Date(given));
const range = z.strictObject({ min: number, max: number }).partial();

const filterShape = z
  .strictObject({
    caseId: text,
    isArchived: flag,
    isBaseline: flag,
    isLatest: flag,
    since: time,
    until: time,
    revisionIds: text.transform((ids) => ids.split(',')),
    exchangerId: text,
    stream: text,
    period: text,
    role: text.transform((word) => word.toLowerCase()).pipe(z.enum(ExchangerRole)),
    ft: range,
    duty: range,
    shells: range,
    area: range,
  } satisfies Record<keyof ResultFilter, z.ZodType>)
  .partial();

/** A misspelt name is refused, since it would widen the report unnoticed. */
export function readFilter(query: Record<string, unknown>): ResultFilter {
  const fields = new Map<string, unknown>();
  for (const [key, value] of Object.entries(query)) {
    const [, name, end] = /^(\w+)\.(\w+)$/.exec(key) ?? [];
    const other = fields.get(name);
    if (end) fields.set(name, { ...(isRecord(other) && other), [end]: value });
    else fields.set(key, value);
  }
  return parseShape(filterShape, Object.fromEntries(fields));
}
