import { InputError } from '../engine/model/fault.js';
import { OperatorError } from '../server/platform/operator-error.js';
import { printNote } from './output.js';

function describe(error: unknown): string {
  if (error instanceof InputError || error instanceof OperatorError) return error.message;
  if (!(error instanceof Error)) return String(error);
  if (process.env.HEATLOOM_DEBUG) return error.stack ?? error.message;
  return `${error.message || error.name} (set HEATLOOM_DEBUG=1 for the stack trace)`;
}

/** Sets the exit code and leaves the process to end by itself, so that pending output is not cut. */
export function reportFailure(error: unknown): void {
  const lines = describe(error).split('\n');
  printNote(lines.length === 1 ? `error: ${lines[0]}` : ['error:', ...lines].join('\n  '));
  process.exitCode = 1;
}
