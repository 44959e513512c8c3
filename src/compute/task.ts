import type { Fault } from '../engine/model/fault.js';

export type TaskFunction = (...args: never[]) => unknown;

/** Names an exported function for the `TaskPool`. Its arguments and result must be plain data. */
export interface Task<F extends TaskFunction = TaskFunction> {
  module: string;
  name: string;
  /** Never set; it carries the function's type. */
  signature?: F;
}

/** `module` is the path from src, without the extension: `defineTask<typeof lmtd>('engine/thermal/lmtd', 'lmtd')` */
export function defineTask<F extends TaskFunction>(module: string, name: string): Task<F> {
  return { module, name };
}

export interface TaskCall extends Task {
  args: unknown[];
}

/** An `InputError` loses its class and its faults between threads, so it travels as data. */
export type TaskOutcome = { value: unknown } | { faults: Fault[] };
