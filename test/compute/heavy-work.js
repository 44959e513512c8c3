// A thread of the compiled pool loads this, so it is JavaScript and imports the build.
import process from 'node:process';
import { InputError } from '../../dist/engine/model/fault.js';

/** Blocks its thread until the gate opens. */
export function waitAt(gate) {
  Atomics.wait(gate, 0, 0);
  return 'passed';
}

export function spin() {
  for (;;);
}

export function hoard() {
  for (const heap = []; ;) heap.push(new Array(100_000).fill(heap.length));
}

export function refuse() {
  throw new InputError([{ code: 'MISSING', message: 'No h.', path: ['streams', 2] }]);
}

export const crash = () => process.exit(1);
export const add = (a, b) => a + b;
