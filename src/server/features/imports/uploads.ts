import { defineTask } from '../../../compute/task.js';
import type { Fault } from '../../../engine/model/fault.js';
import { describeRemark, spellingOf, type FileFault } from '../../../files/file-fault.js';
import type { importCase } from '../../../files/import-case.js';
import type { CaseImport } from '../../../files/import/result.js';
import { FILE_LIMITS } from '../../../files/input-file.js';
import type { Context } from '../../graphql/context.js';
import { decodeUpload, type FileInput } from '../../graphql/upload.js';
import { FaultList } from '../../graphql/user-error.js';
import type { CaseImportPreviewInput } from './import-inputs.js';
import { inSchemaSpelling } from './preview.js';

const importTask = defineTask<typeof importCase>('files/import-case', 'importCase');

const LONGEST_NAME = 255;

export const fileNameOf = ({ name }: FileInput): string =>
  name.slice(0, LONGEST_NAME).replace(/[\p{Cc}\p{Surrogate}]/gu, '') || 'unnamed file';

export function importUploads(context: Context, input: CaseImportPreviewInput): Promise<CaseImport> {
  const faults = new FaultList();
  const files = input.files
    .slice(0, FILE_LIMITS.files + 1)
    .map((file, at) =>
      faults.attempt([], () => decodeUpload({ ...file, name: fileNameOf(file) }, ['files', at])),
    );
  return context.platform.tasks.run(importTask, faults.settle(...files), { ...input.options });
}

/** A fault whose path leads to the option that settles it, or else to its file. */
export function asInputFault(fault: FileFault, uploads: FileInput[]): Fault {
  const { code, option, place } = fault;
  const message = describeRemark(
    inSchemaSpelling(fault),
    spellingOf((name) => `options.${name}`),
  );
  if (fault.path[0] === 'options') return { code, message, path: fault.path };
  const at = uploads.findIndex((upload) => fileNameOf(upload) === place.file);
  return { code, message, path: option ? ['options', option] : at < 0 ? ['files'] : ['files', at] };
}
