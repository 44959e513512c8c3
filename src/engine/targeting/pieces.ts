import { byName, sum, totalDuty } from '../model/lists.js';
import type { Side } from '../model/sides.js';

/** Part of a stream or utility, between two shifted temperatures; they are equal where it changes phase. */
export interface Piece {
  side: Side;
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

/**
 * Hot sides lowered and cold sides raised by half the approach, so that heat can pass between equal
 * temperatures. They come sorted by name, so that the order of a case's rows changes no digit.
 */
export function shiftedPieces(sides: readonly Side[], minApproach: number): Piece[] {
  const pieces = sides.toSorted(byName).map((side) => {
    const shift = side.kind === 'hot' ? -minApproach / 2 : minApproach / 2;
    const [low, high] = [Math.min(side.supply, side.target), Math.max(side.supply, side.target)];
    return { side, low: low + shift, high: high + shift, duty: side.duty };
  });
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
export function realTemperature(side: Side, shifted: number, minApproach: number): number {
  const real = shifted + (side.kind === 'hot' ? minApproach / 2 : -minApproach / 2);
  return [side.supply, side.target].find((end) => Math.abs(real - end) <= 2 * SAME_TEMPERATURE) ?? real;
}
