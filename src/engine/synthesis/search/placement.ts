import { roomBetween, roomUsed } from '../../sizing/reach.js';
import { dutyCeiling, rankOn, usesUtility, type Unit } from '../../sizing/structure/design.js';
import type { Edit } from './edit.js';

/** A place for a unit on one side, and the degrees of the match's room that the side has used on arriving there. */
interface Slot {
  rank: number;
  used: number;
}

const TRIES = 6;
const SPLIT_CHANCE = 0.3;

/** Before, beside or after one of the units on a side, leaving out `unit` itself. */
function someSlot(edit: Edit, side: number, unit: Unit): Slot {
  const { plant, period, random } = edit;
  if (!edit.isStream(side)) return { rank: 0, used: 0 };
  const others = edit.along(side).filter((other) => other !== unit);
  const last = others.at(-1);
  // Past a closing utility is seldom a good place.
  const open = last && usesUtility(plant, last) && random.chance(0.95) ? others.length - 1 : others.length;
  let rank = 0;
  if (last && edit.allowSplits && random.chance(SPLIT_CHANCE)) {
    rank = rankOn(others[random.below(open && random.chance(0.8) ? open : others.length)], side);
  } else if (last) {
    const before = random.below(open + 1);
    const next = before < others.length ? rankOn(others[before], side) : rankOn(last, side) + 1;
    const previous = others.findLast((other) => rankOn(other, side) < next);
    rank = previous ? (rankOn(previous, side) + next) / 2 : next - 1;
  }
  return {
    rank,
    used: roomUsed(plant.sides[side], period, dutyBefore(others, side, rank, period)),
  };
}

function dutyBefore(along: Unit[], side: number, rank: number, period: number): number {
  let duty = 0;
  for (const other of along) if (rankOn(other, side) < rank) duty += Math.max(0, other.duties[period]);
  return duty;
}

function presentSlot(edit: Edit, side: number, unit: Unit): Slot {
  const { plant, period } = edit;
  if (!edit.isStream(side)) return { rank: 0, used: 0 };
  const rank = rankOn(unit, side);
  return {
    rank,
    used: roomUsed(plant.sides[side], period, dutyBefore(edit.along(side), side, rank, period)),
  };
}

/**
 * Finds a unit new places on one or both of its sides, preferring those where the hot side arrives hotter
 * than the cold. Returns the share of its duty ceiling that the approach allows there.
 */
export function place(edit: Edit, unit: Unit, moveHot: boolean, moveCold: boolean): number {
  const { plant, period } = edit;
  const slot = (side: number, move: boolean) => (move ? someSlot : presentSlot)(edit, side, unit);
  const inverseFlow = Math.max(
    plant.sides[unit.hot].inverseFlow[period],
    plant.sides[unit.cold].inverseFlow[period],
  );
  const fullChange = dutyCeiling(plant, unit, period) * inverseFlow;
  // A match that cannot work in this period still needs a place for the others.
  const widest = Math.max(roomBetween(plant.sides[unit.hot], plant.sides[unit.cold], period), -1e9);
  let best = { hotRank: 0, coldRank: 0, room: -Infinity };
  for (let tries = 0; tries < TRIES && best.room <= 0; tries++) {
    const [hot, cold] = [slot(unit.hot, moveHot), slot(unit.cold, moveCold)];
    const room = widest - hot.used - cold.used;
    if (room > best.room) best = { hotRank: hot.rank, coldRank: cold.rank, room };
  }
  unit.hotRank = best.hotRank;
  unit.coldRank = best.coldRank;
  if (moveHot) unit.hotFractions = null;
  if (moveCold) unit.coldFractions = null;
  return best.room > 0 ? Math.min(1, best.room / fullChange) : 0;
}
