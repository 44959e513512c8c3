// Asks a trivial query over and over, and answers each message with the longest wait since the last.
// A thread of its own, so that the time in which the benchmark encodes large requests is not counted.
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';

const PAUSE_MS = 10;
const request = {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify({ query: '{ __typename }' }),
};

let isAsked = false;
parentPort.on('message', () => (isAsked = true));
for (let longest = 0; ; await sleep(PAUSE_MS)) {
  const start = performance.now();
  await (await globalThis.fetch(workerData, request)).json();
  longest = Math.max(longest, performance.now() - start);
  if (isAsked) {
    parentPort.postMessage(longest);
    [isAsked, longest] = [false, 0];
  }
}
