import { access, constants, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { writeJson } from '../files/export/write-json.js';
import { OperatorError } from '../server/platform/operator-error.js';

// Control characters can drive a terminal, and the bidirectional ones reorder what it shows.
const UNSAFE = /(?!\n)[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;

/** The escapes are those of JSON, so a JSON document keeps its value. */
export const terminalSafe = (text: string): string =>
  text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Prints the sections that are not empty, with a blank line between them. */
export function printReport(sections: string[]): void {
  process.stdout.write(`${terminalSafe(sections.filter(Boolean).join('\n\n'))}\n`);
}

export function printNote(text: string): void {
  process.stderr.write(`${terminalSafe(text)}\n`);
}

export const jsonText = (document: unknown): string => terminalSafe(writeJson(document));

export function printJson(document: unknown): void {
  process.stdout.write(jsonText(document));
}

const WRITE_FAULTS: Record<string, string> = {
  ENOENT: 'its folder does not exist',
  ENOTDIR: 'its folder does not exist',
  EISDIR: 'it is a folder',
  EACCES: 'you may not write there',
  ENOSPC: 'the disk is full',
};

function refusal(path: string, { code = '', message }: Partial<NodeJS.ErrnoException>): OperatorError {
  return new OperatorError(`Cannot write ${path}: ${WRITE_FAULTS[code] ?? message}.`);
}

/** Fails now, rather than after a long calculation. */
export async function checkWritable(path: string | undefined): Promise<void> {
  if (path === undefined || path === '-') return;
  const existing = await stat(path).catch(() => null);
  if (existing?.isDirectory()) throw refusal(path, { code: 'EISDIR' });
  await access(existing ? path : `${dirname(path)}/.`, constants.W_OK).catch((error) => {
    throw refusal(path, error);
  });
}

/** Writes to the file, or to standard output where none is named. */
export async function writeOutput(path: string | undefined, content: string | Uint8Array): Promise<void> {
  if (path === undefined || path === '-') {
    process.stdout.write(content);
    return;
  }
  await writeFile(path, content).catch((error) => {
    throw refusal(path, error);
  });
}

/** A workbook's bytes would garble a terminal. */
export function checkNotTerminal(path: string | undefined): void {
  if ((path === undefined || path === '-') && process.stdout.isTTY) {
    throw new OperatorError('A workbook cannot be shown in a terminal. Name a file with --output.');
  }
}
