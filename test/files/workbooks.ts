import { strToU8, zipSync } from 'fflate';
import { file } from './tables.js';

// Workbooks written by hand, from [MS-XLSB] and from OpenDocument 1.3, part 3.

const zip = (name: string, parts: Record<string, Uint8Array>) =>
  file(name, zipSync(parts, { level: 1, mtime: '2020-01-01' }));

const words = (...numbers: number[]) => Buffer.from(Uint32Array.from(numbers).buffer);
const double = (number: number) => Buffer.from(Float64Array.of(number).buffer);
const wide = (text: string) => Buffer.concat([words(text.length), Buffer.from(text, 'utf16le')]);
const sevenBits = (value: number) =>
  value < 128 ? [value] : [(value & 127) | 128, ...sevenBits(value >> 7)];

function record(type: number, ...fields: Buffer[]): Buffer {
  const data = Buffer.concat(fields);
  return Buffer.concat([Buffer.from([...sevenBits(type), ...sevenBits(data.length)]), data]);
}

type BinaryCell = string | number | { date: number } | { formula: number } | { hundredths: number } | null;

function binaryCell(cell: BinaryCell, column: number): Buffer[] {
  if (cell === null) return [];
  if (typeof cell === 'string') return [record(6, words(column, 0), wide(cell))];
  if (typeof cell === 'number') return [record(5, words(column, 0), double(cell))];
  if ('date' in cell) return [record(5, words(column, 1), double(cell.date))];
  if ('formula' in cell) return [record(9, words(column, 0), double(cell.formula))];
  return [record(2, words(column, 0, (cell.hundredths << 2) | 3))];
}

export function xlsb(rows: BinaryCell[][], { dates1904 = false, uncalculated = false } = {}) {
  const links = (...pairs: [type: string, target: string][]) => {
    const each = pairs.map(
      ([type, target]) => `<Relationship Id="${type}" Type="r/${type}" Target="${target}"/>`,
    );
    return strToU8(`<Relationships>${each.join('')}</Relationships>`);
  };
  const style = (format: number) => record(47, words(format << 16, 0));
  return zip('plant.xlsb', {
    '_rels/.rels': links(['officeDocument', 'xl/workbook.bin']),
    'xl/_rels/workbook.bin.rels': links(['worksheet', 'sheet.bin'], ['styles', 'styles.bin']),
    'xl/workbook.bin': Buffer.concat([
      record(153, words(Number(dates1904))),
      record(156, words(0, 1), wide('worksheet'), wide('Streams')),
      record(157, words(0, 0, 0, 0, 0, 0, Number(uncalculated))),
    ]),
    'xl/styles.bin': Buffer.concat([record(617), style(0), style(14), record(618)]),
    'xl/sheet.bin': Buffer.concat(
      rows.flatMap((row, at) => [record(0, words(at, 0, 0)), ...row.flatMap(binaryCell)]),
    ),
  });
}

type OpenCell = string | number | { attributes: string; shown?: string };

function openCell(cell: OpenCell): string {
  if (typeof cell === 'string') return openCell({ attributes: 'office:value-type="string"', shown: cell });
  if (typeof cell === 'number')
    return openCell({ attributes: `office:value-type="float" office:value="${cell}"`, shown: 'rounded' });
  const content = cell.shown === undefined ? '' : `<text:p>${cell.shown}</text:p>`;
  return `<table:table-cell ${cell.attributes}>${content}</table:table-cell>`;
}

/** The last row is written once, with the count `repeats`. Empty rows fill the sheet, as spreadsheets write them. */
export function ods(rows: OpenCell[][], repeats = 1) {
  const row = (cells: OpenCell[], count: number) =>
    `<table:table-row table:number-rows-repeated="${count}">${cells.map(openCell).join('')}</table:table-row>`;
  const filled = rows.map((cells, at) => row(cells, at === rows.length - 1 ? repeats : 1));
  const rest = row([{ attributes: 'table:number-columns-repeated="16384"' }], 1_048_000);
  return zip('plant.ods', {
    mimetype: strToU8('application/vnd.oasis.opendocument.spreadsheet'),
    'content.xml': strToU8(
      `<office:document-content><table:table table:name="Streams">${filled.join('')}${rest}</table:table></office:document-content>`,
    ),
  });
}
