import { CsvError, parse, type Options } from 'csv-parse/sync';
import { checkExtent, columnLetters, textCell, UnreadableFile, type Row, type Sheet } from './sheet.js';

const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 100_000;

/** The right delimiter is the one that cuts out the most numbers; decimal commas cut out few. */
function detectDelimiter(text: string): string {
  const lines = text.slice(0, SAMPLE_LENGTH).split(/[\r\n]+/);
  const scores = DELIMITERS.map((delimiter) => {
    const fields = lines
      .map((line) => line.replace(/"[^"]*"/g, (quoted) => quoted.slice(1, -1).replaceAll(delimiter, '')))
      .flatMap((line) => (line.includes(delimiter) ? line.split(delimiter) : []));
    const numbers = fields.filter((field) => /^[-+]?\d[\d.,]*(?: ?[^\d\t;,|]{1,9})?$/.test(field.trim()));
    return numbers.length + fields.length / SAMPLE_LENGTH / 2;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** Columns lined up with spaces become tab-separated, unless a blank cell leaves open which is which. */
function fromAligned(text: string): string {
  if (/[\t;|"]|,(?!\d)/.test(text) || text.length > SAMPLE_LENGTH) return text;
  const lines = text.split(/\r\n?|\n/).map((line) => line.trim());
  for (const gap of [/ {2,}/, / +(?![ ([])/]) {
    const rows = lines.map((line) => line.split(gap));
    const first = rows.findIndex((cells) => cells.filter((cell) => /^-?[\d.,]+$/.test(cell)).length >= 3);
    const table = first > 0 ? rows.slice(first - 1).filter((cells) => cells.length > 1) : [];
    const fits = table.length > 1 && table.every(({ length }) => length === table[0].length);
    if (fits) return rows.map((cells) => cells.join('\t')).join('\n');
  }
  return text;
}

/** Spreadsheets pad a file with any number of rows of bare delimiters. */
function withoutPadding(text: string, delimiter: string): string {
  let end = text.length;
  while (end > 0 && `${delimiter}\r\n `.includes(text[end - 1])) end--;
  const lineEnd = text.slice(end).search(/[\r\n]/);
  return lineEnd < 0 ? text : text.slice(0, end + lineEnd);
}

/** Two stray quotes make one cell of all the rows between them. */
function swallowsRows(field: string, delimiter: string): boolean {
  if (!/[\r\n]/.test(field)) return false;
  return field.split(delimiter).filter((part) => /^[\d.]+$/.test(part.trim())).length >= 3;
}

/** Reads CSV or TSV. Throws `UnreadableFile`. */
export function readDelimited(file: string, whole: string): Sheet {
  const declared = /^"?sep=(.)"?[,;\t]*(?=[\r\n])/i.exec(whole);
  const text = fromAligned(whole.slice(declared?.[0].length).replaceAll('\r\r\n', '\n'));
  const delimiter = declared?.[1] ?? detectDelimiter(text);
  const rows: Row[] = [];
  let cellCount = 0;
  let lastRow = 0;

  const options: Options = {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    skip_empty_lines: true,
    ltrim: true,
    on_record: (fields, { records, empty_lines }) => {
      lastRow = records + empty_lines;
      cellCount += fields.length;
      const cells = fields.map(textCell);
      const columns = cells.findLastIndex(Boolean) + 1;
      checkExtent({ rows: records, columns, cells: cellCount }, { row: lastRow });
      const swallower = fields.findIndex((field) => swallowsRows(field, delimiter));
      if (swallower >= 0) {
        const place = { row: lastRow, column: columnLetters(swallower) };
        throw new UnreadableFile('A quote opens here and closes only in a later row.', place);
      }
      if (columns) rows.push({ number: lastRow, cells });
      return null;
    },
  };
  try {
    // A space after a closing quote would otherwise make the quotes part of the text.
    parse(withoutPadding(text, delimiter).replace(/(?<=[^,;\t|\s"]") +(?=[,;\t|\r\n]|$)/g, ''), options);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const cause =
      error.code === 'CSV_QUOTE_NOT_CLOSED' ? 'A quote is never closed.' : 'A quote is misplaced.';
    throw new UnreadableFile(cause, { row: lastRow + 1 });
  }
  return { file, delimiter, rows };
}
