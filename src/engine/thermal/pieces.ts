import { sumOf, totalDuty } from '../model/lists.js';
import { lengthAt, temperatureAt, type Length } from '../model/segments.js';
import type { Side } from '../model/sides.js';
import { lmtd } from './lmtd.js';
import { approachOf, type Terminals } from './terminals.js';
import { TOLERANCE } from './tolerances.js';

/** What passes through one side of an exchanger: a share of a curve, entered after `heat` kW. */
export interface Flow {
  lengths: readonly Length[];
  heat: number;
  fraction: number;
}

/** A length of an exchanger in which neither side changes segment. */
export interface ExchangerPiece extends Terminals {
  /** kW */
  duty: number;
  /** The sum of the two sides' contributions */
  minApproach: number;
  /** kW/(m² K) */
  u: number;
}

/** Share of an exchanger's duty within which a change of segment counts as lying at its end */
const SAME_PLACE = 1e-7;

/** A utility goes from its supply to its target in every exchanger, whatever the duty. */
export function flowOf(side: Side, duty: number, heat: number, fraction: number | null): Flow {
  if (fraction !== null) return { lengths: side.lengths, heat, fraction };
  return { lengths: [{ ...side.lengths[0], duty }], heat: 0, fraction: 1 };
}

/** Where a flow is once it has exchanged `duty` kW in this exchanger: it moves duty/fraction along its curve. */
const placeAfter = ({ heat, fraction }: Flow, duty: number): number => heat + duty / fraction;

export const temperatureAfter = (flow: Flow, duty: number): number =>
  temperatureAt(flow.lengths, placeAfter(flow, duty));

const kinksOf = ({ lengths, heat, fraction }: Flow): number[] =>
  lengths.slice(1).map(({ start }) => (start - heat) * fraction);

/** Cuts a counter-current exchanger wherever either side changes segment, from the hot end. */
export function cutIntoPieces(
  hot: Flow,
  cold: Flow,
  duty: number,
  overallCoefficient?: number,
): ExchangerPiece[] {
  const cuts = [0];
  const near = SAME_PLACE * duty;
  for (const cut of [...kinksOf(hot), ...kinksOf(cold).map((at) => duty - at)].sort((a, b) => a - b)) {
    if (cut > cuts[cuts.length - 1] + near && cut < duty - near) cuts.push(cut);
  }
  return cuts.map((from, at) => {
    const to = cuts[at + 1] ?? duty;
    const middle = (from + to) / 2;
    const hotLength = lengthAt(hot.lengths, placeAfter(hot, middle));
    const coldLength = lengthAt(cold.lengths, placeAfter(cold, duty - middle));
    return {
      duty: to - from,
      hotIn: temperatureAfter(hot, from),
      hotOut: temperatureAfter(hot, to),
      coldIn: temperatureAfter(cold, duty - to),
      coldOut: temperatureAfter(cold, duty - from),
      minApproach: hotLength.contribution + coldLength.contribution,
      u: overallCoefficient ?? 1 / (hotLength.resistance + coldLength.resistance),
    };
  });
}

/** duty / Σ (duty / LMTD) */
export function meanDifference(pieces: readonly ExchangerPiece[]): number {
  return pieces.length === 1
    ? lmtd(pieces[0])
    : totalDuty(pieces) / sumOf(pieces, (piece) => piece.duty / lmtd(piece));
}

/** Σ duty / (U · LMTD), in m² × kelvin per degree of the case's unit */
export const areaOver = (pieces: readonly ExchangerPiece[]): number =>
  sumOf(pieces, (piece) => piece.duty / (piece.u * lmtd(piece)));

/** A sliver that rounding has put past a kink does not bring the next segment's contribution with it. */
export function bindingPieces<Piece extends { duty: number }>(pieces: readonly Piece[]): Piece[] {
  const least = TOLERANCE.balance * totalDuty(pieces);
  return pieces.filter(({ duty }) => duty > least);
}

/** The piece that has the least to spare over its minimum approach. */
export function tightestPiece(pieces: readonly ExchangerPiece[]): ExchangerPiece {
  const spare = (piece: ExchangerPiece) => approachOf(piece) - piece.minApproach;
  return bindingPieces(pieces).reduce((tightest, piece) =>
    spare(piece) < spare(tightest) ? piece : tightest,
  );
}
