import { lastingData } from '../../engine/model/lasting-data.js';
import { groupBy } from '../../engine/model/lists.js';
import type { CaseDataFragment } from '../generated/graphql.js';
import type { ApiTemperatureUnit } from '../units.js';

export type Cells = Partial<Record<string, string>>;

/** One row of a table, as typed. A saved row's id is made of its names, so it is the same in every version. */
export interface Entry {
  id: string;
  cells: Cells;
}

export interface StreamEntry extends Entry {
  segments?: Entry[];
}

export interface PeriodEntry extends Entry {
  streams: StreamEntry[];
  utilities: Entry[];
}

/** A case as text. It need not be valid. */
export interface Draft {
  unit: ApiTemperatureUnit;
  /** What the case and its costs state once, such as the name or the carbon price */
  details: Entry;
  periods: PeriodEntry[];
  /** In the order of `COST_LAWS` */
  costLaws: Entry[];
  forbiddenMatches: Entry[];
  matches?: Entry[];
}

export const COST_LAWS = ['exchanger', 'heater', 'cooler'] as const;

/** Not `crypto.randomUUID`, which a page served over plain HTTP lacks. */
export const newId = (): string => crypto.getRandomValues(new Uint32Array(2)).join('-');

export const cellOf = ({ cells }: Entry, key: string): string => cells[key] ?? '';

export const isBlank = ({ cells }: Entry): boolean => Object.values(cells).every((text) => !text?.trim());

export const withCells = <Row extends Entry>(row: Row, cells: Cells): Row => ({
  ...row,
  cells: { ...row.cells, ...cells },
});

function entry(names: string[], values: object | null | undefined): Entry {
  const given = Object.entries(values ?? {}).filter(([, value]) => value != null && value !== false);
  return {
    id: JSON.stringify(names),
    cells: Object.fromEntries(given.map(([key, value]) => [key, String(value)])),
  };
}

type StreamData = CaseDataFragment['periods'][number]['streams'][number];

function streamEntry(period: string, { kind, segments, ...stream }: StreamData): StreamEntry {
  const names = ['stream', period, stream.name];
  // Temperatures tell the kind, unless the stream condenses or boils.
  const own = { ...stream, kind: stream.supply === stream.target ? kind : null };
  if (!segments) return entry(names, own);
  return {
    // These two only sum up the segments.
    ...entry(names, { ...own, duty: null, heatCapacityFlow: null }),
    segments: segments.map((segment, at) => entry([...names, String(at)], segment)),
  };
}

export const sidesOf = ({ periods }: Pick<Draft, 'periods'>): StreamEntry[] =>
  periods.flatMap(({ streams, utilities }) => [...streams, ...utilities]);

/** Gives each side's rows in all periods the cells that `cellsOf` has for its name. */
export function inEveryPeriod(periods: PeriodEntry[], cellsOf: (name: string) => Cells): PeriodEntry[] {
  const stated = (row: StreamEntry) => withCells(row, cellsOf(cellOf(row, 'name')));
  return periods.map((period) => ({
    ...period,
    streams: period.streams.map(stated),
    utilities: period.utilities.map(stated),
  }));
}

/** A zone that one period states holds in all. Shown in all, it also outlives the removal of that period. */
function withLastingCells(periods: PeriodEntry[]): PeriodEntry[] {
  const rows = groupBy(sidesOf({ periods }), (row) => cellOf(row, 'name'));
  return inEveryPeriod(periods, (name) => lastingCells(...(rows.get(name) ?? []).map(({ cells }) => cells)));
}

export const lastingCells = (...cells: Cells[]) => lastingData(...cells) as Cells;

/** Work that release 0.1.0 left in a browser lacks these two. */
type CaseData = Omit<CaseDataFragment, 'currency' | 'matches'> & Partial<CaseDataFragment>;

export function toDraft(data: CaseData): Draft {
  const { name, source, minApproach, currency } = data;
  const {
    annualisationFactor,
    basis = 'SHELL',
    crossZone,
    carbonPrice,
    heater,
    cooler,
    ...exchanger
  } = data.costs ?? {};
  const laws = { exchanger, heater, cooler };
  return {
    unit: data.temperatureUnit,
    details: entry(['case'], {
      name,
      source,
      minApproach,
      currency,
      annualisationFactor,
      basis,
      crossZone,
      carbonPrice,
    }),
    periods: withLastingCells(
      data.periods.map(({ streams, utilities, ...period }) => ({
        ...entry(['period', period.name], period),
        streams: streams.map((stream) => streamEntry(period.name, stream)),
        utilities: utilities.map((utility) => entry(['utility', period.name, utility.name], utility)),
      })),
    ),
    costLaws: COST_LAWS.map((law) => entry(['costs', law], laws[law])),
    forbiddenMatches: data.forbiddenMatches.map((match) => entry(['match', match.hot, match.cold], match)),
    matches: data.matches?.map((match) => entry(['data', match.hot, match.cold], match)),
  };
}

export const blankDraft = (): Draft =>
  toDraft({
    name: '',
    source: null,
    temperatureUnit: 'DEG_C',
    minApproach: 10,
    periods: [{ name: 'P1', duration: 1, streams: [], utilities: [] }],
    costs: null,
    forbiddenMatches: [],
  });

export const copyOf = (rows: readonly StreamEntry[]): StreamEntry[] =>
  rows.map(({ cells, segments }) => ({ id: newId(), cells, segments: segments && copyOf(segments) }));

/** Whether two drafts read the same, whatever their ids and blank cells. */
export function readsSame(a: Draft | Entry, b: Draft | Entry): boolean {
  const written = (key: string, value: unknown) => {
    if (key === 'id' || (Array.isArray(value) && !value.length)) return undefined;
    if (key !== 'cells') return value;
    return Object.entries(value as Cells)
      .filter(([, text]) => text)
      .sort();
  };
  return JSON.stringify(a, written) === JSON.stringify(b, written);
}
