import { lawOf } from '../plant.js';
import { roomBetween, roomUsed } from '../reach.js';
import { copyUnit, dutyCeiling, OUT_OF_SERVICE, type Unit } from '../structure/design.js';
import { isShort } from './forecast.js';
import { NONE, type SizingModel } from './model.js';
import { COORDINATE } from './offsets.js';
import type { Route, Routes } from './routes.js';
import { cheapestShells, hasChoice, rateUnit, rating } from './shell-choice.js';

const { DUTY, COORDINATES } = COORDINATE;

export interface Shortfall {
  stream: number;
  period: number;
  /** kW */
  duty: number;
  cost: number;
}

export interface Solution {
  /** Those that work in some period */
  units: Unit[];
  /** A year, without the shortfalls */
  cost: number;
  capital: number;
  shortfalls: Shortfall[];
  /** How far a split, XP, FT or an area cap is broken, as a share */
  breach: number;
  /** Whether an idle unit's approach was holding the others back */
  released: boolean;
}

/** How far a stream has come, in degrees, on reaching a rank. */
function changeBefore(model: SizingModel, route: Route | null, rank: number, period: number): number {
  if (!route) return 0;
  let duty = 0;
  for (let at = 0; route.ranks[at] < rank; at++) {
    const cell = model.cellOf[route.units[at] * model.periods + period];
    if (cell !== NONE) duty += model.coordinates[cell * COORDINATES + DUTY];
  }
  return roomUsed(model.plant.sides[route.stream], period, duty);
}

/** Whether an idle unit has room to take up some duty without moving the others. */
function couldWork(model: SizingModel, traced: Routes, position: number, period: number): boolean {
  const { plant } = model;
  const unit = model.units[position];
  const room = roomBetween(plant.sides[unit.hot], plant.sides[unit.cold], period);
  const used =
    changeBefore(model, traced.hotRoute[position], unit.hotRank, period) +
    changeBefore(model, traced.coldRoute[position], unit.coldRank, period);
  return used < 0.998 * room;
}

function fractions(
  model: SizingModel,
  position: number,
  side: number,
  variables: Int32Array,
): number[] | null {
  const { periods } = model;
  let found: number[] | null = null;
  for (let period = 0; period < periods; period++) {
    const cell = model.cellOf[position * periods + period];
    if (cell === NONE || variables[cell] === NONE) continue;
    found ??= new Array<number>(periods).fill(0);
    const fullChange =
      model.coordinates[cell * COORDINATES + DUTY] * model.plant.sides[side].inverseFlow[period];
    found[period] = fullChange / model.x[variables[cell]];
  }
  return found;
}

/** Where the cost law makes shells free, one is still not built to save less than this share of the cost. */
const TRIFLING_SAVING = 1e-5;

function variableCost({ cells, cellUnit, price, coordinates, units, areaCost }: SizingModel): number {
  let cost = 0;
  for (let cell = 0; cell < cells; cell++)
    if (cellUnit[cell] !== NONE) cost += Math.abs(price[cell]) * coordinates[cell * COORDINATES + DUTY];
  for (let unit = 0; unit < units.length; unit++) cost += areaCost[unit];
  return cost;
}

/** kW. Beside a stream a million times its size, the barrier alone holds a small one's duty about this high. */
const LEAST_DUTY = 2e-3;

/** The duty under which a unit that could transfer `ceiling` kW counts as idle. */
const idleBelow = (ceiling: number, idleShare: number): number =>
  Math.max(idleShare * ceiling, Math.min(LEAST_DUTY, 0.01 * ceiling));

/** Reads the current point back. A duty under `idleShare` of what the unit could transfer counts as idle. */
export function readSolution(
  model: SizingModel,
  traced: Routes,
  barrier: number,
  idleShare: number,
): Solution {
  const { plant, periods } = model;
  const solution: Solution = { units: [], cost: 0, capital: 0, shortfalls: [], breach: 0, released: false };
  const trifle = TRIFLING_SAVING * variableCost(model);
  for (let position = 0; position < model.units.length; position++) {
    const unit = copyUnit(model.units[position]);
    unit.duties = [];
    let works = false;
    let released = false;
    for (let period = 0; period < periods; period++) {
      const cell = model.cellOf[position * periods + period];
      const duty = cell === NONE ? 0 : model.coordinates[cell * COORDINATES + DUTY];
      if (cell !== NONE) solution.cost += model.price[cell] * duty;
      const idle = duty <= idleBelow(dutyCeiling(plant, unit, period), idleShare);
      const blocked = idle && !couldWork(model, traced, position, period);
      unit.duties.push(blocked ? OUT_OF_SERVICE : idle ? 0 : duty);
      works ||= !idle;
      released ||= blocked && cell !== NONE;
    }
    if (!works) continue;
    unit.shells = hasChoice(model, position)
      ? cheapestShells(model, position, trifle)
      : model.shells[position];
    unit.hotFractions = fractions(model, position, unit.hot, model.hotVariable);
    unit.coldFractions = fractions(model, position, unit.cold, model.coldVariable);
    solution.capital += rateUnit(model, position, unit.shells) + lawOf(plant, unit).fixed;
    solution.breach = Math.max(solution.breach, rating.breach);
    solution.released ||= released;
    solution.units.push(unit);
  }
  solution.cost += solution.capital;
  for (let split = 0; split < model.splits; split++) {
    solution.breach = Math.max(solution.breach, -model.value[model.splitRow[split]]);
  }
  for (let period = 0; period < periods; period++) {
    for (let cell = model.cellStart[period]; cell < model.cellStart[period + 1]; cell++) {
      if (model.cellUnit[cell] !== NONE || model.price[cell] === 0) continue;
      const stream = model.cellCloses[cell];
      const duty = model.coordinates[cell * COORDINATES + DUTY];
      const cost = duty * model.price[cell];
      const share = duty / plant.sides[stream].duty[period];
      const real = share > 30 * idleShare || (share > 1e-2 * idleShare && isShort(model, cell, barrier));
      if (real) solution.shortfalls.push({ stream, period, duty, cost });
    }
  }
  return solution;
}
