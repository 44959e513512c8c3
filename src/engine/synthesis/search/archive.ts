import { shellCount, totalCost, unitCount, type Design } from '../../sizing/structure/design.js';

/** Which sides a design matches and how often, whatever the order. */
function matchSignature(design: Design): string {
  return design
    .flatMap(({ units }) => units.map(({ hot, cold }) => hot * 1024 + cold))
    .sort((a, b) => a - b)
    .join();
}

interface Entry {
  design: Design;
  cost: number;
  units: number;
  shells: number;
  signature: string;
}

const RUNNERS_UP = 8;

/** Valid designs worth offering: the cheapest few sets of matches, and the cheapest for each smaller size. */
export class Archive {
  /** Cheapest first */
  private entries: Entry[] = [];

  get designs(): Design[] {
    return this.entries.map((entry) => entry.design);
  }

  offer(design: Design): void {
    const size = { cost: totalCost(design), units: unitCount(design), shells: shellCount(design) };
    const cheaper = this.entries.filter((entry) => entry.cost <= size.cost);
    if (cheaper.length >= RUNNERS_UP && !isSmallest(size, cheaper)) return;
    const entry = { design, ...size, signature: matchSignature(design) };
    const kept: Entry[] = [];
    for (const candidate of [...cheaper, entry, ...this.entries.slice(cheaper.length)]) {
      const isNew =
        kept.length < RUNNERS_UP && kept.every((other) => other.signature !== candidate.signature);
      if (isNew || isSmallest(candidate, kept)) kept.push(candidate);
    }
    this.entries = kept.slice(0, 3 * RUNNERS_UP);
  }
}

function isSmallest({ units, shells }: Pick<Entry, 'units' | 'shells'>, cheaper: Entry[]): boolean {
  return cheaper.every((other) => units < other.units) || cheaper.every((other) => shells < other.shells);
}
