import { setImmediate } from 'node:timers/promises';

const SLICE_MS = 10;

/**
 * Maps items, and lets other requests have the thread in between. For work on large cases whose result
 * would take longer to copy from another thread than to make.
 */
export async function mapInSlices<Item, Result>(
  items: Iterable<Item>,
  map: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = [];
  let start = performance.now();
  for (const item of items) {
    results.push(map(item));
    if (performance.now() - start < SLICE_MS) continue;
    await setImmediate();
    start = performance.now();
  }
  return results;
}
