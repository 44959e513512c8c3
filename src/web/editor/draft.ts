import type { CaseDataFragment } from '../generated/graphql.js';
import type { ApiTemperatureUnit } from '../units.js';

export type Cells = Partial<Record<string, string>>;

/** One row of a table, as typed. A saved row's id is made of its names, so it is the same in every version. */
export interface Entry {
  id: string;
  cells: Cells;
}

export interface PeriodEntry extends Entry {
  streams: Entry[];
  utilities: Entry[];
}

/** A case as text. It need not be valid. */
export interface Draft {
  unit: ApiTemperatureUnit;
  /** Name, source, minimum approach, annualisation factor and cost basis */
  details: Entry;
  periods: PeriodEntry[];
  /** In the order of `COST_LAWS` */
  costLaws: Entry[];
  forbiddenMatches: Entry[];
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
  const given = Object.entries(values ?? {}).filter(([, value]) => value != null);
  return {
    id: JSON.stringify(names),
    cells: Object.fromEntries(given.map(([key, value]) => [key, String(value)])),
  };
}

export function toDraft(data: CaseDataFragment): Draft {
  const { name, source, minApproach } = data;
  const { annualisationFactor, basis = 'SHELL', heater, cooler, ...exchanger } = data.costs ?? {};
  const laws = { exchanger, heater, cooler };
  return {
    unit: data.temperatureUnit,
    details: entry(['case'], { name, source, minApproach, annualisationFactor, basis }),
    periods: data.periods.map(({ streams, utilities, ...period }) => ({
      ...entry(['period', period.name], period),
      // Temperatures tell the kind, unless the stream condenses or boils.
      streams: streams.map(({ kind, ...stream }) =>
        entry(['stream', period.name, stream.name], {
          ...stream,
          kind: stream.supply === stream.target ? kind : null,
        }),
      ),
      utilities: utilities.map((utility) => entry(['utility', period.name, utility.name], utility)),
    })),
    costLaws: COST_LAWS.map((law) => entry(['costs', law], laws[law])),
    forbiddenMatches: data.forbiddenMatches.map((match) => entry(['match', match.hot, match.cold], match)),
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

export const copyOf = (rows: readonly Entry[]): Entry[] => rows.map(({ cells }) => ({ id: newId(), cells }));

/** Whether two drafts read the same, whatever their ids and blank cells. */
export function readsSame(a: Draft | Entry, b: Draft | Entry): boolean {
  const written = (key: string, value: unknown) => {
    if (key === 'id') return undefined;
    if (key !== 'cells') return value;
    return Object.entries(value as Cells)
      .filter(([, text]) => text)
      .sort();
  };
  return JSON.stringify(a, written) === JSON.stringify(b, written);
}
