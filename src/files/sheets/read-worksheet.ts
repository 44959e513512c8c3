import type { Place } from '../file-fault.js';
import { checkExtent, columnIndex, textCell, type Cell, type Row } from './sheet.js';
import { RichText, walkXml } from './walk-xml.js';
import { damaged } from './zip-archive.js';

/** What all the sheets of a workbook share. */
export interface WorkbookParts {
  strings: (Cell | undefined)[];
  styles: ({ isDate: boolean; isStruck?: boolean } | undefined)[];
  cellCount: number;
}

interface RawCell {
  type: string;
  style: number;
  hasFormula: boolean;
  value?: string;
}

const DAYS_FROM_1900_TO_1970 = 25569;

function numberCell(value: string, isDate: boolean): Cell | undefined {
  const number = Number(value);
  if (!Number.isFinite(number)) return textCell(value);
  // A spreadsheet in another language turns a typed 10.2 into the 10th of February.
  const date = new Date(isDate ? (number - DAYS_FROM_1900_TO_1970) * 86_400_000 : NaN);
  if (Number.isNaN(date.getTime())) return { text: String(number), number };
  return { text: date.toISOString().slice(0, 10), problem: 'is formatted as a date' };
}

function cellOf(raw: RawCell, inline: string, parts: WorkbookParts): Cell | undefined {
  const { type, value = '' } = raw;
  if (type === 'inlineStr') return textCell(inline);
  if (type === 'str' && raw.value !== undefined) return textCell(value);
  if (!value.trim()) {
    const problem = 'is a formula with no stored result; open the workbook in a spreadsheet and save it';
    return raw.hasFormula ? { text: '=…', problem } : undefined;
  }
  if (type === 'e') return { text: value, problem: 'is a formula error' };
  if (type === 'b') return { text: value === '1' ? 'TRUE' : 'FALSE' };
  if (type === 'd') return { text: value.slice(0, 10), problem: 'is formatted as a date' };
  if (type !== 's') return numberCell(value, parts.styles[raw.style]?.isDate ?? false);
  if (!(Number(value) in parts.strings)) throw damaged();
  return parts.strings[Number(value)];
}

function addressOf(reference: string | undefined): { row: number; column: number } | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})(\d{1,7})$/i.exec(reference ?? '') ?? [];
  return letters ? { row: Number(digits), column: columnIndex(letters) } : undefined;
}

/** A merged cell's value holds for every cell that it covers. */
function spreadMerged(range: string, rows: Map<number, Row>, grow: (row: Row, width: number) => void): void {
  const [from, to] = range.split(':').map(addressOf);
  const source = from && rows.get(from.row)?.cells[from.column];
  if (!source || !to) return;
  const lastColumn = Math.min(to.column, from.column + 255);
  for (let at = from.row, row = rows.get(at); row && at <= to.row; row = rows.get(++at)) {
    grow(row, lastColumn + 1);
    for (let column = from.column; column <= lastColumn; column++) {
      row.cells[column] = column > from.column ? { ...source, spill: true } : source;
    }
  }
}

export function readWorksheet(xml: Buffer, parts: WorkbookParts, place: Place): Row[] {
  const rows = new Map<number, Row>();
  const merged: string[] = [];
  const inline = new RichText();
  let row: Row = { number: 0, cells: [] };
  let column = -1;
  let raw: RawCell = { type: 'n', style: 0, hasFormula: false };

  const grow = ({ number, cells }: Row, columns: number) => {
    parts.cellCount += Math.max(1, columns - cells.length);
    checkExtent({ rows: rows.size, columns, cells: parts.cellCount }, { ...place, row: number });
  };
  walkXml(xml, {
    open(element, attribute) {
      inline.open(element);
      if (element === 'row') {
        const number = Number(/^\d{1,7}$/.exec(attribute('r') ?? '')?.[0] ?? row.number + 1);
        row = rows.get(number) ?? { number, cells: [], hidden: /^(1|true)$/.test(attribute('hidden') ?? '') };
        column = -1;
      } else if (element === 'c') {
        column = addressOf(attribute('r'))?.column ?? column + 1;
        raw = { type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0), hasFormula: false };
      } else if (element === 'f') raw.hasFormula = true;
      else if (element === 'mergeCell') merged.push(attribute('ref') ?? '');
    },
    close(element, text) {
      inline.close(element, text);
      if (element === 'v') raw.value = text;
      const cell = element === 'c' && cellOf(raw, inline.take(), parts);
      if (!cell) return;
      rows.set(row.number, row);
      grow(row, column + 1);
      row.cells[column] = parts.styles[raw.style]?.isStruck ? { ...cell, struck: true } : cell;
    },
  });
  for (const range of merged) spreadMerged(range, rows, grow);
  return [...rows.values()]
    .map((each) => ({ ...each, cells: Array.from(each.cells) }))
    .sort((a, b) => a.number - b.number);
}
