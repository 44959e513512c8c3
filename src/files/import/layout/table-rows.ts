import type { Findings } from '../../findings.js';
import { filledCells, placeIn, type Row } from '../../sheets/sheet.js';
import type { ColumnMeaning } from '../meanings.js';
import { isNumeric, isVoid, parseRange } from '../vocabulary/numbers.js';
import { isQuantity } from '../vocabulary/quantities.js';
import { readKey } from './settings.js';
import { columnsOf, hasColumn, listsPairs, type Table } from './table.js';

const cellsUnder = (table: Table, row: Row, ...meanings: ColumnMeaning[]) =>
  columnsOf(table, ...meanings).map(({ index }) => row.cells[index]);

/** A row with both temperatures is a stream, whatever its name may look like. */
export function isPlainlyData(table: Table, row: Row): boolean {
  if (table.content === 'streams') {
    if (table.groups.length > 1 && readKey(filledCells(row)[0]?.text ?? '')?.key === 'duration') return false;
    const supplies = cellsUnder(table, row, 'supply');
    return supplies.some(isNumeric)
      ? cellsUnder(table, row, 'target').some(isNumeric)
      : supplies.some(parseRange);
  }
  // These tables hold free text, so only a blank row ends them.
  const adjoins = row.number === (table.lines.at(-1)?.row ?? table.headerRow).number + 1;
  if (listsPairs(table)) return adjoins;
  return table.content === 'periods' && adjoins && cellsUnder(table, row, 'duration').some(isNumeric);
}

export function isTotal(table: Table, row: Row): boolean {
  const label = row.cells.find((cell) => cell && !isNumeric(cell))?.text ?? '';
  if (listsPairs(table) || !table.lines.length) return false;
  const hasTemperature = cellsUnder(table, row, 'supply', 'target').some(isNumeric);
  if (
    table.content === 'streams' &&
    !hasTemperature &&
    /\b(sub)?totals?\b|^[Σ∑]|^(net|balance)\W*$/i.test(label)
  )
    return true;
  if (!/^(grand |sub-?)?(totals?|sum)\b/i.test(label)) return false;
  if (cellsUnder(table, row, 'kind').some((cell) => cell && cell.text !== label && isPlainlyData(table, row)))
    return false;
  return /^(grand |sub-?)?(totals?|sum)\W*$/i.test(label) || !isPlainlyData(table, row);
}

/** A row of 1, 2, 3, 4 under the header */
export function numbersColumns({ lines }: Table, row: Row): boolean {
  const cells = lines.length ? [] : filledCells(row);
  return cells.length >= 4 && cells.every(({ text }, at) => text === `${at + 1}`);
}

/** Three or more different words where a stream has its figures, with numbers below them */
export function headsOtherTable(table: Table, row: Row, next: Row | undefined): boolean {
  if (table.content !== 'streams' || !table.lines.length || row.cells.some(isNumeric)) return false;
  const figures = table.columns.filter(({ meaning }) => isQuantity(meaning));
  const words = figures.flatMap(({ index }) => {
    const cell = row.cells[index];
    return cell && !isVoid(cell) && !cell.problem ? cell.text : [];
  });
  return new Set(words).size >= 3 && next?.number === row.number + 1 && next.cells.some(isNumeric);
}

/** Whether a row is meant as data, even where its cells are at fault. */
export function isMeantAsData(table: Table, row: Row, afterGap: boolean): boolean {
  if (listsPairs(table)) return filledCells(row).length > 1;
  const figures = table.columns.filter(({ index, meaning }) => {
    const cell = row.cells[index];
    return isQuantity(meaning) && !cell?.spill && (isNumeric(cell) || cell?.problem);
  });
  // One number below the table is a footnote of some kind.
  const mayBeNote = afterGap && table.lines.length > 0 && hasColumn(table, 'target');
  if (figures.length > (mayBeNote ? 1 : 0)) return true;
  const ends = cellsUnder(table, row, 'supply', 'target').filter((cell) => !isVoid(cell) && !cell?.spill);
  return ends.length > 1 && ends.every((cell) => cell && !/\p{L}{2} \p{L}{2}|^[-=_]{4}/u.test(cell.text));
}

/** An unquoted "10,5" or "1,500" in a comma-separated file shifts every cell after it. */
export function checkForSplitNumbers(table: Table, findings: Findings): void {
  const { sheet, headerRow, lines } = table;
  if (sheet.delimiter !== ',' || sheet.transposed) return;
  const width = headerRow.cells.length;
  const exact = lines.filter(({ row }) => row.cells.length === width).length;
  for (const { row } of lines) {
    if (row.cells.length <= width || !row.cells[width - 1]) continue;
    const endsInText = !isQuantity(table.columns[width - 1].meaning);
    const intoText = endsInText && exact * 2 >= lines.length && isNumeric(row.cells[width - 1]);
    const intoBlank =
      !row.cells[width] &&
      lines.some((line) => line.row.cells.length === width && !line.row.cells[width - 1]);
    if (!isNumeric(row.cells[width]) && !intoText && !intoBlank) continue;
    const message = `The row has ${row.cells.length} cells and the header has ${width}. Put quotes round any number or name that holds a comma, or give the extra column a header.`;
    findings.fault(placeIn(sheet, row, width), message);
  }
}
