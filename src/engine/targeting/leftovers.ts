import { byName } from '../model/lists.js';
import { Intervals } from './intervals.js';
import { isCold, isHot, type Piece } from './pieces.js';
import { splitSpan, type Slice } from './slices.js';

/** Joins the touching pieces of each stream. */
export function joinPieces(pieces: readonly Piece[]): Piece[] {
  const joined: Piece[] = [];
  for (const piece of pieces.toSorted((a, b) => byName(a.side, b.side) || b.high - a.high || b.low - a.low)) {
    const above = joined.at(-1);
    if (above?.side !== piece.side || above.low !== piece.high) joined.push({ ...piece });
    else Object.assign(above, { low: piece.low, duty: above.duty + piece.duty });
  }
  return joined;
}

interface Portion {
  /** kW */
  duty: number;
  /** The shifted temperature at which the portion starts */
  level: number;
}

/** Separates the hottest `duty` kW at or below a level from the rest. */
export function takeHottest(pieces: Piece[], { duty, level }: Portion, negligible: number) {
  const start = { low: level, high: level };
  const intervals = new Intervals([...pieces, start]);
  const duties = intervals.duties(pieces);
  const [from] = intervals.range(start);
  let [to, left] = [from, duty];
  while (to < intervals.count && left > negligible && duties[to] <= left + negligible) left -= duties[to++];

  const between = (top: number, bottom: number) =>
    top < bottom ? pieces.flatMap((piece) => intervals.clip(piece, top, bottom) ?? []) : [];
  const partly = left > negligible && to < intervals.count;
  const halves = (partly ? between(to, to + 1) : []).map((piece) =>
    splitSpan(piece, (piece.duty * left) / duties[to]),
  );
  const below = between(to + Number(partly), intervals.count);
  return {
    taken: joinPieces([...between(from, to), ...halves.map(([top]) => top)]),
    rest: joinPieces([...between(0, from), ...halves.map(([, bottom]) => bottom), ...below]),
  };
}

const upsideDown = (pieces: Piece[]) =>
  pieces.map((piece) => ({ ...piece, low: -piece.high, high: -piece.low }));

/** Separates the coldest `duty` kW at or above a level from the rest. */
export function takeColdest(pieces: Piece[], { duty, level }: Portion, negligible: number) {
  const { taken, rest } = takeHottest(upsideDown(pieces), { duty, level: -level }, negligible);
  return { taken: upsideDown(taken), rest: upsideDown(rest) };
}

/** A hot piece on the way down: heat that it has released but not yet passed on, and how far it is used. */
interface Source {
  piece: Piece;
  available: number;
  used: number;
}

interface Sink {
  piece: Piece;
  partners: Source[];
}

const frontOf = ({ piece, used }: Source): number =>
  Math.max(piece.high - (used / piece.duty) * (piece.high - piece.low), piece.low);

/** Serves one interval's demands: by the partners of the interval above, then by the fullest source. */
function allocate(demands: { sink: Sink; duty: number }[], sources: Source[], negligible: number) {
  const grants: { source: Source; sink: Sink; duty: number }[] = [];
  const grant = (source: Source, demand: (typeof demands)[number]) => {
    const duty = Math.min(source.available, demand.duty);
    if (duty <= negligible) return false;
    source.available -= duty;
    demand.duty -= duty;
    demand.sink.partners.push(source);
    grants.push({ source, sink: demand.sink, duty });
    return true;
  };
  demands.sort((a, b) => b.duty - a.duty);
  for (const demand of demands) for (const source of demand.sink.partners.splice(0)) grant(source, demand);
  for (const demand of demands) {
    while (demand.duty > negligible && sources.length) {
      const fullest = sources.reduce((best, source) => (source.available > best.available ? source : best));
      if (!grant(fullest, demand)) break;
    }
  }
  return grants;
}

/**
 * Matches pieces whose problem table needs no utility, from the hot end down. Each interval is a
 * stage in which cold pieces take heat released there or above, on parallel branches where need be.
 * Whoever is chosen, the heat left over is that of the cascade, so the matching never runs dry.
 */
export function matchLeftovers(pieces: Piece[], negligible: number): Slice[] {
  const intervals = new Intervals(pieces);
  const perInterval = <Entry>() => Array.from({ length: intervals.count }, (): Entry[] => []);
  const releases = perInterval<{ source: Source; duty: number }>();
  const demands = perInterval<{ sink: Sink; duty: number }>();
  const sources = pieces.filter(isHot).map((piece) => ({ piece, available: 0, used: 0 }));
  for (const source of sources)
    intervals.spread(source.piece, (at, duty) => releases[at].push({ source, duty }));
  for (const piece of pieces.filter(isCold)) {
    const sink = { piece, partners: [] };
    intervals.spread(piece, (at, duty) => demands[at].push({ sink, duty }));
  }

  return demands.flatMap((wanted, interval) => {
    for (const { source, duty } of releases[interval]) source.available += duty;
    const grants = allocate(wanted, sources, negligible);
    const inlets = grants.map(({ source }) => frontOf(source));
    for (const { source, duty } of grants) source.used += duty;
    const [high, low] = [intervals.temperature(interval), intervals.temperature(interval + 1)];
    return grants.map(({ source, sink, duty }, at) => ({
      hot: { side: source.piece.side, high: inlets[at], low: frontOf(source), duty },
      cold: { side: sink.piece.side, high, low, duty },
      duty,
    }));
  });
}
