import { checkExtent, type Cell, type Row } from './sheet.js';

/** From 1 for rows and from 0 for columns, both ends included */
export interface CellRange {
  top: number;
  bottom: number;
  left: number;
  right: number;
}

/** The cells of all the sheets of a file count towards one limit. */
export interface CellBudget {
  used: number;
}

const WIDEST_MERGE = 256;

/** Gathers the cells of one sheet, within the limits, whatever the format of its workbook. */
export class RowGrid {
  private readonly byNumber = new Map<number, Row>();
  private readonly merged: CellRange[] = [];

  constructor(
    private readonly sheet: string,
    private readonly budget: CellBudget,
  ) {}

  put({ number, hidden }: Omit<Row, 'cells'>, column: number, cell: Cell): void {
    const row = this.byNumber.get(number) ?? { number, hidden, cells: [] };
    this.byNumber.set(number, row);
    this.grow(row, column + 1);
    row.cells[column] = cell;
  }

  merge(range: CellRange): void {
    this.merged.push(range);
  }

  rows(): Row[] {
    for (const range of this.merged.splice(0)) this.spread(range);
    return [...this.byNumber.values()]
      .map((row) => ({ ...row, cells: Array.from(row.cells) }))
      .sort((a, b) => a.number - b.number);
  }

  private grow({ number, cells }: Row, columns: number): void {
    this.budget.used += Math.max(1, columns - cells.length);
    const extent = { rows: this.byNumber.size, columns, cells: this.budget.used };
    checkExtent(extent, { sheet: this.sheet, row: number });
  }

  /** A merged cell's value holds for every cell that it covers. */
  private spread({ top, bottom, left, right }: CellRange): void {
    const source = this.byNumber.get(top)?.cells[left];
    if (!source) return;
    const last = Math.min(right, left + WIDEST_MERGE - 1);
    for (let at = top, row = this.byNumber.get(at); row && at <= bottom; row = this.byNumber.get(++at)) {
      this.grow(row, last + 1);
      for (let column = left; column <= last; column++) {
        row.cells[column] = column > left ? { ...source, spill: true } : source;
      }
    }
  }
}
