import { roleOfMatch } from '../plant.js';
import { dutyCeiling } from '../structure/design.js';
import type { BorderedMatrix } from './bordered-matrix.js';
import { evaluate } from './evaluate.js';
import { takeStep } from './line-search.js';
import { COORDINATES, NONE, type SizingModel } from './model.js';
import { assemble } from './newton-system.js';
import { adaptShells } from './shell-choice.js';
import { placeArea, startPoint } from './start-point.js';
import { K } from '../knobs.js';

export interface Precision {
  /** How far inside its bounds the start lies, as a share */
  margin: number;
  /** The duality gap to start from and to end at, as shares of the cost */
  firstGap: number;
  lastGap: number;
  maxSteps: number;
}

export interface Solve {
  precision: Precision;
  /** Give up once the cost is sure to stay above this. */
  cutoff: number;
  /** Stop as soon as a stream proves short, since the caller can mend that. */
  stopWhenShort: boolean;
  shouldStop: () => boolean;
}

export interface Outcome {
  status: 'solved' | 'dear' | 'short' | 'failed';
  /** For `dear`, what the cost will not fall below */
  bound: number;
  barrier: number;
  steps: number;
}

/** A shortfall is real, not the barrier's doing, once its multiplier is a small part of its price. */
export function isShort(model: SizingModel, cell: number, barrier: number): boolean {
  return (
    model.cellUnit[cell] === NONE &&
    model.price[cell] * model.coordinates[cell * COORDINATES] > K.short * barrier
  );
}

/** The shortfalls' part of the cost, and the part of it that is real. */
function shortfallCost(model: SizingModel, barrier: number): number {
  let cost = 0;
  for (let cell = 0; cell < model.cells; cell++) {
    if (isShort(model, cell, barrier)) cost += model.price[cell] * model.coordinates[cell * COORDINATES];
  }
  return cost;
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
        model.coordinates[cell * COORDINATES] > K.vanish * dutyCeiling(plant, units[unit], period);
    }
    cost += lasting ? plant.laws[roleOfMatch(plant, units[unit])].fixed : -0.5 * model.areaCost[unit];
  }
  return cost;
}

/** Shares the slope of a unit's area cost among its periods, as the optimum will. */
function shareAreaDuals(model: SizingModel, unit: number): void {
  const { periods, cellOf, areaRow, slack, dual, value } = model;
  let sum = 0;
  for (let at = unit * periods; at < (unit + 1) * periods; at++) {
    if (cellOf[at] !== NONE) sum += 1 / (slack[areaRow[cellOf[at]]] = value[areaRow[cellOf[at]]]);
  }
  const slope = model.exponent[unit] * model.areaCost[unit];
  for (let at = unit * periods; at < (unit + 1) * periods; at++) {
    if (cellOf[at] !== NONE) dual[areaRow[cellOf[at]]] = slope / (sum * slack[areaRow[cellOf[at]]]);
  }
}

function startDuals(model: SizingModel, barrier: number, margin: number): void {
  const { value, slack, dual } = model;
  for (let row = 0; row < model.rows; row++) slack[row] = value[row];
  for (let cell = 0; cell < model.cells; cell++) {
    // These rows may start broken.
    const xpRow = model.xpRow[cell];
    if (xpRow !== NONE)
      slack[xpRow] = Math.max(value[xpRow], 0.5 * margin * model.coordinates[cell * COORDINATES + 3]);
    if (model.ftRow[cell] !== NONE) slack[model.ftRow[cell]] = Math.max(value[model.ftRow[cell]], margin);
    if (model.capRow[cell] !== NONE) slack[model.capRow[cell]] = Math.max(value[model.capRow[cell]], margin);
  }
  for (let split = 0; split < model.splits; split++) {
    slack[model.splitRow[split]] = Math.max(value[model.splitRow[split]], margin);
  }
  for (let row = 0; row < model.rows; row++) dual[row] = barrier / slack[row];
  for (let cell = 0; cell < model.cells; cell++) {
    if (model.cellUnit[cell] === NONE) dual[model.dutyRow[cell]] = model.price[cell];
  }
  for (let unit = 0; unit < model.border; unit++) shareAreaDuals(model, unit);
}

