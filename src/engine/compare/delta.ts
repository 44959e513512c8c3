export type Change = 'added' | 'removed' | 'changed' | 'unchanged';

/** A figure that adds up, such as a cost or a duty. A side that lacks it counts as 0. */
export interface AmountDelta {
  from: number | null;
  to: number | null;
  /** to − from, never rounded to the tolerance, so that parts add up to their total */
  delta: number;
  /** Whether the difference exceeds the tolerance */
  changed: boolean;
}

/** A figure that does not add up, such as a temperature. Its delta needs both sides. */
export interface LevelDelta extends Omit<AmountDelta, 'delta'> {
  delta: number | null;
}

/** A difference is noise if it is within either bound. */
export interface Tolerance {
  absolute: number;
  relative: number;
}

export const TOLERANCES = {
  /** A year */
  cost: { absolute: 0.01, relative: 1e-4 },
  /** kW */
  duty: { absolute: 1e-3, relative: 1e-4 },
  /** m² */
  area: { absolute: 1e-3, relative: 1e-4 },
  /** Tonnes of CO₂ a year */
  emissions: { absolute: 1e-3, relative: 1e-4 },
  /** K */
  temperature: { absolute: 0.01, relative: 0 },
  /** FT, R, P and the like */
  ratio: { absolute: 1e-4, relative: 1e-4 },
  /** Counts and what a user typed: only the rounding of a unit conversion is forgiven. */
  exact: { absolute: 0, relative: 1e-9 },
} as const satisfies Record<string, Tolerance>;

type Figure = number | null | undefined;

export function differs(from: number, to: number, { absolute, relative }: Tolerance): boolean {
  return Math.abs(to - from) > Math.max(absolute, relative * Math.max(Math.abs(from), Math.abs(to)));
}

export function amountDelta(from: Figure, to: Figure, tolerance: Tolerance): AmountDelta {
  const [before, after] = [from ?? 0, to ?? 0];
  const changed = differs(before, after, tolerance);
  return { from: from ?? null, to: to ?? null, delta: after - before, changed };
}

export function levelDelta(from: Figure, to: Figure, tolerance: Tolerance): LevelDelta {
  const amount = amountDelta(from, to, tolerance);
  if (amount.from !== null && amount.to !== null) return amount;
  return { ...amount, delta: null, changed: amount.from !== amount.to };
}

export function changeOf(from: object | undefined, to: object | undefined, changed: boolean): Change {
  if (!from) return 'added';
  if (!to) return 'removed';
  return changed ? 'changed' : 'unchanged';
}

export interface Keyed<Item> {
  key: string;
  from?: Item;
  to?: Item;
}

/** Joins two lists: the items of `to` in their order, then those only in `from`. */
export function pairByKey<Item>(
  from: Item[] | undefined,
  to: Item[] | undefined,
  keyOf: (item: Item) => string,
): Keyed<Item>[] {
  const [before, after] = [from, to].map((items = []) => new Map(items.map((item) => [keyOf(item), item])));
  const keys = new Set([...after.keys(), ...before.keys()]);
  return [...keys].map((key) => ({ key, from: before.get(key), to: after.get(key) }));
}
