import { cellOf, COST_LAWS, isBlank, type Entry } from '../editor/draft.js';
import { CellReader, type CellFault } from '../editor/read-draft.js';
import type {
  ColumnInput,
  CostBasis,
  DecimalSeparator,
  ImportOptionsInput,
  RowJoining,
  RowRoleInput,
  SheetRole,
  TemperatureUnit,
} from '../generated/graphql.js';
import { readNumber } from '../ui/read-number.js';

/** The import's options as typed. Blank means "as the files say". */
export const NO_OPTIONS = {
  name: '',
  temperatureUnit: '' as TemperatureUnit | '',
  minApproach: '',
  durations: '',
  filmCoefficient: '',
  operatingHours: '',
  decimalSeparator: '' as DecimalSeparator | '',
  encoding: '',
  sheets: '',
  sheetsAs: '' as SheetRole | '',
  joinRows: 'AUTO' as RowJoining,
  roles: [] as RowRoleInput[],
  columns: [] as ColumnInput[],
  utilities: [] as Entry[],
  filmCoefficients: [] as Entry[],
  prices: [] as Entry[],
  costLaws: COST_LAWS.map((id): Entry => ({ id, cells: {} })),
  annualisationFactor: '',
  basis: '' as CostBasis | '',
  crossZone: '',
  carbonPrice: '',
  currency: '',
};

export type TypedOptions = typeof NO_OPTIONS;

export const readDurations = (text: string): number[] =>
  text.split(/,\s+|[;\s]+/).flatMap((part) => readNumber(part) ?? []);

/** `options` is null until every number can be read. */
export function readOptions(typed: TypedOptions): {
  options: ImportOptionsInput | null;
  faults: CellFault[];
} {
  const reader = new CellReader();
  const named = (rows: Entry[], key: string, noun: string) =>
    rows
      .filter((row) => !isBlank(row))
      .map(
        (row) =>
          [cellOf(row, 'name').trim(), reader.at(row, [], noun).required(key, noun.toLowerCase())] as const,
      );
  const [law, heater, cooler] = typed.costLaws.map((row) => reader.costLaw(row, [], 'Cost law'));
  const costFigures = {
    annualisationFactor: readNumber(typed.annualisationFactor),
    crossZone: readNumber(typed.crossZone),
    carbonPrice: readNumber(typed.carbonPrice),
  };
  const costs = { ...law, heater, cooler, ...costFigures, basis: typed.basis || null };
  const numbers = {
    minApproach: readNumber(typed.minApproach),
    filmCoefficient: readNumber(typed.filmCoefficient),
    operatingHours: readNumber(typed.operatingHours),
  };
  const durations = readDurations(typed.durations);
  const orNull = <Item>(list: Item[]) => (list.length ? list : null);
  const options: ImportOptionsInput = {
    ...numbers,
    name: typed.name.trim() || null,
    temperatureUnit: typed.temperatureUnit || null,
    decimalSeparator: typed.decimalSeparator || null,
    encoding: typed.encoding.trim() || null,
    sheetsAs: typed.sheetsAs || null,
    joinRows: typed.joinRows,
    roles: orNull(typed.roles),
    currency: typed.currency.trim() || null,
    sheets: orNull(typed.sheets.split(';').flatMap((name) => name.trim() || [])),
    durations: orNull(durations),
    columns: orNull(typed.columns.map((column) => ({ ...column, unit: column.unit?.trim() || null }))),
    utilities: orNull(reader.utilities(typed.utilities, [])),
    filmCoefficients: orNull(
      named(typed.filmCoefficients, 'h', 'Film coefficient').map(([name, h]) => ({ name, h })),
    ),
    prices: orNull(named(typed.prices, 'cost', 'Price').map(([name, cost]) => ({ name, cost }))),
    costs: Object.values(costs).some((value) => value !== null) ? costs : null,
  };
  const isReadable = ![...Object.values({ ...numbers, ...costFigures }), ...durations].some(Number.isNaN);
  return { options: isReadable && !reader.faults.length ? options : null, faults: reader.faults };
}
