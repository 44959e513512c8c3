import type { Case } from '../../engine/model/case.js';
import { casePages } from './case-pages.js';
import { datasheetPage } from './datasheet.js';
import type { Design } from './design.js';
import type { FileFormat } from './file-formats.js';
import { byPeriodPage } from './period-fields.js';
import { shellCheckPage } from './shell-check.js';
import { summaryPage } from './summary.js';
import { writeCsv } from './write-csv.js';
import { writeJson } from './write-json.js';
import { writeWorkbook } from './write-workbook.js';

const jsonBytes = (document: unknown) => new TextEncoder().encode(writeJson(document));

/** A file that imports to exactly this case. */
export async function exportCase(heatCase: Case, format: FileFormat): Promise<Uint8Array> {
  if (format === 'json') return jsonBytes(heatCase);
  return format === 'csv' ? writeCsv(casePages(heatCase)) : writeWorkbook(casePages(heatCase));
}

/** The network file, the table of exchangers by period, or the whole workbook. */
export async function exportDesign(design: Design, format: FileFormat): Promise<Uint8Array> {
  const { network, heatCase } = design;
  if (format === 'json') return jsonBytes(network);
  if (format === 'csv') return writeCsv([byPeriodPage(network)]);
  return writeWorkbook([
    summaryPage(design),
    byPeriodPage(network),
    shellCheckPage(network),
    ...network.exchangers.map((exchanger) => datasheetPage(exchanger, design)),
    ...casePages(heatCase),
  ]);
}
