import type { Row, Sheet } from '../../sheets/sheet.js';
import type { ColumnMeaning } from '../meanings.js';
import type { TablePreview } from '../result.js';
import type { Role } from '../vocabulary/kinds.js';
import { isVoid } from '../vocabulary/numbers.js';

export interface Column {
  index: number;
  /** The texts above it, joined */
  header: string;
  meaning: ColumnMeaning;
  /** As written, and perhaps no unit that is known; empty where it must be asked for. */
  unit?: string;
  /** Words of the header that may name a period */
  qualifier?: string;
  /** The qualifier stood outside brackets, so the header may mean something else altogether. */
  doubtful?: boolean;
  /** An option gave the meaning. */
  chosen?: boolean;
  unitChosen?: boolean;
  /** Its cells showed the meaning, which its header alone does not. */
  adopted?: boolean;
  /** The column in which each row gives its own unit for this one */
  unitIndex?: number;
}

/** The columns that describe one stream in one period. */
export interface Group {
  label?: string;
  /** The group has names of its own, so it is a table beside the others. */
  standsAlone?: boolean;
  /** The label only sorts the streams, as "Heating duty" beside "Cooling duty" does. */
  sorts?: boolean;
  columns: Column[];
}

/** A run of rows under one title or header. It may turn out to be a period. */
export interface Section {
  title?: string;
  /** The title says that it is one. */
  isPeriod?: boolean;
  /** Of a title such as "Zone North" */
  zone?: string;
}

export interface Line {
  row: Row;
  section: Section;
  /** What a title such as "Utilities" says about the row */
  role: Role;
}

export interface Table {
  sheet: Sheet;
  headerRow: Row;
  content: TablePreview['content'];
  columns: Column[];
  groups: Group[];
  lines: Line[];
  /** The titles and footnotes of its sheet */
  notes: Row[];
  /** Its columns were made from a grid of matches, so they are not the sheet's, and either side may be the hot one. */
  isGrid?: boolean;
}

export const columnsOf = ({ columns }: { columns: Column[] }, ...meanings: ColumnMeaning[]): Column[] =>
  columns.filter(({ meaning }) => meanings.includes(meaning));

export const hasColumn = ({ columns }: { columns: Column[] }, ...meanings: ColumnMeaning[]): boolean =>
  columns.some(({ meaning }) => meanings.includes(meaning));

/** Its rows are two names, which may be any text. */
export const listsPairs = ({ content }: Table): boolean =>
  content === 'forbiddenMatches' || content === 'matches';

export const ignore = (column: Column): void =>
  void Object.assign(column, { meaning: 'ignored', unit: undefined });

/** Columns with something in them that nothing reads, with a header or without. */
export function unreadColumns({ lines, columns }: Table): Column[] {
  const filled = new Set<number>();
  for (const { row } of lines) row.cells.forEach((cell, index) => isVoid(cell) || filled.add(index));
  return [...filled]
    .sort((a, b) => a - b)
    .map((index): Column => columns[index] ?? { index, header: '', meaning: 'ignored' })
    .filter(({ meaning }) => meaning === 'ignored');
}
