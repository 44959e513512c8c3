import type { Case } from '../../engine/model/case.js';
import { casePages } from './case-pages.js';
import { datasheetPage } from './datasheet.js';
import type { Design } from './design.js';
import { byPeriodPage } from './period-fields.js';
import { shellCheckPage } from './shell-check.js';
import { summaryPage } from './summary.js';
import { writeCsv } from './write-csv.js';
import { writeWorkbook } from './write-workbook.js';

export type FileFormat = 'json' | 'csv' | 'xlsx';

/** Characters. A larger document is not indented, which helps to keep it within what can be read back. */
const LARGEST_INDENTED = 1e6;

function writeJson(document: unknown): Uint8Array {
  const compact = JSON.stringify(document);
  const text = compact.length > LARGEST_INDENTED ? compact : JSON.stringify(document, null, 2);
  return new TextEncoder().encode(`${text}\n`);
}

/** A file that imports to exactly this case. */
export async function exportCase(heatCase: Case, format: FileFormat): Promise<Uint8Array> {
  if (format === 'json') return writeJson(heatCase);
  return format === 'csv' ? writeCsv(casePages(heatCase)) : writeWorkbook(casePages(heatCase));
}

/** The network file, the table of exchangers by period, or the whole workbook. */
export async function exportDesign(design: Design, format: FileFormat): Promise<Uint8Array> {
  const { network, heatCase } = design;
  if (format === 'json') return writeJson(network);
  if (format === 'csv') return writeCsv([byPeriodPage(network)]);
  return writeWorkbook([
    summaryPage(design),
    byPeriodPage(network),
    shellCheckPage(network),
    ...network.exchangers.map((exchanger) => datasheetPage(exchanger, design)),
    ...casePages(heatCase),
  ]);
}
