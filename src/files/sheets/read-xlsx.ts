import { newBook, type Book, type OfficePackage } from './office-package.js';
import { RowGrid } from './row-grid.js';
import { columnIndex, textCell, type Cell, type ListedSheet, type Row } from './sheet.js';
import * as stored from './stored-cells.js';
import { RichText, walkXml, type Attribute } from './walk-xml.js';
import { damaged } from './zip-archive.js';

// Ready-made readers give error cells and uncalculated formulas as blanks, and know nothing of merged cells.

interface RawCell {
  type: string;
  style: number;
  hasFormula: boolean;
  value?: string;
}

const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';
const isOff = (value: string | undefined): boolean => value === '0' || value === 'false';

function readStrings(xml: Buffer | undefined): Book['strings'] {
  const strings: Book['strings'] = [];
  const item = new RichText();
  walkXml(xml, {
    open: (element) => item.open(element),
    close(element, text) {
      item.close(element, text);
      if (element === 'si') strings.push(textCell(item.take()));
    },
  });
  return strings;
}

function readStyles(xml: Buffer | undefined): Book['styles'] {
  const codes = new Map<number, string | undefined>();
  const struckFonts: boolean[] = [];
  const styles: Book['styles'] = [];
  let list = '';
  walkXml(xml, {
    open(element, attribute) {
      const id = Number(attribute('numFmtId'));
      if (element === 'fonts' || element === 'cellXfs') list = element;
      if (element === 'numFmt') codes.set(id, attribute('formatCode'));
      if (list === 'fonts' && element === 'font') struckFonts.push(false);
      if (list === 'fonts' && element === 'strike') {
        struckFonts[struckFonts.length - 1] = !isOff(attribute('val'));
      }
      if (list === 'cellXfs' && element === 'xf') {
        const isStruck = struckFonts[Number(attribute('fontId'))];
        styles.push({ display: stored.displayOf(id, codes.get(id)), isStruck });
      }
    },
    close(element) {
      if (element === list) list = '';
    },
  });
  return styles;
}

function cellOf(raw: RawCell, inline: string, book: Book): Cell | undefined {
  const { type, value = '' } = raw;
  if (type === 'inlineStr') return textCell(inline);
  if (type === 'str' && raw.value !== undefined) return textCell(value);
  if (!value.trim()) return raw.hasFormula ? stored.NO_RESULT : undefined;
  if (type === 'e') return stored.errorCell(value);
  if (type === 'b') return stored.truthCell(value === '1');
  if (type === 'd') return stored.dateCell(value);
  if (type === 's') {
    if (!(Number(value) in book.strings)) throw damaged();
    return book.strings[Number(value)];
  }
  if (!Number.isFinite(Number(value))) return textCell(value);
  const cell = stored.numberCell(Number(value), book.styles[raw.style]?.display, book.dateSystem);
  return raw.hasFormula ? { ...cell, formula: 'calculated' } : cell;
}

function addressOf(reference: string | undefined): { row: number; column: number } | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})(\d{1,7})$/i.exec(reference ?? '') ?? [];
  return letters ? { row: Number(digits), column: columnIndex(letters) } : undefined;
}

function readWorksheet(xml: Buffer | undefined, book: Book, grid: RowGrid): Row[] {
  const inline = new RichText();
  let { awaitsCalculation } = book;
  let row = { number: 0, hidden: false };
  let column = -1;
  let raw: RawCell = { type: 'n', style: 0, hasFormula: false };
  walkXml(xml, {
    open(element, attribute) {
      inline.open(element);
      if (element === 'row') {
        const number = Number(/^\d{1,7}$/.exec(attribute('r') ?? '')?.[0] ?? row.number + 1);
        row = { number, hidden: isOn(attribute('hidden')) };
        column = -1;
      } else if (element === 'c') {
        column = addressOf(attribute('r'))?.column ?? column + 1;
        raw = { type: attribute('t') ?? 'n', style: Number(attribute('s') ?? 0), hasFormula: false };
      } else if (element === 'f') raw.hasFormula = true;
      else if (element === 'sheetCalcPr') awaitsCalculation ||= isOn(attribute('fullCalcOnLoad'));
      else if (element === 'mergeCell') {
        const [from, to] = (attribute('ref') ?? '').split(':').map(addressOf);
        if (from && to) grid.merge({ top: from.row, bottom: to.row, left: from.column, right: to.column });
      }
    },
    close(element, text) {
      inline.close(element, text);
      if (element === 'v') raw.value = text;
      const cell = element === 'c' && cellOf(raw, inline.take(), book);
      if (cell) grid.put(row, column, book.styles[raw.style]?.isStruck ? { ...cell, struck: true } : cell);
    },
  });
  return awaitsCalculation ? stored.distrustFormulas(grid.rows()) : grid.rows();
}

const awaitsCalculation = (attribute: Attribute): boolean =>
  isOn(attribute('fullCalcOnLoad')) ||
  isOff(attribute('calcCompleted')) ||
  (attribute('calcMode') === 'manual' && isOff(attribute('calcOnSave')));

export function listXlsxSheets(parts: OfficePackage): ListedSheet[] {
  const book = newBook(readStrings(parts.shared('sharedStrings')), readStyles(parts.shared('styles')));
  const sheets: ListedSheet[] = [];
  walkXml(parts.workbook, {
    open(element, attribute) {
      if (element === 'workbookPr' && isOn(attribute('date1904'))) book.dateSystem = 1904;
      if (element === 'calcPr') book.awaitsCalculation = awaitsCalculation(attribute);
      if (element !== 'sheet') return;
      const [name = '', id, state = ''] = ['name', 'id', 'state'].map(attribute);
      const read = () => readWorksheet(parts.worksheet(id), book, new RowGrid(name, book.budget));
      sheets.push({ name, hidden: /hidden/i.test(state), read });
    },
  });
  return sheets;
}
