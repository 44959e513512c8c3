import type { Cell, Row } from './sheet.js';

// What a workbook stores, as cells. A spreadsheet in another language turns a typed 10.2 into the 10th of February.

export type Display = 'number' | 'date' | 'time';

export interface CellStyle {
  display: Display;
  isStruck?: boolean;
}

const SECONDS_IN_DAY = 86_400;
const DAYS_BEFORE_1970 = { 1900: 25_569, 1904: 24_107 };

export type DateSystem = keyof typeof DAYS_BEFORE_1970;

/** ECMA-376 part 1, 18.8.30. Those from 27 on are East Asian and Thai, and no workbook spells them out. */
const BUILT_IN: [first: number, last: number, Display][] = [
  [14, 17, 'date'],
  [18, 21, 'time'],
  [22, 22, 'date'],
  [27, 31, 'date'],
  [32, 33, 'time'],
  [34, 36, 'date'],
  [45, 47, 'time'],
  [50, 58, 'date'],
  [71, 74, 'date'],
  [75, 76, 'time'],
  [77, 77, 'date'],
  [78, 80, 'time'],
  [81, 81, 'date'],
];

/** How a number format shows a number. `code` is undefined for a built-in one. */
export function displayOf(id: number, code: string | undefined): Display {
  if (code === undefined) return BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? 'number';
  const symbols = code.slice(0, 255).replace(/"[^"]*"|\[(?![hms]+\])[^\]]*\]|[\\_*].|standard|general/gi, '');
  if (/[dy]|mmm/i.test(symbols)) return 'date';
  if (/[#?]|(?<!s\.0*)0/i.test(symbols)) return 'number';
  if (/[hs]|\[m/i.test(symbols)) return 'time';
  return /m/i.test(symbols) ? 'date' : 'number';
}

export const plainNumber = (number: number): Cell => ({ text: String(number), number });

/** The time of day is kept, so that two periods of one day keep two names. */
export function dateCell(iso: string): Cell {
  const clock = /T(\d\d:\d\d)/.exec(iso)?.[1] ?? '00:00';
  return {
    text: iso.slice(0, 10) + (clock === '00:00' ? '' : ` ${clock}`),
    problem: 'is formatted as a date',
  };
}

export function timeCell(seconds: number): Cell {
  const whole = Math.round(seconds);
  const [minutes, rest] = [Math.floor(whole / 60) % 60, whole % 60].map((part) => `${part}`.padStart(2, '0'));
  const text = `${Math.floor(whole / 3600)}:${minutes}${whole % 60 ? `:${rest}` : ''}`;
  return { text, problem: 'is formatted as a time' };
}

export function numberCell(number: number, display: Display | undefined, system: DateSystem): Cell {
  if (!Number.isFinite(number)) return errorCell('#NUM!');
  if (display === 'time' && number >= 0) return timeCell(number * SECONDS_IN_DAY);
  if (display !== 'date') return plainNumber(number);
  // The 1900 system counts a 29 February 1900.
  const days = number - DAYS_BEFORE_1970[system] + (system === 1900 && number < 60 ? 1 : 0);
  const date = new Date(Math.round(days * SECONDS_IN_DAY) * 1000);
  return Number.isNaN(date.getTime()) ? plainNumber(number) : dateCell(date.toISOString());
}

export const errorCell = (text: string): Cell => ({ text, problem: 'is a formula error' });

export const truthCell = (value: boolean): Cell => ({ text: value ? 'TRUE' : 'FALSE' });

const RECALCULATE = 'open the workbook in a spreadsheet, recalculate all of it and save it';

export const NO_RESULT: Cell = { text: '=…', problem: `is a formula with no stored result; ${RECALCULATE}` };

const NEVER_CALCULATED: Cell = {
  text: '=…',
  problem: `is a formula that was never calculated; ${RECALCULATE}`,
};

/** Programs that cannot calculate store 0 for each formula, and ask the spreadsheet to calculate on opening. */
export function distrustFormulas(rows: Row[]): Row[] {
  const distrusted = (cell: Cell | undefined): Cell | undefined => {
    if (!cell?.formula) return cell;
    return cell.number === 0 ? { ...NEVER_CALCULATED, spill: cell.spill } : { ...cell, formula: 'stale' };
  };
  return rows.map((row) => ({ ...row, cells: row.cells.map(distrusted) }));
}
