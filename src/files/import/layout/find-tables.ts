import { quote, quoteList } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import { filledCells, placeIn, transpose, type Sheet } from '../../sheets/sheet.js';
import type { ImportOptions } from '../options.js';
import { readHeading } from '../vocabulary/heading.js';
import { isNumeric } from '../vocabulary/numbers.js';
import { ColumnChoices, type LayoutContext } from './column-choices.js';
import { SheetScan } from './scan-sheet.js';
import type { Setting } from './settings.js';
import type { Table } from './table.js';
import { vetTables } from './vet-tables.js';

export interface Layout {
  /** Every table that has a header, readable or not */
  found: Table[];
  tables: Table[];
  settings: Setting[];
}

function noHeader(sheet: Sheet, findings: Findings): void {
  const row = sheet.rows.find((each) => filledCells(each).length > 1) ?? sheet.rows.at(0);
  if (!row) return findings.fault(placeIn(sheet), 'There is nothing in it.');
  const cells = filledCells(row).map(({ text }) => text);
  const message =
    cells.length > 1
      ? `No header row was found: a table needs columns such as Name, Supply, Target and CP. This row has ${quoteList(cells)}.`
      : `No header row was found. Separate the columns by commas, semicolons or tabs: this row is the single cell ${quote(cells[0] ?? '')}.`;
  findings.fault(placeIn(sheet, row), message, cells.length > 1 ? { option: 'columns' } : {}, 'MISSING');
}

/** Rows of three or more numbers look like streams whose header was not understood. */
const looksLikeData = (sheet: Sheet): boolean =>
  sheet.rows.slice(0, 50).some((row) => filledCells(row).filter(isNumeric).length >= 3);

const MOST_ROWS_TRANSPOSED = 200;

/** Simulators print a column for each stream, with the headings down the side. */
function hasHeadingsDown(sheet: Sheet, { choices }: LayoutContext): boolean {
  const { rows } = sheet;
  if ((rows.at(-1)?.number ?? 0) > MOST_ROWS_TRANSPOSED) return false;
  const labels = rows.flatMap((row) => (row.cells.some(isNumeric) ? (filledCells(row)[0]?.text ?? []) : []));
  const meanings = labels.map(
    (text) => choices.byHeader(sheet, text)?.meaning ?? readHeading(text)?.meaning[0],
  );
  return meanings.includes('supply') && meanings.includes('target');
}

function scan(sheet: Sheet, context: LayoutContext): SheetScan {
  const upright = new SheetScan(sheet, context);
  if (upright.tables.length || !hasHeadingsDown(sheet, context)) return upright;
  context.findings.assume(
    placeIn(sheet),
    'The headings stand down the side, so each column was read as a stream.',
  );
  return new SheetScan(transpose(sheet), context);
}

export function findTables(sheets: Sheet[], options: ImportOptions, findings: Findings): Layout {
  const choices = new ColumnChoices(options.columns);
  const scans = sheets.map((sheet) => scan(sheet, { choices, findings }));
  const useful = scans.filter(({ tables, settings }) => tables.length || settings.length);
  const usefulFiles = new Set(useful.map(({ sheet }) => sheet.file));
  const found = scans.flatMap(({ tables }) => tables);
  for (const { sheet, tables, settings } of scans) {
    const isText = sheet.name === undefined;
    if (tables.length || (!isText && !sheet.rows.length)) continue;
    if (!found.length || !usefulFiles.has(sheet.file) || (isText && looksLikeData(sheet)))
      noHeader(sheet, findings);
    else if (!settings.length || looksLikeData(sheet)) {
      const message = `Nothing that could be read was found in the sheet ${quote(sheet.name ?? '')}.`;
      findings.assume(placeIn(sheet), message, looksLikeData(sheet) ? { option: 'columns' } : {});
    }
  }
  choices.reportUnused(findings);
  return { found, tables: vetTables(found, findings), settings: scans.flatMap(({ settings }) => settings) };
}
