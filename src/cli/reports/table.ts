import { terminalSafe } from '../output.js';
import { decimalsFor, fixed } from './figures.js';

type Cell = string | number | null | undefined;

/** A column gets `decimals`, and more where its smallest figure needs them to show `digits` digits. */
export interface Precision {
  decimals?: number;
  digits?: number;
}

/** A line break in the header puts the unit on a line of its own. */
export type Column<Row> = [header: string, cell: (row: Row) => Cell, precision?: Precision];

export const DUTY = { decimals: 1, digits: 3 };
export const AREA = { decimals: 1, digits: 3 };
export const COST = { digits: 2 };
export const EMISSIONS = { digits: 3 };
export const TEMPERATURE = { decimals: 2 };
export const RATIO = { decimals: 3 };

const WIDE = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60]/u;
const graphemes = new Intl.Segmenter('en');

/** The cells of a terminal that a text fills */
function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...graphemes.segment(text)].reduce((width, { segment }) => width + (WIDE.test(segment) ? 2 : 1), 0);
}

/** Smaller figures are rounding, and must not lengthen a whole column. */
const NOISE = 1e-6;

function columnLines<Row>(rows: readonly Row[], column: Column<Row>, headerLines: number): string[] {
  const [header, cellOf, { decimals = 0, digits = 0 } = {}] = column;
  const cells = rows.map(cellOf);
  const figures = cells.filter((cell) => typeof cell === 'number');
  const shown = figures.reduce(
    (most, figure) =>
      digits && Math.abs(figure) > NOISE ? Math.max(most, decimalsFor(figure, digits)) : most,
    decimals,
  );
  const heading = Array.from({ length: headerLines }, (_, line) => header.split('\n')[line] ?? '');
  const body = cells.map((cell) => (typeof cell === 'number' ? fixed(cell, shown) : (cell ?? '-')));
  const texts = [...heading, ...body].map(terminalSafe);
  const width = texts.reduce((widest, text) => Math.max(widest, widthOf(text)), 0);
  const alignRight = figures.length > 0 || column[2] !== undefined;
  return texts
    .map((text) =>
      alignRight ? ' '.repeat(width - widthOf(text)) + text : text + ' '.repeat(width - widthOf(text)),
    )
    .toSpliced(headerLines, 0, '-'.repeat(width));
}

/**
 * A titled table, with figures to the right and a dash for what is null; nothing where it has no rows.
 * A column that is false is left out.
 */
export function table<Row>(title: string, rows: readonly Row[], wanted: (Column<Row> | false)[]): string {
  if (rows.length === 0) return '';
  const columns = wanted.filter((column) => column !== false);
  const headerLines = Math.max(...columns.map(([header]) => header.split('\n').length));
  const laidOut = columns.map((column) => columnLines(rows, column, headerLines));
  const lines = laidOut[0].map((_, line) => laidOut.map((column) => column[line]).join('  '));
  return [title, ...lines.map((line) => line.trimEnd())].join('\n');
}

export const bullets = (title: string, items: string[]): string =>
  items.length ? [title, ...items.map((item) => `- ${item}`)].join('\n') : '';
