import { LinearModel, type Term } from '../../highs.js';
import { sumOf } from '../../model/lists.js';
import type { Design, Subnetwork } from '../../sizing/structure/design.js';

/** A subnetwork as the choice among them sees it. */
export interface Column {
  streams: number[];
  cost: number;
  units: number;
  limitShares: number[];
}

export interface Recombination {
  columns: Column[];
  /** The columns of the best design so far */
  start: number[];
  maxUnits: number | undefined;
}

const NODE_LIMIT = 30;
const POOL_SIZE = 1500;

/** The cheapest set of subnetworks that covers each stream once within the utilities' limits: a set-partitioning MILP. */
export function recombine(
  { columns, start, maxUnits }: Recombination,
  shouldStop: () => boolean,
): number[] | null {
  const model = new LinearModel();
  const scale = 1e4 / (sumOf(start, (at) => Math.abs(columns[at].cost)) || 1);
  const covers = new Map<number, Term[]>();
  for (const { streams, cost } of columns) {
    const chosen = model.binary(cost * scale);
    for (const stream of streams)
      covers
        .set(stream, covers.get(stream) ?? [])
        .get(stream)
        ?.push([chosen, 1]);
  }
  for (const terms of covers.values()) model.equal(terms, 1);
  if (maxUnits !== undefined)
    model.atMost(
      columns.map(({ units }, at): Term => [at, units]),
      maxUnits,
    );
  columns[0].limitShares.forEach((_, limit) =>
    model.atMost(
      columns.map(({ limitShares }, at): Term => [at, limitShares[limit]]),
      1,
    ),
  );
  const { values } = model.solve({
    nodeLimit: NODE_LIMIT,
    relativeGap: 1e-5,
    start: columns.map((_, at): Term => [at, +start.includes(at)]),
    shouldStop,
  });
  return values && columns.flatMap((_, at) => (values[at] > 0.5 ? [at] : []));
}

/** The cheapest subnetwork that any chain has met for each set of streams. */
export class SubnetworkPool {
  /** Least recently improved first */
  private readonly cheapest = new Map<string, Subnetwork>();

  offer(subnetwork: Subnetwork): void {
    const key = subnetwork.streams.join();
    if (subnetwork.cost >= (this.cheapest.get(key)?.cost ?? Infinity)) return;
    this.cheapest.delete(key);
    this.cheapest.set(key, subnetwork);
    if (this.cheapest.size > POOL_SIZE) this.cheapest.delete(this.cheapest.keys().next().value ?? key);
  }

  /** The best design's subnetworks, then all the others. */
  beside(best: Design): Subnetwork[] {
    return [...best, ...this.cheapest.values()];
  }
}
