import type { BorderedMatrix } from './bordered-matrix.js';
import { evaluate } from './evaluate.js';
import { credits, likelyLeastCost, shortfallCost } from './forecast.js';
import { takeStep } from './line-search.js';
import { NONE, type SizingModel } from './model.js';
import { assemble } from './newton-system.js';
import { COORDINATE } from './offsets.js';
import { adaptShells, NO_BREACH } from './shell-choice.js';
import { placeArea, startPoint } from './start-point.js';

const { CHANGES, COORDINATES } = COORDINATE;

export interface Precision {
  /** How far inside its bounds the start lies, as a share */
  margin: number;
  /** The duality gap to start from and to end at, as shares of the cost */
  firstGap: number;
  lastGap: number;
  maxSteps: number;
  /** Steps that may follow the last gap, to mend a row whose breach costs too little for the gap to show */
  mendingSteps: number;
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

const BARRIER_FALL = 6;

/** Below this Newton decrement, as a share of the cost, the point is near enough the optimum to judge it. */
const TRUSTED_DECREMENT = 0.03;

/** The share of a shortfall's price that a utility in its place would save */
const SAVED_BY_MENDING = 0.9;

/** Shell counts stay as they are once the gap is below this share of the cost. */
const LAST_SHELL_GAP = 3e-4;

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
      slack[xpRow] = Math.max(value[xpRow], 0.5 * margin * model.coordinates[cell * COORDINATES + CHANGES]);
    if (model.ftRow[cell] !== NONE) slack[model.ftRow[cell]] = Math.max(value[model.ftRow[cell]], margin);
    if (model.capRow[cell] !== NONE) slack[model.capRow[cell]] = Math.max(value[model.capRow[cell]], margin);
  }
  for (let split = 0; split < model.splits; split++) {
    slack[model.splitRow[split]] = Math.max(value[model.splitRow[split]], margin);
  }
  for (let row = 0; row < model.rows; row++) dual[row] = barrier / slack[row];
  for (let cell = 0; cell < model.cells; cell++) {
    if (model.cellUnit[cell] === NONE && model.price[cell] > 0) dual[model.dutyRow[cell]] = model.price[cell];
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
  let convexity = last < 0.1 ? 0 : last / 3;
  for (;;) {
    assemble(model, matrix, convexity);
    if (matrix.factor(convexity === 1)) return convexity;
    convexity = Math.min(1, Math.max(0.15, 3 * convexity));
  }
}

const breaksRow = ({ value, rows }: SizingModel): boolean =>
  value.subarray(0, rows).some((each) => each < -0.1 * NO_BREACH);

/** A primal-dual interior-point method. The linear rows hold throughout; the others are met in the limit. */
export function minimise(model: SizingModel, matrix: BorderedMatrix, solve: Solve): Outcome {
  const { margin, firstGap, lastGap, maxSteps } = solve.precision;
  let { mendingSteps } = solve.precision;
  const { rows } = model;
  const { products } = matrix;
  let cost = startPoint(model, margin);
  if (Number.isNaN(cost)) return { status: 'failed', bound: 0, barrier: 0, steps: 0 };
  if (model.borderStart === 0) return { status: 'solved', bound: 0, barrier: 0, steps: 0 };

  // Credits count by their size, as the cost itself may be near 0 or below.
  const gross = 2 * credits(model);
  let scale = cost + gross - shortfallCost(model, 0) + 0.02 * shortfallCost(model, 0);
  if (solve.cutoff + gross > 0) scale = Math.min(scale, solve.cutoff + gross);
  let barrier = (firstGap * scale) / rows;
  startDuals(model, barrier, margin);
  matrix.shape(model.variableStart, model.border);
  const raised = new Set<number>();
  const { rules, costs } = model.plant;
  const choosesShells =
    (rules.configuration === '1-2' && costs.basis === 'shell') || rules.maxShellArea !== undefined;
  let convexity = 1;
  let steps = 0;
  const outcome = (status: Outcome['status'], bound = 0): Outcome => ({ status, bound, barrier, steps });

  for (; steps < maxSteps; steps++) {
    if (solve.shouldStop()) return outcome('failed');
    convexity = factorise(model, matrix, convexity);
    const gap = barrier * rows;
    const decrement = products.plain + barrier * (2 * products.mixed + barrier * products.barrier);
    const centred = decrement < gap / 2;
    if (steps > 0 && decrement < TRUSTED_DECREMENT * scale) {
      const short = solve.stopWhenShort ? shortfallCost(model, barrier) : 0;
      const bound = likelyLeastCost(model, cost - SAVED_BY_MENDING * short, gap, decrement);
      if (bound > solve.cutoff) return outcome('dear', bound);
      if (short > 3 * decrement + 0.01 * gap) return outcome('short');
    }
    if (centred) {
      if (gap <= lastGap * scale * 1.001 && (mendingSteps-- <= 0 || !breaksRow(model)))
        return outcome('solved');
      barrier = Math.max(barrier / BARRIER_FALL, (lastGap * scale) / rows);
    }
    matrix.solve(barrier, model.step);
    cost = takeStep(model, cost, barrier);
    if (Number.isNaN(cost)) break;
    if (choosesShells && (centred || steps % 4 === 3) && gap > LAST_SHELL_GAP * scale) {
      cost = afterShellChange(model, adaptShells(model, barrier, raised), barrier);
    }
  }
  return outcome('solved');
}
