import { columnIndex, filledCells, type Row, type Sheet } from '../../sheets/sheet.js';
import { isNumeric } from '../vocabulary/numbers.js';
import { isSize, isTemperature } from '../vocabulary/quantities.js';
import type { LayoutContext } from './column-choices.js';
import { groupColumns } from './group-columns.js';
import { headerStrength, readBand, type HeaderBand } from './header-band.js';
import { reportLeftOut, Titles } from './loose-rows.js';
import { readMatchMatrix } from './match-matrix.js';
import { readColumns } from './read-columns.js';
import { readSettings, type Setting } from './settings.js';
import { describesMatches } from './settle-headings.js';
import { headsOtherTable, isMeantAsData, isPlainlyData, isTotal, numbersColumns } from './table-rows.js';
import { hasColumn, type Column, type Table } from './table.js';

/** After this many rows that belong to no table, the rest of a sheet is taken to hold none. */
const PATIENCE = 500;

const MOST_NOTES = 30;

function contentOf(columns: Column[]): Table['content'] {
  if (hasColumn({ columns }, 'hotSide')) {
    return columns.some(({ meaning }) => describesMatches(meaning)) ? 'matches' : 'forbiddenMatches';
  }
  if (columns.some(({ meaning }) => isTemperature(meaning) || isSize(meaning))) return 'streams';
  if (hasColumn({ columns }, 'areaCoefficient', 'areaExponent', 'fixedCost')) return 'costs';
  return hasColumn({ columns }, 'duration', 'endTime') ? 'periods' : 'streams';
}

/** Finds the tables, titles and settings of one sheet, from top to bottom. */
export class SheetScan {
  readonly tables: Table[] = [];
  readonly settings: Setting[] = [];
  /** The table to which the next rows may belong */
  private open: Table | undefined;
  private readonly titles = new Titles();
  /** The rows since the last row of data that are neither data nor settings */
  private loose: Row[] = [];
  private readonly notes: Row[] = [];

  constructor(
    readonly sheet: Sheet,
    private readonly context: LayoutContext,
  ) {
    const { rows } = sheet;
    let at = 0;
    while (at < rows.length && this.loose.length < PATIENCE) at = this.step(at);
    this.loose = this.loose.concat(rows.slice(at));
    if (!this.tables.length) this.openLetteredTable();
    if (this.tables.length) reportLeftOut(this.loose, sheet, context.findings);
  }

  private strength(at: number): number {
    return headerStrength(this.sheet.rows[at], this.sheet, this.context.choices);
  }

  private step(at: number): number {
    const [table, row] = [this.open, this.sheet.rows[at]];
    const strength = table && isPlainlyData(table, row) ? 0 : this.strength(at);
    const matrix = strength ? undefined : readMatchMatrix(this.sheet, at);
    if (matrix) {
      this.tables.push(matrix.table);
      this.open = undefined;
      return matrix.next;
    }
    if (!strength) this.readRow(at);
    else if (strength < this.strength(at + 1)) this.loose.push(row);
    else {
      const { band, next } = readBand(this.sheet.rows, at, this.loose.slice(-2).reverse());
      this.openTable(band);
      return next;
    }
    return at + 1;
  }

  private readRow(at: number): void {
    const { sheet } = this;
    const [table, row] = [this.open, sheet.rows[at]];
    if (table && isTotal(table, row)) return reportLeftOut([row], sheet, this.context.findings, 'is a total');
    if (table && numbersColumns(table, row)) {
      return reportLeftOut([row], sheet, this.context.findings, 'numbers the columns');
    }
    if (table && isPlainlyData(table, row)) return this.addLine(table, row);

    const { settings, rest } = readSettings(sheet, row);
    const afterGap = row.number > (sheet.rows[at - 1]?.number ?? 0) + 1 || this.loose.length > 0;
    const startsWithData = rest[0]?.column === filledCells(row)[0]?.column;
    if (table && afterGap && headsOtherTable(table, row, sheet.rows.at(at + 1))) this.open = undefined;
    else if (table && startsWithData && isMeantAsData(table, row, afterGap)) return this.addLine(table, row);
    this.settings.push(...settings);
    const left = new Set(rest.map(({ column }) => column));
    const cells = row.cells.map((cell, column) => (cell?.spill || left.has(column) ? cell : undefined));
    if (left.size) this.loose.push({ ...row, cells });
    if (left.size && this.notes.length < MOST_NOTES) this.notes.push({ ...row, cells });
  }

  private takeTitles(): Row[] {
    return this.loose.splice(0).filter((row) => !this.titles.read(row));
  }

  private addLine(table: Table, row: Row): void {
    reportLeftOut(this.takeTitles(), this.sheet, this.context.findings);
    if (this.titles.overResults && this.tables.some(({ lines }) => lines.length)) {
      return reportLeftOut([row], this.sheet, this.context.findings, 'stands under a title of results');
    }
    table.lines.push({ row, section: this.titles.section, role: this.titles.role });
    const isFree = (index: number) => {
      const { header, meaning = 'ignored' } = table.columns[index] ?? {};
      return !header && meaning === 'ignored';
    };
    this.settings.push(...readSettings(this.sheet, row, isFree).settings);
  }

  /** "ΔTmin | 10" to the right of a header is no part of it. */
  private withoutSettings(main: Row): Row {
    const firstNumber = main.cells.findIndex(isNumeric);
    if (firstNumber < 1) return main;
    const { settings } = readSettings(this.sheet, main, (column) => column >= firstNumber - 1);
    this.settings.push(...settings);
    return settings.length
      ? { ...main, cells: main.cells.map((cell, at) => (at < firstNumber - 1 ? cell : undefined)) }
      : main;
  }

  private openTable(whole: HeaderBand): void {
    const { sheet, context } = this;
    const band = { ...whole, main: this.withoutSettings(whole.main) };
    const columns = readColumns(sheet, band, context);
    const groups = groupColumns(columns, sheet, band, context.findings);
    this.tables.push({
      sheet,
      headerRow: band.main,
      content: contentOf(columns),
      columns,
      groups,
      lines: [],
      notes: this.notes,
    });
    this.open = this.tables.at(-1);
    this.titles.startTable();
    if (groups.length > 1) this.loose = this.loose.filter((row) => !band.above.includes(row));
    reportLeftOut(
      this.takeTitles().filter((row) => row.cells.some(isNumeric)),
      sheet,
      context.findings,
    );
  }

  /** With columns given by their letters, the table starts at the first row with a supply temperature. */
  private openLetteredTable(): void {
    const { rows } = this.sheet;
    const supply = this.context.choices.on(this.sheet).find(({ meaning }) => meaning === 'supply');
    const letters = /^@?([A-Z]{1,3})(?:(?<=^@.*)\d+)?$/.exec(supply?.column ?? '')?.[1];
    const index = letters ? columnIndex(letters) : -1;
    const first = rows.findIndex((row) => isNumeric(row.cells[index]));
    if (first < 0) return;
    const heading = rows.slice(Math.max(0, first - 2), first).filter((row) => row.cells[index]);
    const [main = { number: rows[first].number, cells: [] }, ...below] = heading;
    const cells = Array.from(
      { length: Math.max(rows[first].cells.length, main.cells.length) },
      (_, at) => main.cells[at],
    );
    this.loose = [];
    this.openTable({ above: [], main: { ...main, cells }, below });
    for (let at = first; at < rows.length; at++) this.readRow(at);
  }
}
