import type { Place } from '../file-fault.js';
import { FILE_LIMITS } from '../input-file.js';

export interface Cell {
  /** Trimmed, and never empty */
  text: string;
  /** Where a workbook holds a number rather than text */
  number?: number;
  /** Why the cell cannot serve as a number: it is an error, a date, a time or an uncalculated formula. */
  problem?: string;
  /** The number is the stored result of a formula; `stale` where the workbook says that it may be out of date. */
  formula?: 'calculated' | 'stale';
  /** The cell only continues a merged one to its left. */
  spill?: boolean;
  /** Its font is struck through. */
  struck?: boolean;
}

export interface Row {
  /** From 1, as a spreadsheet shows it */
  number: number;
  cells: (Cell | undefined)[];
  hidden?: boolean;
}

/** A worksheet or a delimited text file. It holds only the rows that have something in them. */
export interface Sheet {
  file: string;
  name?: string;
  /** Of a text file */
  delimiter?: string;
  /** Its rows are the columns of the file. */
  transposed?: boolean;
  rows: Row[];
}

/** A sheet of a workbook, which is read only if it is wanted. */
export interface ListedSheet {
  name: string;
  hidden: boolean;
  read(): Row[];
}

/** A file that cannot be read any further. */
export class UnreadableFile extends Error {
  constructor(
    message: string,
    readonly place: Place = {},
    readonly code: 'INVALID' | 'LIMIT_EXCEEDED' = 'INVALID',
  ) {
    super(message);
  }
}

export function checkExtent(extent: { rows: number; columns: number; cells: number }, place: Place): void {
  for (const what of ['rows', 'columns', 'cells'] as const) {
    if (extent[what] <= FILE_LIMITS[what]) continue;
    throw new UnreadableFile(
      `This is over the limit of ${FILE_LIMITS[what]} ${what}.`,
      place,
      'LIMIT_EXCEEDED',
    );
  }
}

/** Drops the spaces and invisible marks that pasting leaves around a text. */
export function tidy(text: string): string {
  const isBlank = (character: string) => /[\s\u200B\u200E\u200F\u2060]/.test(character);
  let [start, end] = [0, text.length];
  while (start < end && isBlank(text[start])) start++;
  while (end > start && isBlank(text[end - 1])) end--;
  return text.slice(start, end);
}

export function textCell(raw: string): Cell | undefined {
  const text = tidy(raw);
  return text ? { text } : undefined;
}

export function columnLetters(index: number): string {
  const letter = String.fromCharCode(65 + (index % 26));
  return index < 26 ? letter : columnLetters(Math.floor(index / 26) - 1) + letter;
}

export function columnIndex(letters: string): number {
  return [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** What the user calls a column of the sheet: its letters, or the number of the row that it was. */
export const columnName = ({ transposed }: Sheet, index: number): string =>
  transposed ? String(index + 1) : columnLetters(index);

export function transpose(sheet: Sheet): Sheet {
  const width = sheet.rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  const rows = Array.from({ length: width }, (_, column): Row => {
    const cells: Row['cells'] = [];
    for (const { number, cells: own } of sheet.rows) {
      const cell = own[column];
      // A cell merged across several streams holds for each of them.
      if (cell) cells[number - 1] = { ...cell, spill: false };
    }
    return { number: column + 1, cells: Array.from(cells) };
  });
  return { ...sheet, transposed: true, rows: rows.filter(({ cells }) => cells.length) };
}

export function placeIn(sheet: Sheet, row?: Row, column?: number): Place {
  const [down, across] = sheet.transposed ? [column, row && row.number - 1] : [row && row.number - 1, column];
  return {
    file: sheet.file,
    ...(sheet.name !== undefined && { sheet: sheet.name }),
    ...(down !== undefined && { row: down + 1 }),
    ...(across !== undefined && { column: columnLetters(across) }),
  };
}

/** The cells that were typed into a row, each with its column. */
export function filledCells(row: Row): (Cell & { column: number })[] {
  return row.cells.flatMap((cell, column) => (cell && !cell.spill ? [{ ...cell, column }] : []));
}

/** A file's name without its folder and extension. */
export const fileStem = (file: string): string =>
  (file.split(/[\\/]/).at(-1) ?? '').replace(/\.[a-z]{2,5}$/i, '');
