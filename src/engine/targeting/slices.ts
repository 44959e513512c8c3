import type { Piece, StraightSide } from './pieces.js';

/** A length of a curve over which the heat capacity flow is constant. */
export type Span = Pick<Piece, 'low' | 'high' | 'duty'>;

/** Equal duties of a hot and a cold curve, one above the other; null where only one curve runs. */
export interface Slice<Part extends Span = Piece> {
  hot: Part | null;
  cold: Part | null;
  duty: number;
}

/** The hottest `duty` kW of a span, and the rest. */
export function splitSpan<Part extends Span>(span: Part, duty: number): [top: Part, rest: Part] {
  const cut = Math.max(span.high - (duty / span.duty) * (span.high - span.low), span.low);
  return [
    { ...span, low: cut, duty },
    { ...span, high: cut, duty: span.duty - duty },
  ];
}

/**
 * Cuts two curves, each given from hot to cold, wherever either changes span. The cold curve
 * overhangs the hot one by `overhang` kW at the hot end.
 */
export function sliceCurves<Part extends Span>(
  hot: readonly Part[],
  cold: readonly Part[],
  { overhang, negligible }: { overhang: number; negligible: number },
): Slice<Part>[] {
  const [hots, colds] = [hot.toReversed(), cold.toReversed()];
  const next = (curve: Part[]) => curve.at(-1)?.duty ?? Infinity;
  const take = (curve: Part[], duty: number): Part | null => {
    const span = curve.pop();
    if (!span || span.duty - duty <= negligible) return span ?? null;
    const [top, rest] = splitSpan(span, duty);
    curve.push(rest);
    return top;
  };

  const slices: Slice<Part>[] = [];
  for (let left = overhang; left > negligible && colds.length;) {
    const duty = Math.min(left, next(colds));
    slices.push({ hot: null, cold: take(colds, duty), duty });
    left -= duty;
  }
  while (hots.length || colds.length) {
    const duty = Math.min(next(hots), next(colds));
    slices.push({ hot: take(hots, duty), cold: take(colds, duty), duty });
  }
  return slices;
}

const SAME_FLOW = 1e-9;

const isSameLength = (a: StraightSide, b: StraightSide): boolean =>
  a.supply === b.supply &&
  a.target === b.target &&
  a.shift === b.shift &&
  Object.is(a.resistance, b.resistance);

/** Whether `below` carries on from `above` with the same share of its stream. */
function continues(above: Piece | null, below: Piece | null): boolean {
  if (!above || !below) return true;
  if (above.low !== below.high || !isSameLength(above.side, below.side)) return false;
  const [upper, lower] = [above.duty * (below.high - below.low), below.duty * (above.high - above.low)];
  return Math.abs(upper - lower) <= SAME_FLOW * Math.max(upper, lower);
}

const extended = (above: Piece | null, below: Piece | null): Piece | null =>
  above && below && { ...above, low: below.low, duty: above.duty + below.duty };

const topOf = ({ hot, cold }: Slice): number => (hot ?? cold)?.high ?? 0;

/** Joins the slices that are one exchanger cut in two. They come back hottest first. */
export function joinSlices(slices: readonly Slice[]): Slice[] {
  const joined: Slice[] = [];
  const latest = new Map<string, Slice>();
  const hottestFirst = (a: Slice, b: Slice) =>
    topOf(b) - topOf(a) || (b.cold?.high ?? 0) - (a.cold?.high ?? 0);
  for (const { hot, cold, duty } of slices.toSorted(hottestFirst)) {
    const pair = `${hot?.side.name ?? ''}\0${cold?.side.name ?? ''}`;
    const above = latest.get(pair);
    if (above && continues(above.hot, hot) && continues(above.cold, cold)) {
      above.hot = extended(above.hot, hot);
      above.cold = extended(above.cold, cold);
      above.duty += duty;
    } else {
      const slice = { hot, cold, duty };
      joined.push(slice);
      latest.set(pair, slice);
    }
  }
  return joined;
}
