import { byName, sum, totalDuty } from '../model/lists.js';
import type { Side } from '../model/sides.js';

/** One straight length of a stream or utility, as a side of its own under the same name. */
export interface StraightSide extends Omit<Side, 'lengths' | 'isSegmented'> {
  /** kW per degree; infinite where it changes phase, and for a utility */
  flow: number;
  /** m² K/kW; NaN where the film coefficient lacks. */
  resistance: number;
  /** What it is shifted by: down by its approach contribution if hot, and up if cold */
  shift: number;
}

/** Part of a stream or utility, between two shifted temperatures; they are equal where it changes phase. */
export interface Piece {
  side: StraightSide;
  low: number;
  high: number;
  /** kW */
  duty: number;
}

/** Degrees within which two temperatures differ only by rounding */
export const SAME_TEMPERATURE = 1e-9;

/** Null where any term is. Summed in sorted order, so that the order of rows changes no digit. */
export function knownSum(terms: (number | null)[]): number | null {
  const known = terms.filter((term) => term !== null);
  return known.length === terms.length ? sum(known.sort((a, b) => a - b)) : null;
}

/** kW below which a heat flow among these pieces is only rounding */
export const negligibleDuty = (pieces: readonly Piece[]): number => 1e-12 * totalDuty(pieces);

export const isHot = ({ side }: Piece): boolean => side.kind === 'hot';

export const isCold = ({ side }: Piece): boolean => side.kind === 'cold';

function straightSides({ name, kind, isUtility, isSoft, cost, maxDuty, ...whole }: Side): StraightSide[] {
  return whole.lengths.map(({ from, to, duty, resistance, contribution }) => ({
    ...{ name, kind, isUtility, isSoft, cost, maxDuty, resistance, supply: from, target: to },
    duty: isUtility ? whole.duty : duty,
    flow: duty / Math.abs(from - to),
    shift: kind === 'hot' ? -contribution : contribution,
  }));
}

/**
 * Hot sides lowered and cold sides raised by their contributions, so that heat can pass between equal
 * temperatures. They come sorted by name, so that the order of a case's rows changes no digit.
 */
export function shiftedPieces(sides: readonly Side[]): Piece[] {
  const pieces = sides
    .toSorted(byName)
    .flatMap(straightSides)
    .map((side) => {
      const [low, high] = [Math.min(side.supply, side.target), Math.max(side.supply, side.target)];
      return { side, low: low + side.shift, high: high + side.shift, duty: side.duty };
    });
  return withoutSlivers(pieces);
}

/** Gives temperatures that differ only by rounding one value. */
export function withoutSlivers(pieces: readonly Piece[]): Piece[] {
  const snapped = new Map<number, number>();
  let level = -Infinity;
  for (const temperature of Float64Array.from(pieces.flatMap(({ low, high }) => [low, high])).sort()) {
    if (temperature - level > SAME_TEMPERATURE) level = temperature;
    snapped.set(temperature, level);
  }
  const snap = (temperature: number) => snapped.get(temperature) ?? temperature;
  return pieces.map((piece) => ({ ...piece, low: snap(piece.low), high: snap(piece.high) }));
}

/** The real temperature of a side at a shifted one, exact at its supply and its target. */
export function realTemperature(side: StraightSide, shifted: number): number {
  const real = shifted - side.shift;
  return [side.supply, side.target].find((end) => Math.abs(real - end) <= 2 * SAME_TEMPERATURE) ?? real;
}

/** Drops the last digits, which shifting a temperature and shifting it back can disturb. */
export const tidyTemperature = (temperature: number): number => Number(temperature.toFixed(10)) + 0;

/** The same pieces between their real temperatures. */
export function unshifted(pieces: readonly Piece[]): Piece[] {
  return pieces.map((piece) => {
    const real = (shifted: number) => tidyTemperature(shifted - piece.side.shift);
    return { ...piece, low: real(piece.low), high: real(piece.high) };
  });
}
