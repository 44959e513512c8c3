import type { Piece } from './pieces.js';

/**
 * The temperature intervals of some pieces, hottest first. Each temperature also has an interval of
 * no width, for what condenses or boils there. Boundary `i` lies above interval `i`.
 */
export class Intervals {
  readonly count: number;
  private readonly levels: Float64Array;
  private readonly positions = new Map<number, number>();

  constructor(pieces: readonly Pick<Piece, 'low' | 'high'>[]) {
    const temperatures = new Set<number>();
    for (const { low, high } of pieces) temperatures.add(low).add(high);
    this.levels = Float64Array.from(temperatures).sort().reverse();
    this.levels.forEach((level, at) => this.positions.set(level, 2 * at));
    this.count = Math.max(2 * this.levels.length - 1, 0);
  }

  /** The temperature of a boundary, from 0 to `count` */
  temperature(boundary: number): number {
    return this.levels[boundary >> 1];
  }

  /** A piece fills the intervals from `first` up to, but not including, `end`. */
  range({ low, high }: Pick<Piece, 'low' | 'high'>): [first: number, end: number] {
    const [top, bottom] = [this.positions.get(high), this.positions.get(low)];
    if (top === undefined || bottom === undefined) throw new Error('A piece ends inside an interval.');
    return top === bottom ? [top, top + 1] : [top + 1, bottom];
  }

  /** The part of a piece between two boundaries, or null where it has none. */
  clip(piece: Piece, from: number, to: number): Piece | null {
    const [first, end] = this.range(piece);
    if (end <= from || first >= to) return null;
    if (first >= from && end <= to) return piece;
    const high = Math.min(piece.high, this.temperature(from));
    const low = Math.max(piece.low, this.temperature(to));
    if (high === low) return null;
    return { side: piece.side, low, high, duty: (piece.duty * (high - low)) / (piece.high - piece.low) };
  }

  /** Calls `visit` with each interval in which the piece has heat, and that heat in kW. */
  spread(piece: Piece, visit: (interval: number, duty: number) => void): void {
    const [first, end] = this.range(piece);
    if (piece.high === piece.low) return visit(first, piece.duty);
    const flow = piece.duty / (piece.high - piece.low);
    for (let interval = first; interval < end; interval += 2) {
      visit(interval, flow * (this.temperature(interval) - this.temperature(interval + 1)));
    }
  }

  /** kW in each interval */
  duties(pieces: readonly Piece[]): Float64Array {
    const duties = new Float64Array(this.count);
    for (const piece of pieces) this.spread(piece, (interval, duty) => (duties[interval] += duty));
    return duties;
  }
}
