import { stringify } from 'csv-stringify/sync';
import { writeText } from '../sheets/cell-text.js';
import { asFigure, type Page } from './page.js';

/** The pages one below the other, a blank row between them. The byte-order mark tells Excel the encoding. */
export function writeCsv(pages: Page[]): Uint8Array {
  const textOf = (cell: Page['rows'][number][number]) => {
    const { value, isWritten } = asFigure(cell);
    return typeof value === 'string' && !isWritten
      ? writeText(value, { guardFormulas: true })
      : String(value ?? '');
  };
  // Other separators are quoted too, since a spreadsheet in another language splits at them.
  const options = { record_delimiter: 'windows', quoted_match: /[;\t|]/ } as const;
  const tables = pages.map(({ rows }) =>
    stringify(
      rows.map((row) => row.map(textOf)),
      options,
    ),
  );
  return new TextEncoder().encode(`\uFEFF${tables.join('\r\n')}`);
}
