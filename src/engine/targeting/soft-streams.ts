import { cascade } from './cascade.js';
import { takeColdest, takeHottest } from './leftovers.js';
import { isCold, isHot, negligibleDuty, withoutSlivers, type Piece } from './pieces.js';

/**
 * Cuts each stream with a soft target back to the part that spares the others a utility: the hottest heat of
 * the hot ones, and the coldest of the cold ones. The first lies above the firm streams' pinch and the second
 * below it, so both utilities reach their least at once.
 */
export function withUsefulSoftParts(pieces: Piece[], negligible = negligibleDuty(pieces)): Piece[] {
  const soft = pieces.filter(({ side }) => side.isSoft);
  if (soft.length === 0) return pieces;
  const firm = pieces.filter(({ side }) => !side.isSoft);
  const [hot, cold] = [soft.filter(isHot), soft.filter(isCold)];
  const alone = cascade(firm, negligible);
  const heating = alone.hotUtility - cascade([...firm, ...hot], negligible).hotUtility;
  const cooling = alone.coldUtility - cascade([...firm, ...cold], negligible).coldUtility;
  return withoutSlivers([
    ...firm,
    ...takeHottest(hot, { duty: heating, level: Infinity }, negligible).taken,
    ...takeColdest(cold, { duty: cooling, level: -Infinity }, negligible).taken,
  ]);
}
