import { groupBy } from '../model/lists.js';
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
function utilityAllows(hot: Piece, cold: Piece): boolean {
  if (hot.side.isUtility && cold.side.isUtility) return false;
  if (hot.side.isUtility) return cold.low <= hot.low || cold.low > hot.high;
  return !cold.side.isUtility || hot.high >= cold.high || hot.high < cold.low;
}

export function matchClasses(
  pieces: Piece[],
  forbidden: (hot: string, cold: string) => boolean,
): MatchClasses {
  const [hots, colds] = [pieces.filter(isHot), pieces.filter(isCold)];
  const mayMatch = (hot: Piece, cold: Piece) =>
    utilityAllows(hot, cold) && !forbidden(hot.side.name, cold.side.name);
  return {
    hot: [...groupBy(hots, (hot) => colds.map((cold) => Number(mayMatch(hot, cold))).join('')).values()],
    cold: [...groupBy(colds, (cold) => hots.map((hot) => Number(mayMatch(hot, cold))).join('')).values()],
    mayMatch,
  };
}

/** One class of each kind: the plain heat cascade. */
export function openClasses(pieces: Piece[]): MatchClasses {
  const whole = (members: Piece[]) => (members.length ? [members] : []);
  return { hot: whole(pieces.filter(isHot)), cold: whole(pieces.filter(isCold)), mayMatch: () => true };
}
