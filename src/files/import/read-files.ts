import { checkSize } from '../checked.js';
import { decodeText } from '../decode-text.js';
import type { Findings } from '../findings.js';
import type { InputFile } from '../input-file.js';
import type { Draft } from './draft.js';
import type { ImportOptions } from './options.js';
import { readCaseFile } from './read-case-file.js';
import type { TablePreview } from './result.js';

export function readFiles(
  files: InputFile[],
  options: ImportOptions,
  _previews: TablePreview[],
  findings: Findings,
): Draft | null {
  if (files.length !== 1) {
    findings.fault({}, 'Give one case file.');
    return null;
  }
  const text = checkSize(files[0], findings) ? decodeText(files[0], options.encoding, findings) : null;
  return text === null ? null : readCaseFile(files[0].name, text, options, findings);
}
