import type { Length } from '../model/segments.js';
import type { Side } from '../model/sides.js';

/** Straight between its knots, and beyond the last. */
export class Polyline {
  readonly slopes: Float64Array;

  constructor(
    /** Rising from 0 */
    readonly knots: Float64Array,
    readonly values: Float64Array,
  ) {
    this.slopes = knots.subarray(1).map((knot, at) => (values[at + 1] - values[at]) / (knot - knots[at]));
  }

  /** The piece that holds `place`; at a knot, the one that begins there. */
  pieceAt(place: number): number {
    let [low, high] = [0, this.slopes.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.knots[middle] <= place) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  valueIn(piece: number, place: number): number {
    return this.values[piece] + this.slopes[piece] * (place - this.knots[piece]);
  }

  valueAt(place: number): number {
    return this.valueIn(this.pieceAt(place), place);
  }
}

/**
 * A side in one period, over its place: the degrees by which it would have changed at its mean flow.
 * A straight side's place is its change, so that the sizing has the same variables for both.
 */
export interface Curve {
  /** Degrees from its supply */
  change: Polyline;
  /** Of each piece of `change`, in m² × degrees per kW */
  resistances: Float64Array;
  /** The change, plus what its approach contribution exceeds its least by */
  claim: Polyline;
  leastClaim: number;
  /** The farthest that a branch may go: its end, if that is a phase change. */
  farthest: number;
}

/** Where the contribution steps, the larger one fades over this share of the other segment. */
const RAMP = 2e-3;

/** Within what the audit allows, so that a split that ends a stream has an interior */
const OVERRUN = 5e-5;

function polyline(points: [place: number, value: number][]): Polyline {
  return new Polyline(
    Float64Array.from(points, ([place]) => place),
    Float64Array.from(points, ([, value]) => value),
  );
}

export const leastContribution = ({ lengths }: Side): number =>
  Math.min(...lengths.map(({ contribution }) => contribution));

const STRAIGHT = polyline([
  [0, 0],
  [1, 1],
]);

export function straightCurve(resistance: number): Curve {
  const resistances = Float64Array.of(resistance);
  return { change: STRAIGHT, resistances, claim: STRAIGHT, leastClaim: 0, farthest: Infinity };
}

/** Of a stream that changes temperature. `perKelvin` turns a resistance into the case's unit. */
export function bentCurve(side: Side, perKelvin: number): Curve {
  const { lengths, supply } = side;
  const span = Math.abs(supply - side.target);
  const least = leastContribution(side);
  const point = ({ start, duty, from, to }: Length, share: number, excess = 0): [number, number] => [
    ((start + share * duty) * span) / side.duty,
    Math.abs(from + share * (to - from) - supply) + excess,
  ];
  const claims = lengths.flatMap((length, at) => {
    const own = length.contribution - least;
    const [before, after] = [lengths[at - 1], lengths[at + 1]].map(
      (other) => (other ?? length).contribution - least,
    );
    return [
      point(length, 0, Math.max(before, own)),
      ...(before > own ? [point(length, RAMP, own)] : []),
      ...(after > own ? [point(length, 1 - RAMP, own)] : []),
      ...(at === lengths.length - 1 ? [point(length, 1, own)] : []),
    ];
  });
  const last = lengths[lengths.length - 1];
  return {
    change: polyline([...lengths.map((length) => point(length, 0)), point(last, 1)]),
    resistances: Float64Array.from(lengths, ({ resistance }) => resistance * perKelvin),
    claim: polyline(claims),
    leastClaim: Math.min(...claims.map(([, claim]) => claim)),
    farthest: last.from === last.to ? span * (1 + OVERRUN) : Infinity,
  };
}
