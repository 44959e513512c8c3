import type { z } from 'zod';
import {
  caseShape,
  matchDataShape,
  matchShape,
  segmentShape,
  streamShape,
  utilityShape,
} from './case-shape.js';
import type { Match, MatchData, Segment, Stream, Utility } from './case.js';
import type { Path } from './fault.js';
import { isRecord } from './shape.js';
import type { TemperatureUnit } from './units.js';

/** An object of the input, with those of its fields that are well formed. */
export interface Entry<Fields> {
  fields: Partial<Fields>;
  /** As given, malformed fields included */
  given: Record<string, unknown>;
  path: Path;
  /** `Stream "H1" in period "P2"` */
  label: string;
}

export interface PeriodDraft {
  name: string | undefined;
  given: Record<string, unknown>;
  path: Path;
  streams: Entry<Stream>[];
  utilities: Entry<Utility>[];
}

/** What can be read of a case that may be malformed, so that the rules report their faults too. */
export interface CaseDraft {
  given: Record<string, unknown>;
  temperatureUnit: TemperatureUnit | undefined;
  periods: PeriodDraft[];
  forbiddenMatches: Entry<Match>[];
  matches: Entry<MatchData>[];
}

function records(list: unknown, path: Path): { given: Record<string, unknown>; path: Path }[] {
  if (!Array.isArray(list)) return [];
  return list.flatMap((given: unknown, at) => (isRecord(given) ? [{ given, path: [...path, at] }] : []));
}

function wellFormed<Shape extends z.ZodObject>(shape: Shape, given: Record<string, unknown>) {
  const fields = Object.entries<z.ZodType>(shape.shape).map(([key, field]) => [
    key,
    field.safeParse(given[key]).data,
  ]);
  return Object.fromEntries(fields) as Partial<z.output<Shape>>;
}

const called = (given: Record<string, unknown>, path: Path): string =>
  typeof given.name === 'string' ? JSON.stringify(given.name) : String(Number(path.at(-1)) + 1);

function draftPeriod(period: Record<string, unknown>, periodPath: Path): PeriodDraft {
  const entries = <Shape extends z.ZodObject>(noun: string, key: string, shape: Shape) =>
    records(period[key], [...periodPath, key]).map(({ given, path }) => ({
      fields: wellFormed(shape, given),
      given,
      path,
      label: `${noun} ${called(given, path)} in period ${called(period, periodPath)}`,
    }));
  return {
    name: typeof period.name === 'string' ? period.name : undefined,
    given: period,
    path: periodPath,
    streams: entries('Stream', 'streams', streamShape),
    utilities: entries('Utility', 'utilities', utilityShape),
  };
}

export function draftCase(input: unknown): CaseDraft {
  const whole = isRecord(input) ? input : {};
  const pairs = <Shape extends z.ZodObject>(noun: string, key: string, shape: Shape) =>
    records(whole[key], [key]).map(({ given, path }) => ({
      fields: wellFormed(shape, given),
      given,
      path,
      label: `${noun} ${called(given, path)}`,
    }));
  return {
    given: whole,
    temperatureUnit: caseShape.shape.temperatureUnit.safeParse(whole.temperatureUnit).data,
    periods: records(whole.periods, ['periods']).map(({ given, path }) => draftPeriod(given, path)),
    forbiddenMatches: pairs('Forbidden match', 'forbiddenMatches', matchShape),
    matches: pairs('Match', 'matches', matchDataShape),
  };
}

export const draftStreams = (draft: CaseDraft): Entry<Stream>[] =>
  draft.periods.flatMap((period) => period.streams);

export const draftUtilities = (draft: CaseDraft): Entry<Utility>[] =>
  draft.periods.flatMap((period) => period.utilities);

export const draftSegments = (stream: Entry<Stream>): Entry<Segment>[] =>
  records(stream.given.segments, [...stream.path, 'segments']).map(({ given, path }) => ({
    fields: wellFormed(segmentShape, given),
    given,
    path,
    label: `Segment ${Number(path.at(-1)) + 1} of ${stream.label.replace('Stream', 'stream')}`,
  }));
