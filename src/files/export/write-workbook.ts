import type { Blob } from 'node:buffer';
import type { Stream } from 'node:stream';
import writeExcelFile, { type Feature } from 'write-excel-file/node';
import { writeText } from '../sheets/cell-text.js';
import { asFigure, type Figure, type Page, type PageRow } from './page.js';

const STYLES = {
  title: { fontWeight: 'bold', fontSize: 14 },
  header: {
    fontWeight: 'bold',
    backgroundColor: '#DDE5EE',
    bottomBorderStyle: 'thin',
    wrap: true,
    alignVertical: 'center',
    // Two lines; not every spreadsheet makes room for wrapped text by itself.
    height: 32,
  },
  label: { fontWeight: 'bold' },
  note: { textColor: '#444444' },
  governing: { fontWeight: 'bold', backgroundColor: '#FFF2CC' },
} as const;

/** Prints each sheet one page wide. A landscape sheet, which is a long table, takes as many pages as it needs. */
const FIT_TO_WIDTH: Feature<Stream | Buffer | Blob> = {
  files: {
    transform: {
      'xl/worksheets/sheet{id}.xml': {
        transformElementAttributes: (tag, attributes) =>
          tag === 'pageSetup' ? { ...attributes, fitToHeight: 0 } : attributes,
        // The schema wants sheetPr as the first child.
        transform: (xml) =>
          xml.replace(/<worksheet[^>]*>/, '$&<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>'),
      },
    },
  },
};

const LONGEST_SHEET_NAME = 31;

/** Excel wants sheet names short, different in any letter case, and free of some characters. */
function sheetNames(pages: Page[]): string[] {
  const taken = new Set(['history']);
  return pages.map(({ name }) => {
    const safe = name.replace(/[\\/?*[\]:'"<>&\p{C}]|_(?=x[\da-f]{4}_)/giu, ' ').trim() || 'Sheet';
    for (let count = 1; ; count++) {
      const suffix = count > 1 ? ` (${count})` : '';
      const stem = safe.slice(0, LONGEST_SHEET_NAME - suffix.length).replace(/\p{Surrogate}$/u, '');
      const candidate = stem.trimEnd() + suffix;
      if (taken.has(candidate.toLowerCase())) continue;
      taken.add(candidate.toLowerCase());
      return candidate;
    }
  });
}

function cellOf({ value, format, style, isWritten }: Figure, alignRight: boolean, column: number) {
  // The indent keeps a text clear of a number to its left.
  const indent = column > 0 && typeof value === 'string' ? { align: 'left' as const, indent: 1 } : {};
  const look = { ...(style && STYLES[style]), ...(alignRight ? { align: 'right' as const } : indent) };
  if (typeof value === 'number')
    return Number.isFinite(value) ? { ...look, type: Number, value, format } : null;
  if (typeof value !== 'string') return style ? look : null;
  // The text format keeps the cell text after it has been edited too, but hides long texts in Excel.
  const text = isWritten ? value : writeText(value, { guardFormulas: false });
  return {
    ...look,
    type: String,
    value: text,
    format: /^[=+\-@]/.test(text) && text.length < 255 ? '@' : undefined,
  };
}

/** In characters. Titles, notes and the last text of a row may run over their neighbours. */
function widthOf(rows: PageRow[], column: number): number {
  return rows.reduce((widest, row) => {
    const { value, style, format } = asFigure(row[column]);
    if (style === 'title' || style === 'note' || value === null || value === undefined) return widest;
    const text = typeof value === 'number' ? value.toFixed(format ? 4 : 2) : value;
    const length =
      style === 'header'
        ? Math.max(text.length * 0.65, ...text.split(' ').map((word) => word.length))
        : text.length;
    return Math.max(widest, Math.min(48, length * 1.1 + 2));
  }, 10);
}

/** A header stands on the same side as the numbers under it. */
const headsNumbers = (rows: PageRow[], at: number, column: number): boolean => {
  const { value, format } = asFigure(rows[at + 1]?.[column]);
  return asFigure(rows[at][column]).style === 'header' && (typeof value === 'number' || format !== undefined);
};

export async function writeWorkbook(pages: Page[]): Promise<Uint8Array> {
  const names = sheetNames(pages);
  const sheets = pages.map(({ rows, frozenRows, landscape, alignValues }, index) => ({
    sheet: names[index],
    data: rows.map((row, at) =>
      row.map((cell, column) =>
        cellOf(asFigure(cell), alignValues ? column > 0 : headsNumbers(rows, at, column), column),
      ),
    ),
    columns: Array.from(
      { length: rows.reduce((most, row) => Math.max(most, row.length), 0) },
      (_, column) => ({
        width: widthOf(rows, column),
      }),
    ),
    stickyRowsCount: frozenRows,
    ...(landscape && { orientation: 'landscape' as const }),
  }));
  const options = { fontFamily: 'Calibri', fontSize: 11, features: [FIT_TO_WIDTH] };
  return new Uint8Array(await writeExcelFile(sheets, options).toBuffer());
}
