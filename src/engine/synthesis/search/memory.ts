import type { Random } from '../../model/random.js';
import type { Memory } from '../../sizing/settle.js';

const SLOTS = 2 ** 15;
const RETRY_CHANCE = 0.05;

/** Pairs of key and cost, in one array so that a chain can take it to any thread. */
export const emptyMemory = (): Float64Array => new Float64Array(2 * SLOTS);

/** A newer entry displaces an older one. Sizing depends on its start, so now and then an entry is passed over. */
export function chainMemory(table: Float64Array, random: Random): Memory {
  return {
    recall(key) {
      const at = 2 * (key % SLOTS);
      return table[at] === key && !random.chance(RETRY_CHANCE) ? table[at + 1] : -Infinity;
    },
    note(key, cost) {
      const at = 2 * (key % SLOTS);
      table[at] = key;
      table[at + 1] = cost;
    },
  };
}
