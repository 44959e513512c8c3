import { InputError } from '../../src/engine/model/fault.js';

/** Blocks its thread until the gate opens. */
export function waitAt(gate: Int32Array) {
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
export const add = (a: number, b: number) => a + b;
