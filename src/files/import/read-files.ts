import { checkSize } from '../checked.js';
import { decodeText, startsWith } from '../decode-text.js';
import { quote } from '../file-fault.js';
import type { Findings } from '../findings.js';
import { FILE_LIMITS, type InputFile } from '../input-file.js';
import { CASE_SHEETS, GUIDE_TITLE, REPORT_TITLE } from '../sheets/own-sheets.js';
import { readDelimited } from '../sheets/read-delimited.js';
import { listSheets } from '../sheets/read-workbook.js';
import { UnreadableFile, type ListedSheet, type Sheet } from '../sheets/sheet.js';
import { assemble } from './content/assemble.js';
import type { Draft } from './draft.js';
import { columnRemedies } from './layout/column-remedies.js';
import { findTables } from './layout/find-tables.js';
import { previewOf } from './layout/preview.js';
import type { ImportOptions } from './options.js';
import { readCaseFile } from './read-case-file.js';
import type { TablePreview } from './result.js';
import { soundsLikeResults } from './vocabulary/labels.js';

const ZIP = [0x50, 0x4b, 3, 4];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

const sameName = (a: string, b: string) => a.trim().toLowerCase() === b.trim().toLowerCase();

const titleOf = (sheet: Sheet | undefined) => sheet?.rows[0]?.cells[0]?.text;

function sheetsOfWorkbook(file: InputFile, { sheets: chosen }: ImportOptions, findings: Findings): Sheet[] {
  const listed = listSheets(file.bytes);
  const opened = ({ name, read }: ListedSheet): Sheet => ({ file: file.name, name, rows: read() });
  if (chosen?.length)
    return listed.filter(({ name }) => chosen.some((each) => sameName(each, name))).map(opened);

  const [front, ...rest] = listed.filter(({ hidden }) => !hidden);
  const first = front ? [opened(front)] : [];
  if (titleOf(first.at(0)) === REPORT_TITLE) {
    findings.assume({ file: file.name }, 'This is the workbook of a design. Only its case was read.', {
      option: 'sheets',
    });
    return rest.filter(({ name }) => Object.values(CASE_SHEETS).some((each) => each === name)).map(opened);
  }
  const others = listed.filter((sheet) => {
    if (sheet === front) return false;
    if (!sheet.hidden && !soundsLikeResults(sheet.name)) return true;
    const message = `The sheet ${quote(sheet.name)} ${sheet.hidden ? 'is hidden' : 'seems to hold results'}, and was left out.`;
    findings.assume({ file: file.name, sheet: sheet.name }, message, { option: 'sheets' });
    return false;
  });
  return [...first, ...others.map(opened)].filter((sheet) => titleOf(sheet) !== GUIDE_TITLE);
}

/** What a file is shows in its content, whatever its name says. */
function open(
  file: InputFile,
  options: ImportOptions,
  findings: Findings,
): { sheets: Sheet[]; json?: string } {
  if (startsWith(file.bytes, ZIP)) return { sheets: sheetsOfWorkbook(file, options, findings) };
  if (startsWith(file.bytes, COMPOUND_FILE)) {
    throw new UnreadableFile(
      'This is an old xls workbook, or one with a password. Save it as xlsx, without one.',
    );
  }
  const text = decodeText(file, options.encoding, findings);
  if (text === null) return { sheets: [] };
  const isJson =
    /^\s*(\{|\[\s*[{\]])/.test(text) || (/\.json$/i.test(file.name) && !/^[^\n{]*[,;\t]/.test(text));
  if (isJson || /^\s*\/[/*][^]{0,2000}\{\s*"/.test(text)) return { sheets: [], json: text };
  return { sheets: [readDelimited(file.name, text)] };
}

function openAll(files: InputFile[], options: ImportOptions, findings: Findings) {
  return files.flatMap((file, at) => {
    if (!checkSize(file, findings)) return [];
    const twin = files
      .slice(0, at)
      .find(({ name, bytes }) => name === file.name && Buffer.compare(bytes, file.bytes) === 0);
    if (twin) findings.fault({ file: file.name }, 'The file is given twice.');
    try {
      return { name: file.name, ...open(file, options, findings) };
    } catch (error) {
      if (!(error instanceof UnreadableFile)) throw error;
      findings.fault({ file: file.name, ...error.place }, error.message, {}, error.code);
      return [];
    }
  });
}

/** The draft of a case, or null after a fault that leaves nothing to check. Adds to `previews`. */
export function readFiles(
  files: InputFile[],
  options: ImportOptions,
  previews: TablePreview[],
  findings: Findings,
): Draft | null {
  if (!files.length) findings.fault({}, 'No file was given.', {}, 'MISSING');
  if (files.length > FILE_LIMITS.files)
    findings.overLimit({}, `At most ${FILE_LIMITS.files} files can be read at once.`);
  if (findings.failed) return null;

  const opened = openAll(files, options, findings);
  const caseFile = opened.find(({ json }) => json !== undefined);
  if (caseFile?.json !== undefined) {
    if (files.length === 1) return readCaseFile(caseFile.name, caseFile.json, options, findings);
    findings.fault(
      { file: caseFile.name },
      'A case file holds a whole case, so it cannot be read with other files.',
    );
    return null;
  }
  const sheets = opened.flatMap((file) => file.sheets);
  for (const name of findings.failed ? [] : (options.sheets ?? [])) {
    if (sheets.some((sheet) => sameName(sheet.name ?? '', name))) continue;
    findings.fault({}, `No workbook has a sheet ${quote(name)}.`, { option: 'sheets' });
  }
  const layout = findTables(sheets, options, findings);
  const { draft, fallback } = assemble(layout, options, findings);
  findings.amend(columnRemedies(layout));
  for (const table of layout.found.slice(0, FILE_LIMITS.messages)) previews.push(previewOf(table, fallback));
  return draft;
}
