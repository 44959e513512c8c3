import { openPackage } from './office-package.js';
import { listOdsSheets } from './read-ods.js';
import { listXlsbSheets } from './read-xlsb.js';
import { listXlsxSheets } from './read-xlsx.js';
import { UnreadableFile, type ListedSheet } from './sheet.js';
import { openArchive } from './zip-archive.js';

/** The sheets of an xlsx, xlsb or ods workbook. Listing and reading them throw `UnreadableFile`. */
export function listSheets(bytes: Uint8Array): ListedSheet[] {
  const archive = openArchive(bytes);
  const parts = openPackage(archive);
  if (parts) return parts.isBinary ? listXlsbSheets(parts) : listXlsxSheets(parts);
  const sheets = listOdsSheets(archive);
  if (!sheets) throw new UnreadableFile('This is not an xlsx, xlsb or ods workbook. Save it as xlsx or CSV.');
  return sheets;
}
