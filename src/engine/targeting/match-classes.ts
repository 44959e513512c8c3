import { groupBy } from '../model/lists.js';
import type { PairTest } from '../model/matches.js';
import { isCold, isHot, type Piece } from './pieces.js';

/** Sides that have the same possible partners, and so can share one heat cascade. */
export interface MatchClasses {
  hot: Piece[][];
  cold: Piece[][];
  mayMatch: (hot: Piece, cold: Piece) => boolean;
}

/**
 * A utility leaves every exchanger at its target, so a stream that starts beyond that target cannot
 * use it. Where the two do not overlap at all, the cascade already keeps them apart.
 */
function utilityTest(pieces: Piece[]): (hot: Piece, cold: Piece) => boolean {
  // An exchanger may begin in an earlier segment, so the whole stream's range counts.
  const ranges = new Map(
    [...groupBy(pieces, ({ side }) => side.name)].map(([name, own]) => [
      name,
      { low: Math.min(...own.map(({ low }) => low)), high: Math.max(...own.map(({ high }) => high)) },
    ]),
  );
  const whole = (piece: Piece) => ranges.get(piece.side.name) ?? piece;
  return (hot, cold) => {
    if (hot.side.isUtility && cold.side.isUtility) return false;
    if (hot.side.isUtility) return whole(cold).low <= hot.low || whole(cold).low > hot.high;
    return !cold.side.isUtility || whole(hot).high >= cold.high || whole(hot).high < cold.low;
  };
}

export function matchClasses(pieces: Piece[], forbidden: PairTest): MatchClasses {
  const [hots, colds] = [pieces.filter(isHot), pieces.filter(isCold)];
  const utilityAllows = utilityTest(pieces);
  const mayMatch = (hot: Piece, cold: Piece) =>
    utilityAllows(hot, cold) && !forbidden(hot.side.name, cold.side.name);
  // The segments of a stream share a class, so that there are no more to compare than streams.
  const classesOf = (own: Piece[], others: Piece[], allowed: (piece: Piece, other: Piece) => boolean) => {
    const firsts = (among: Piece[]) => among.filter(({ side }, at) => side.name !== among[at - 1]?.side.name);
    const partners = firsts(others);
    const keys = new Map(
      firsts(own).map((piece) => [piece.side.name, partners.map((other) => +allowed(piece, other)).join('')]),
    );
    return [...groupBy(own, ({ side }) => keys.get(side.name)).values()];
  };
  return {
    hot: classesOf(hots, colds, mayMatch),
    cold: classesOf(colds, hots, (cold, hot) => mayMatch(hot, cold)),
    mayMatch,
  };
}

/** One class of each kind: the plain heat cascade. */
export function openClasses(pieces: Piece[]): MatchClasses {
  const whole = (members: Piece[]) => (members.length ? [members] : []);
  return { hot: whole(pieces.filter(isHot)), cold: whole(pieces.filter(isCold)), mayMatch: () => true };
}
