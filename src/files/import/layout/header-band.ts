import { filledCells, type Cell, type Row, type Sheet } from '../../sheets/sheet.js';
import type { ColumnMeaning } from '../meanings.js';
import {
  readHeading,
  readQualifiedHeading,
  readTemperatureHeading,
  unbracket,
} from '../vocabulary/heading.js';
import { isNumeric, isVoid } from '../vocabulary/numbers.js';
import { isQuantity, isTemperature } from '../vocabulary/quantities.js';
import { parseUnit } from '../vocabulary/units.js';
import type { ColumnChoices } from './column-choices.js';
import { describesMatches, sideOfMatch } from './settle-headings.js';

/** The rows that together head a table. */
export interface HeaderBand {
  /** Nearest first: titles, merged headings and the names of periods */
  above: Row[];
  main: Row;
  /** Units and symbols */
  below: Row[];
  /** The names of periods, where each quantity has a column for each of them */
  periodRow?: Row;
}

const CELLS_EXAMINED = 40;

function meaningOf(text: string, sheet: Sheet, choices: ColumnChoices): ColumnMeaning | undefined {
  const strict = choices.byHeader(sheet, text)?.meaning ?? readHeading(text)?.meaning[0];
  if (strict) return strict;
  const loose = readTemperatureHeading(text.replace(/(?<=^T)[12]/i, ''))
    ? 'supply'
    : readQualifiedHeading(text)?.meaning[0];
  return loose && isTemperature(loose) ? loose : undefined;
}

/** How many cells of a row are headings; 0 unless they are enough to head a table. */
export function headerStrength(row: Row | undefined, sheet: Sheet, choices: ColumnChoices): number {
  const cells = row ? filledCells(row).slice(0, CELLS_EXAMINED) : [];
  const texts = cells.filter((cell) => !isNumeric(cell));
  const numbers = cells.length - texts.length;
  if (texts.length < 2 || numbers >= texts.length) return 0;
  const meanings = texts.flatMap(({ text }) => meaningOf(text, sheet, choices) ?? []);
  if (meanings.some(describesMatches)) meanings.push(...texts.flatMap(({ text }) => sideOfMatch(text) ?? []));
  const enough = new Set(meanings).size >= (numbers ? Math.max(3, numbers + 1) : 2);
  return enough && meanings.some((each) => isQuantity(each) || each === 'hotSide') ? meanings.length : 0;
}

export const isUnitText = (text: string): boolean =>
  text.length <= 60 &&
  (parseUnit(unbracket(text)) !== undefined || /^[([].*[)\]]$|^[^\d#].*\/|^°/s.test(text));

const headsQuantity = (cell: Cell | undefined) =>
  isQuantity(readHeading(cell?.text ?? '')?.meaning[0] ?? 'ignored');

function isSubHeader(row: Row, main: Row): boolean {
  const holdsWords = (cell: Cell | undefined) =>
    cell && (readHeading(cell.text) ? !headsQuantity(cell) : sideOfMatch(cell.text));
  const cells = filledCells(row).filter(({ column }) => !holdsWords(main.cells[column]));
  const headed = cells.filter(({ column }) => main.cells[column]);
  if (headed.some((cell) => isNumeric(cell) || cell.problem)) return false;
  const filled = headed.filter((cell) => !isVoid(cell));
  if (!filled.length) return false;
  const explained = filled.filter(
    ({ text, column }) =>
      isUnitText(text) || readHeading(text) || readHeading(`${main.cells[column]?.text} ${text}`),
  );
  return explained.length * 2 >= filled.length;
}

/** The first column of the heading that covers a column: its own, or one merged from the left. */
export function headingStart(row: Row, column: number): number {
  const continues = (cell: Cell | undefined) => !cell || cell.spill;
  let start = column;
  while (start > 0 && continues(row.cells[start])) start--;
  return start;
}

/** Whether the row spreads the names of periods under a merged heading such as "Supply temperature". */
function isPeriodRow(row: Row, main: Row): boolean {
  const spans = new Map<number, Cell[]>();
  row.cells.forEach((cell, column) => {
    const own = headingStart(main, column);
    const start = main.cells.findIndex((each) => each?.text === main.cells[own]?.text);
    if (cell) spans.set(start, [...(spans.get(start) ?? []), cell]);
  });
  const wide = [...spans].flatMap(([start, cells]) =>
    cells.length > 1 && headsQuantity(main.cells[start]) ? [cells] : [],
  );
  const lists = wide.map((cells) => cells.map(({ text }) => text));
  const [labels] = lists;
  if (!labels || new Set(labels).size < labels.length) return false;
  if (lists.some((list) => list.join() !== labels.join())) return false;
  if (labels.every((text) => isUnitText(text) && !/\d$/.test(text))) return false;
  if (!wide[0].some(isNumeric)) return true;
  // Periods that are numbers look like data, but stand in a row that has no name.
  const isNameless = !row.cells[0] || row.cells[0] === main.cells[0];
  return isNameless && (lists.length > 1 || labels.every((text, at) => text === `${at + 1}`));
}

/** The band whose main row is `rows[at]`, and the index of the first row after it. */
export function readBand(rows: Row[], at: number, above: Row[]): { band: HeaderBand; next: number } {
  const band: HeaderBand = { above, main: rows[at], below: [] };
  let next = at + 1;
  for (; next < rows.length && next <= at + 4; next++) {
    if (!band.periodRow && isPeriodRow(rows[next], band.main)) band.periodRow = rows[next];
    else if (isSubHeader(rows[next], band.main)) band.below.push(rows[next]);
    else break;
  }
  return { band, next };
}