/** Brings rows and duals in line with new shell counts, and returns the cost. */
function afterShellChange(model: SizingModel, changed: number[], barrier: number): number {
  const { value, slack, dual, periods } = model;
  let cost = evaluate(model);
  for (const unit of changed) {
    if (model.border > 0) {
      const before = model.areaCost[unit];
      cost += placeArea(model, unit, Math.min(1, (2 * barrier) / before)) - before;
      shareAreaDuals(model, unit);
    }
    for (let at = unit * periods; at < (unit + 1) * periods; at++) {
      const cell = model.cellOf[at];
      if (cell === NONE) continue;
      for (const row of [model.xpRow[cell], model.ftRow[cell], model.capRow[cell]]) {
        if (row !== NONE && value[row] > 0) dual[row] = barrier / (slack[row] = value[row]);
      }
    }
  }
  return cost;
}

/** Factors the Newton system with as little added convexity as will do, and returns that amount. */
function factorise(model: SizingModel, matrix: BorderedMatrix, last: number): number {
  let convexity = last < K.cmin ? 0 : last / K.cdown;
  for (;;) {
    assemble(model, matrix, convexity);
    K.assemblies++;
    if (matrix.factor(convexity === 1)) return convexity;
    convexity = Math.min(1, Math.max(K.cfirst, convexity * K.cup));
  }
}

/** A primal-dual interior-point method. The linear rows hold throughout; the others are met in the limit. */
export function minimise(model: SizingModel, matrix: BorderedMatrix, solve: Solve): Outcome {
  const { margin, firstGap, lastGap, maxSteps } = solve.precision;
  const { rows } = model;
  const { products } = matrix;
  let cost = startPoint(model, margin);
  if (Number.isNaN(cost)) return { status: 'failed', bound: 0, barrier: 0, steps: 0 };
  if (model.borderStart === 0) return { status: 'solved', bound: 0, barrier: 0, steps: 0 };

  let scale = cost - shortfallCost(model, 0) + 0.02 * shortfallCost(model, 0);
  if (solve.cutoff > 0) scale = Math.min(scale, solve.cutoff);
  let barrier = (firstGap * scale) / rows;
  startDuals(model, barrier, margin);
  matrix.shape(model.variableStart, model.border);
  const raised = new Set<number>();
  const { rules, costs } = model.plant;
  const choosesShells =
    (rules.configuration === '1-2' && costs.basis === 'shell') || rules.maxShellArea !== undefined;
  let convexity = K.cstart;
  let steps = 0;
  const outcome = (status: Outcome['status'], bound = 0): Outcome => ({ status, bound, barrier, steps });

  for (; steps < maxSteps; steps++) {
    if (solve.shouldStop()) return outcome('failed');
    convexity = factorise(model, matrix, convexity);
    const gap = barrier * rows;
    const decrement = products[0] + barrier * (2 * products[1] + barrier * products[2]);
    const centred = decrement < K.centre * gap;
    if (K.trace)
      console.log(
        steps,
        cost.toFixed(0),
        'gap',
        gap.toPrecision(3),
        'dec',
        decrement.toPrecision(3),
        'cvx',
        convexity.toFixed(2),
        'short',
        shortfallCost(model, barrier).toFixed(0),
      );
    if (decrement < K.judge * scale && steps >= K.minSteps) {
      const short = shortfallCost(model, barrier);
      const bound =
        cost -
        (solve.stopWhenShort ? short * K.shortKeep : 0) +
        lastingFixedCost(model) -
        K.bgap * gap -
        K.bdec * decrement;
      if (bound > solve.cutoff) return outcome('dear', bound);
      if (solve.stopWhenShort && short > K.shortDec * decrement + gap * 0.01 && short > 0)
        return outcome('short');
    }
    if (centred) {
      if (gap <= lastGap * scale * 1.001) return outcome('solved');
      barrier = Math.max(barrier / K.reduce, (lastGap * scale) / rows);
    }
    matrix.solve(barrier, model.step);
    cost = takeStep(model, cost, barrier);
    if (Number.isNaN(cost)) break;
    if (choosesShells && (centred || steps % 4 === 3) && gap > K.adaptGap * scale) {
      cost = afterShellChange(model, adaptShells(model, barrier, raised), barrier);
    }
  }
  return outcome('solved');
}
