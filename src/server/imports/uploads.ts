import type { Fault } from '../../engine/model/fault.js';
import { tooLarge } from '../../files/checked.js';
import { describeRemark, type FileFault } from '../../files/file-fault.js';
import type { importCase } from '../../files/import-case.js';
import type { CaseImport } from '../../files/import/result.js';
import { FILE_LIMITS, type InputFile } from '../../files/input-file.js';
import { defineTask } from '../../threads/task.js';
import type { Context } from '../graphql/context.js';
import type { CaseImportPreviewInput, FileInput } from './inputs.js';
import { inSchemaSpelling } from './preview.js';

const importTask = defineTask<typeof importCase>('files/import-case', 'importCase');

const LONGEST_NAME = 255;

export const fileNameOf = ({ name }: FileInput): string =>
  name.slice(0, LONGEST_NAME).replace(/[\p{Cc}\p{Surrogate}]/gu, '') || 'unnamed file';

/** Node's decoder skips what is not Base64, which would turn a wrong upload into a wrong file. */
function decode(upload: FileInput): InputFile | FileFault {
  const name = fileNameOf(upload);
  const text = upload.base64.replace(/^data:[^,]{0,200};base64,/, '').replace(/\s+/g, '');
  const size = Buffer.byteLength(text, 'base64');
  const fault = { path: [], place: { file: name } };
  if (size > FILE_LIMITS.fileBytes) return { ...fault, code: 'LIMIT_EXCEEDED', message: tooLarge(size) };
  const digits = text.replace(/={1,2}$/, '');
  if (/[^\w+/-]/.test(digits) || digits.length % 4 === 1) {
    return { ...fault, code: 'INVALID', message: 'The content is not Base64.' };
  }
  // A copy, since a small Buffer is a view of a pool that would cross to the thread whole.
  return { name, bytes: new Uint8Array(Buffer.from(text, 'base64')) };
}

export async function importUploads(context: Context, input: CaseImportPreviewInput): Promise<CaseImport> {
  const decoded = input.files.map(decode);
  const faults = decoded.filter((each) => 'code' in each).slice(0, FILE_LIMITS.messages);
  if (faults.length) return { case: null, tables: [], assumptions: [], missingForSynthesis: [], faults };
  const files = decoded.filter((each) => 'bytes' in each);
  return context.platform.tasks.run(importTask, files, { ...input.options });
}

/** A fault whose path leads to the option that settles it, or else to its file. */
export function asInputFault(fault: FileFault, uploads: FileInput[]): Fault {
  const { code, option, place } = fault;
  const message = describeRemark(inSchemaSpelling(fault), (name) => `options.${name}`);
  if (fault.path[0] === 'options') return { code, message, path: fault.path };
  const at = uploads.findIndex((upload) => fileNameOf(upload) === place.file);
  return { code, message, path: option ? ['options', option] : at < 0 ? ['files'] : ['files', at] };
}
