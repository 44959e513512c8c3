import { LIMITS } from '../../../engine/model/limits.js';
import { filledCells, type Row, type Sheet } from '../../sheets/sheet.js';
import { readHeading } from '../vocabulary/heading.js';
import { isNumeric, isVoid } from '../vocabulary/numbers.js';
import { describesMatches } from './settle-headings.js';
import type { Column, Line, Table } from './table.js';

/**
 * A grid of overall coefficients or piping costs, with names along its top and down its side, as a table of pairs.
 * `rows[at]` is its top; its label stands in the corner, or alone in the row above.
 */
export function readMatchMatrix(sheet: Sheet, at: number): { table: Table; next: number } | undefined {
  const { rows } = sheet;
  const [top, below] = [rows[at], rows.at(at + 1)];
  const side = below && filledCells(below).at(0);
  if (!side || top.cells.some(isNumeric) || !below.cells.some(isNumeric)) return undefined;
  const above = at ? filledCells(rows[at - 1]) : [];
  const [found] = [top.cells[side.column], above.length === 1 ? above[0] : undefined].flatMap((cell) => {
    const heading = cell && readHeading(cell.text);
    return heading && describesMatches(heading.meaning[0]) ? { ...heading, cell } : [];
  });
  const names = filledCells(top).filter(({ column }) => column > side.column);
  if (!found || !names.length) return undefined;

  const isOfGrid = (row: Row | undefined, index: number) =>
    row?.number === rows[index - 1].number + 1 &&
    filledCells(row)[0]?.column === side.column &&
    names.every(({ column }) => isVoid(row.cells[column]) || isNumeric(row.cells[column]));
  const lines: Line[] = [];
  let next = at + 1;
  for (; isOfGrid(rows.at(next), next) && lines.length <= LIMITS.matches; next++) {
    const { cells } = rows[next];
    for (const name of names.filter(({ column }) => /[1-9]/.test(cells[column]?.text ?? ''))) {
      const row = { ...rows[next], cells: [cells[side.column], name, cells[name.column]] };
      lines.push({ row, section: {}, role: {} });
    }
  }
  if (!lines.length) return undefined;
  const columns: Column[] = [
    { index: 0, header: '', meaning: 'hotSide' },
    { index: 1, header: '', meaning: 'coldSide' },
    { index: 2, header: found.cell.text, meaning: found.meaning[0], unit: found.unit },
  ];
  const headerRow = { ...top, cells: [undefined, undefined, found.cell] };
  return {
    table: {
      sheet,
      headerRow,
      content: 'matches',
      columns,
      groups: [{ columns }],
      lines,
      notes: [],
      isGrid: true,
    },
    next,
  };
}
