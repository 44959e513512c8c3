import { lawOf } from '../plant.js';
import { dutyCeiling } from '../structure/design.js';
import { NONE, type SizingModel } from './model.js';
import { COORDINATE } from './offsets.js';

const { DUTY, COORDINATES } = COORDINATE;

/** A unit that carries less than this share of what it could is likely to end with no duty. */
const VANISHING_SHARE = 0.03;

/** A shortfall is real, not the barrier's doing, once its multiplier is a small part of its price. */
export function isShort(model: SizingModel, cell: number, barrier: number): boolean {
  return (
    model.cellUnit[cell] === NONE &&
    model.price[cell] * model.coordinates[cell * COORDINATES + DUTY] > 20 * barrier
  );
}

/** The cost of the real shortfalls */
export function shortfallCost(model: SizingModel, barrier: number): number {
  let cost = 0;
  for (let cell = 0; cell < model.cells; cell++) {
    if (isShort(model, cell, barrier))
      cost += model.price[cell] * model.coordinates[cell * COORDINATES + DUTY];
  }
  return cost;
}

/** What the credits earn at the current point */
export function credits({ cells, price, coordinates }: SizingModel): number {
  let earned = 0;
  for (let cell = 0; cell < cells; cell++)
    if (price[cell] < 0) earned -= price[cell] * coordinates[cell * COORDINATES + DUTY];
  return earned;
}

/** The fixed costs, less all that would be saved by the units that look set to vanish. */
function lastingFixedCost(model: SizingModel): number {
  const { plant, units, periods, cellOf } = model;
  let cost = 0;
  for (let unit = 0; unit < units.length; unit++) {
    let lasting = false;
    for (let period = 0; period < periods && !lasting; period++) {
      const cell = cellOf[unit * periods + period];
      lasting =
        cell !== NONE &&
        model.coordinates[cell * COORDINATES + DUTY] >
          VANISHING_SHARE * dutyCeiling(plant, units[unit], period);
    }
    cost += lasting ? lawOf(plant, units[unit]).fixed : -0.5 * model.areaCost[unit];
  }
  return cost;
}

/** What an unfinished sizing will hardly fall below. It is an estimate: the problem is not convex. */
export function likelyLeastCost(model: SizingModel, cost: number, gap: number, decrement: number): number {
  return cost + lastingFixedCost(model) - 0.7 * gap - 2 * decrement;
}
