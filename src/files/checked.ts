import { InputError, type Fault } from '../engine/model/fault.js';
import type { FileFault, Place } from './file-fault.js';
import type { Findings } from './findings.js';
import { FILE_LIMITS, tooLarge, type InputFile } from './input-file.js';

/** Runs one of the engine's parsers, and files each of its faults at a place in the user's files, or drops it. */
export function checked<Value>(
  parse: () => Value,
  locate: (fault: Fault) => (Partial<FileFault> & { place: Place }) | null,
  findings: Findings,
): Value | null {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    for (const fault of error.faults) {
      const located = locate(fault);
      if (located) findings.add({ ...fault, ...located });
    }
    return null;
  }
}

export function checkSize({ name, bytes }: InputFile, findings: Findings): boolean {
  if (bytes.length > FILE_LIMITS.fileBytes)
    findings.overLimit({ file: name }, tooLarge('The file', bytes.length));
  else if (bytes.length === 0) findings.fault({ file: name }, 'The file is empty.');
  else return true;
  return false;
}
