import { newBook, type Book, type OfficePackage } from './office-package.js';
import { RowGrid } from './row-grid.js';
import { textCell, type Cell, type ListedSheet, type Row } from './sheet.js';
import * as stored from './stored-cells.js';
import { damaged, guarded } from './zip-archive.js';

// Each part of an xlsb workbook is a run of records, as [MS-XLSB] lays them out.

const RECORD = {
  row: 0,
  packedNumber: 2,
  error: 3,
  truth: 4,
  number: 5,
  text: 6,
  sharedText: 7,
  textFormula: 8,
  numberFormula: 9,
  truthFormula: 10,
  errorFormula: 11,
  sharedString: 19,
  font: 43,
  numberFormat: 44,
  style: 47,
  richText: 62,
  workbookProperties: 153,
  sheet: 156,
  calculation: 157,
  merge: 176,
  cellStylesBegin: 617,
  cellStylesEnd: 618,
} as const;

/** Records 12 to 18 are records 1 to 7 without a column: each follows the cell before it. */
const SHORT_CELLS = { first: 12, last: 18, shift: 11 };

const FLAGS = {
  dates1904: 0x01,
  fullCalculationOnLoad: 0x01,
  someUncalculated: 0x10,
  struck: 0x08,
  hiddenRow: 0x10,
};

const ERRORS: Record<number, string> = {
  0: '#NULL!',
  7: '#DIV/0!',
  15: '#VALUE!',
  23: '#REF!',
  29: '#NAME?',
  36: '#NUM!',
};

/** A record starts with its type and its length, each in bytes of seven bits. */
function walkRecords(bytes: Buffer | undefined, visit: (type: number, data: Buffer) => void): void {
  if (!bytes) return;
  let at = 0;
  const next = (mostBytes: number) => {
    let value = 0;
    for (let count = 0; count < mostBytes; count++) {
      const byte = bytes.readUInt8(at++);
      value |= (byte & 0x7f) << (7 * count);
      if (byte < 0x80) break;
    }
    return value;
  };
  guarded(() => {
    while (at < bytes.length) {
      const [type, length] = [next(2), next(4)];
      if (at + length > bytes.length) throw damaged();
      visit(type, bytes.subarray(at, (at += length)));
    }
  });
}

const NO_TEXT = 0xffffffff;

/** A count of UTF-16 units, then the units. Gives the offset after them too. */
function textAt(data: Buffer, at: number): [text: string, end: number] {
  const count = data.readUInt32LE(at);
  const end = at + 4 + (count === NO_TEXT ? 0 : 2 * count);
  if (end > data.length) throw damaged();
  return [data.toString('utf16le', at + 4, end), end];
}

/** Thirty bits of an integer or of a double. Bit 1 says which, and bit 0 divides by 100. */
function unpackNumber(packed: number): number {
  const double = Buffer.alloc(8);
  double.writeInt32LE(packed & ~3, 4);
  const value = packed & 2 ? packed >> 2 : double.readDoubleLE();
  return packed & 1 ? value / 100 : value;
}

function readStrings(bytes: Buffer | undefined): Book['strings'] {
  const strings: Book['strings'] = [];
  walkRecords(bytes, (type, data) => {
    if (type === RECORD.sharedString) strings.push(textCell(textAt(data, 1)[0]));
  });
  return strings;
}

function readStyles(bytes: Buffer | undefined): Book['styles'] {
  const codes = new Map<number, string>();
  const struckFonts: boolean[] = [];
  const styles: Book['styles'] = [];
  let areOfCells = false;
  walkRecords(bytes, (type, data) => {
    if (type === RECORD.numberFormat) codes.set(data.readUInt16LE(0), textAt(data, 2)[0]);
    else if (type === RECORD.font) struckFonts.push(Boolean(data.readUInt16LE(2) & FLAGS.struck));
    else if (type === RECORD.cellStylesBegin || type === RECORD.cellStylesEnd) {
      areOfCells = type === RECORD.cellStylesBegin;
    } else if (type === RECORD.style && areOfCells) {
      const [format, font] = [data.readUInt16LE(2), data.readUInt16LE(4)];
      styles.push({ display: stored.displayOf(format, codes.get(format)), isStruck: struckFonts[font] });
    }
  });
  return styles;
}

function cellOf(
  type: number,
  value: Buffer,
  display: stored.Display | undefined,
  book: Book,
): Cell | undefined {
  const shown = (number: number) => stored.numberCell(number, display, book.dateSystem);
  switch (type) {
    case RECORD.packedNumber:
      return shown(unpackNumber(value.readInt32LE()));
    case RECORD.number:
      return shown(value.readDoubleLE());
    case RECORD.numberFormula:
      return { ...shown(value.readDoubleLE()), formula: 'calculated' };
    case RECORD.error:
    case RECORD.errorFormula:
      return stored.errorCell(ERRORS[value.readUInt8()] ?? '#N/A');
    case RECORD.truth:
    case RECORD.truthFormula:
      return stored.truthCell(value.readUInt8() !== 0);
    case RECORD.text:
    case RECORD.textFormula:
    case RECORD.richText:
      return textCell(textAt(value, type === RECORD.richText ? 1 : 0)[0]);
    case RECORD.sharedText:
      if (value.readUInt32LE() >= book.strings.length) throw damaged();
      return book.strings[value.readUInt32LE()];
    default:
      return undefined;
  }
}

function readWorksheet(bytes: Buffer | undefined, book: Book, grid: RowGrid): Row[] {
  let row = { number: 0, hidden: false };
  let column = -1;
  walkRecords(bytes, (type, data) => {
    if (type === RECORD.row) {
      row = { number: data.readUInt32LE(0) + 1, hidden: Boolean(data.readUInt8(11) & FLAGS.hiddenRow) };
      column = -1;
    } else if (type === RECORD.merge) {
      const [top, bottom, left, right] = [0, 4, 8, 12].map((at) => data.readUInt32LE(at));
      grid.merge({ top: top + 1, bottom: bottom + 1, left, right });
    } else if (type <= SHORT_CELLS.last || type === RECORD.richText) {
      const isShort = type >= SHORT_CELLS.first && type <= SHORT_CELLS.last;
      column = isShort ? column + 1 : data.readUInt32LE(0);
      const styled = isShort ? data : data.subarray(4);
      const style = book.styles[styled.readUIntLE(0, 3)];
      const cell = cellOf(
        isShort ? type - SHORT_CELLS.shift : type,
        styled.subarray(4),
        style?.display,
        book,
      );
      if (cell) grid.put(row, column, style?.isStruck ? { ...cell, struck: true } : cell);
    }
  });
  return book.awaitsCalculation ? stored.distrustFormulas(grid.rows()) : grid.rows();
}

export function listXlsbSheets(parts: OfficePackage): ListedSheet[] {
  const book = newBook(readStrings(parts.shared('sharedStrings')), readStyles(parts.shared('styles')));
  const sheets: ListedSheet[] = [];
  walkRecords(parts.workbook, (type, data) => {
    if (type === RECORD.workbookProperties && data.readUInt8() & FLAGS.dates1904) book.dateSystem = 1904;
    if (type === RECORD.calculation) {
      book.awaitsCalculation = Boolean(data[24] & (FLAGS.fullCalculationOnLoad | FLAGS.someUncalculated));
    }
    if (type !== RECORD.sheet) return;
    const [id, end] = textAt(data, 8);
    const [name] = textAt(data, end);
    const read = () => readWorksheet(parts.worksheet(id), book, new RowGrid(name, book.budget));
    sheets.push({ name, hidden: data.readUInt32LE(0) !== 0, read });
  });
  return sheets;
}
