import { sum } from '../model/lists.js';

interface PlacedExchanger {
  hot: string;
  cold: string;
  stage: number;
  shells: number;
  area: number;
  periods: { period: string; duty: number }[];
}

/** What pairing needs of a network. A `RatedNetwork` is one. */
export interface Layout {
  exchangers: PlacedExchanger[];
  utilities: { name: string }[];
}

/** Positions in the two lists of exchangers; null on the side that lacks it. */
interface ExchangerPair {
  from: number | null;
  to: number | null;
}

interface Fingerprint {
  index: number;
  /** From 0 at the hot end of its streams to 1 at their cold end */
  position: number;
  /** kW, in each period that both networks have, then the mean over all of its own */
  duties: number[];
  area: number;
  shells: number;
}

/** Hardware only tells apart exchangers that position and duty cannot. */
const HARDWARE_WEIGHT = 1e-3;
/** Bounds the work where hundreds of exchangers join the same two streams. */
const NEIGHBOURS = 32;

const withoutNoise = (value: number): number => Math.round(value * 1e9) / 1e9;
const meanDuty = ({ periods }: PlacedExchanger): number =>
  sum(periods.map(({ duty }) => duty)) / Math.max(periods.length, 1);

/** The share of a stream's heat that is exchanged on the hot side of each stage's middle. */
function stagePositions(onStream: PlacedExchanger[]): Map<number, number> {
  const duties = new Map<number, number>();
  for (const exchanger of onStream) {
    duties.set(exchanger.stage, (duties.get(exchanger.stage) ?? 0) + meanDuty(exchanger));
  }
  const total = sum([...duties.values()]) || 1;
  const positions = new Map<number, number>();
  let before = 0;
  for (const [stage, duty] of [...duties].sort(([a], [b]) => a - b)) {
    positions.set(stage, (before + duty / 2) / total);
    before += duty;
  }
  return positions;
}

function fingerprintsByMatch({ exchangers, utilities }: Layout, periods: string[]) {
  const utilityNames = new Set(utilities.map(({ name }) => name));
  const streams = [...new Set(exchangers.flatMap(({ hot, cold }) => [hot, cold]))];
  const positions = new Map(
    streams
      // A utility enters every exchanger afresh, so there is no order along it.
      .filter((name) => !utilityNames.has(name))
      .map((name) => [name, stagePositions(exchangers.filter((e) => e.hot === name || e.cold === name))]),
  );
  const matches = new Map<string, Fingerprint[]>();
  for (const [index, exchanger] of exchangers.entries()) {
    const { hot, cold, stage, area, shells } = exchanger;
    const along = [hot, cold].flatMap((name) => positions.get(name)?.get(stage) ?? []);
    const dutyIn = new Map(exchanger.periods.map(({ period, duty }) => [period, duty]));
    const duties = [...periods.map((period) => dutyIn.get(period) ?? 0), meanDuty(exchanger)];
    const key = JSON.stringify([hot, cold]);
    const match = matches.get(key) ?? [];
    match.push({ index, position: withoutNoise(sum(along) / (along.length || 1)), duties, area, shells });
    matches.set(key, match);
  }
  for (const match of matches.values()) match.sort(byContent);
  return matches;
}

/** An order that neither names, stage numbers nor the order of the list can change. */
function byContent(a: Fingerprint, b: Fingerprint): number {
  const dutyGap = a.duties.map((duty, at) => withoutNoise(duty - b.duties[at])).find((gap) => gap !== 0);
  return a.position - b.position || dutyGap || a.area - b.area || a.shells - b.shells;
}

/** 0 where equal, 1 where they have nothing in common */
function relativeGap(a: number[], b: number[]): number {
  const whole = sum(a.map((value, at) => Math.max(value, b[at])));
  return whole && sum(a.map((value, at) => Math.abs(value - b[at]))) / whole;
}

function distance(a: Fingerprint, b: Fingerprint): number {
  const hardware = relativeGap([a.area], [b.area]) + relativeGap([a.shells], [b.shells]);
  const place = Math.abs(a.position - b.position);
  return withoutNoise(place + relativeGap(a.duties, b.duties) + HARDWARE_WEIGHT * hardware);
}

/** Nearest first, so that an exchanger that did not change is never given up for another's sake. */
function pairNearest(from: Fingerprint[], to: Fingerprint[]): [Fingerprint, Fingerprint][] {
  if (!from.length || !to.length) return [];
  const reach = NEIGHBOURS * Math.max(from.length, to.length);
  const candidates = from.flatMap((a, i) =>
    to.flatMap((b, j) =>
      Math.abs(i * to.length - j * from.length) > reach ? [] : { a, b, gap: distance(a, b), rank: i + j },
    ),
  );
  // Two rivals for one exchanger never share a rank, so swapping the sides gives the same pairs.
  candidates.sort((x, y) => x.gap - y.gap || x.rank - y.rank);
  const taken = new Set<Fingerprint>();
  const pairs: [Fingerprint, Fingerprint][] = [];
  for (const { a, b } of candidates) {
    if (taken.has(a) || taken.has(b)) continue;
    taken.add(a).add(b);
    pairs.push([a, b]);
  }
  const isLeft = (fingerprint: Fingerprint) => !taken.has(fingerprint);
  return [...pairs, ...pairNearest(from.filter(isLeft), to.filter(isLeft))];
}

function sharedPeriods(from: Layout, to: Layout): string[] {
  const names = ({ exchangers }: Layout) => exchangers.flatMap((e) => e.periods.map(({ period }) => period));
  const inFrom = new Set(names(from));
  return [...new Set(names(to))].filter((name) => inFrom.has(name)).sort();
}

/**
 * Finds the same unit in two networks: the same two streams, and the nearest position and duty where
 * there are several. Gives one pair for each exchanger of `to`, in its order, then those only in `from`.
 */
export function pairExchangers(from: Layout, to: Layout): ExchangerPair[] {
  const periods = sharedPeriods(from, to);
  const before = fingerprintsByMatch(from, periods);
  const origins = new Map<number, number>();
  for (const [match, after] of fingerprintsByMatch(to, periods)) {
    for (const [a, b] of pairNearest(before.get(match) ?? [], after)) origins.set(b.index, a.index);
  }
  const kept = new Set(origins.values());
  return [
    ...to.exchangers.map((_, index) => ({ from: origins.get(index) ?? null, to: index })),
    ...from.exchangers.flatMap((_, index) => (kept.has(index) ? [] : { from: index, to: null })),
  ];
}
