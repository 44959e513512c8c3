import { expect, it } from 'vitest';
import { mapInSlices } from '../../../src/server/graphql/in-slices.js';

const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

it('lets other work in after an item that outlasts a slice, and keeps the order', async () => {
  const events = [];
  setImmediate(() => events.push('other'));
  const doubled = await mapInSlices([1, 2], (item) => {
    events.push(item);
    block(20);
    return 2 * item;
  });
  expect([events, doubled]).toEqual([
    [1, 'other', 2],
    [2, 4],
  ]);
});
