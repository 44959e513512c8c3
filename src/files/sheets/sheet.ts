import type { Place } from '../file-fault.js';
import { FILE_LIMITS } from '../input-file.js';

export interface Cell {
  /** Trimmed, and never empty */
  text: string;
  /** Where a workbook holds a number rather than text */
  number?: number;
  /** Why the cell cannot serve as a number: it is an error, a date or an uncalculated formula. */
  problem?: string;
  /** The cell only continues a merged one to its left. */
  spill?: boolean;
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
  hidden?: boolean;
  rows: Row[];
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

export function placeIn(sheet: Sheet, row?: Row, column?: number): Place {
  return {
    file: sheet.file,
    ...(sheet.name !== undefined && { sheet: sheet.name }),
    ...(row && { row: row.number }),
    ...(column !== undefined && { column: columnLetters(column) }),
  };
}

/** The cells that were typed into a row, each with its column. */
export function filledCells(row: Row): (Cell & { column: number })[] {
  return row.cells.flatMap((cell, column) => (cell && !cell.spill ? [{ ...cell, column }] : []));
}

/** A file's name without its folder and extension. */
export const fileStem = (file: string): string =>
  (file.split(/[\\/]/).at(-1) ?? '').replace(/\.[a-z]{2,5}$/i, '');
