/** Scrambles 32 bits (the finaliser of MurmurHash3). */
export function scramble(bits: number): number {
  let mixed = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

const GOLDEN_STEP = 0x9e3779b9 | 0;

/** A counter-based generator: the same keys give the same numbers on any thread. */
export class Random {
  private counter = 0;
  private readonly key: number;

  constructor(...keys: number[]) {
    this.key = keys.reduce((mixed, key) => scramble((mixed + GOLDEN_STEP) ^ key), 0);
  }

  /** Strictly between 0 and 1 */
  next(): number {
    this.counter = (this.counter + GOLDEN_STEP) | 0;
    return ((scramble(scramble(this.counter) ^ this.key) >>> 0) + 0.5) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  below(count: number): number {
    return Math.floor(this.next() * count);
  }

  pick<Item>(items: readonly Item[]): Item | undefined {
    return items[this.below(items.length)];
  }
}
