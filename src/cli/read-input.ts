import { createReadStream } from 'node:fs';
import type { Case } from '../engine/model/case.js';
import { InputError } from '../engine/model/fault.js';
import type { Network } from '../engine/model/network.js';
import { asInputError, describeRemark, type Remark } from '../files/file-fault.js';
import type { CaseImport } from '../files/import/result.js';
import { FILE_LIMITS, inMegabytes, type InputFile } from '../files/input-file.js';
import { flagFor, importOptionsOf, type ImportFlags } from './import-flags.js';
import { printNote } from './output.js';

const SYSTEM_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  ENOTDIR: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
  EACCES: 'You may not read this file.',
};

/** Reads a file, or standard input for `-`, and stops as soon as it is over the limit. */
async function readInputFile(path: string): Promise<InputFile> {
  const name = path === '-' ? 'standard input' : path;
  const refusal = (code: 'INVALID' | 'LIMIT_EXCEEDED', message: string) =>
    asInputError([{ code, message, path: [], place: { file: name } }]);
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > FILE_LIMITS.fileBytes) break;
      chunks.push(chunk);
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw refusal('INVALID', SYSTEM_FAULTS[code] ?? message);
  }
  if (size > FILE_LIMITS.fileBytes) {
    throw refusal('LIMIT_EXCEEDED', `The file is over the limit of ${inMegabytes(FILE_LIMITS.fileBytes)}.`);
  }
  return { name, bytes: Buffer.concat(chunks) };
}

function printAssumptions(assumptions: Remark[]): void {
  for (const each of assumptions) printNote(`Note: ${describeRemark(each, flagFor)}`);
}

export async function importFiles(paths: string[], flags: ImportFlags): Promise<CaseImport> {
  const { importCase } = await import('../files/import-case.js');
  return importCase(await Promise.all(paths.map(readInputFile)), importOptionsOf(flags));
}

export const describeNeeds = ({ missingForSynthesis }: CaseImport): string[] =>
  missingForSynthesis.map(({ code, message, option }) =>
    describeRemark({ code, message, option, place: {} }, flagFor),
  );

/** Prints the assumptions to standard error, and throws an `InputError` with every fault. */
export function acceptImport(imported: CaseImport): Case {
  if (!imported.case) throw asInputError(imported.faults, flagFor);
  printAssumptions(imported.assumptions);
  return imported.case;
}

/** The CASE argument: a case file, or stream tables. */
export async function readCase(
  paths: string | string[],
  flags: ImportFlags = {},
  { forSynthesis = false } = {},
): Promise<Case> {
  const imported = await importFiles([paths].flat(), flags);
  const heatCase = acceptImport(imported);
  const needs = forSynthesis ? describeNeeds(imported) : [];
  if (needs.length) throw new InputError(needs.map((message) => ({ code: 'MISSING', message, path: [] })));
  return heatCase;
}

/** The NETWORK argument. Throws an `InputError` with every fault. */
export async function readNetwork(path: string): Promise<Network> {
  const { importNetwork } = await import('../files/import-network.js');
  const { network, assumptions, faults } = importNetwork(await readInputFile(path));
  if (!network) throw asInputError(faults);
  printAssumptions(assumptions);
  return network;
}
