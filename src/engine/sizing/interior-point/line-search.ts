import { predictBentSlacks } from './bent-newton.js';
import { evaluate } from './evaluate.js';
import { NONE, type SizingModel } from './model.js';
import { COORDINATE, JET_PART } from './offsets.js';

const { DUTY, HOT_END, COLD_END, CHANGES, COORDINATES } = COORDINATE;
const { BY_1, BY_2, BY_T, JET } = JET_PART;

/** A step may use up this share of a slack or a dual. */
const TO_BOUNDARY = 0.99;
const LARGEST_LOG_AREA_STEP = 3;
const BACKTRACKS = 12;

/** The change of each slack that the step predicts. */
function predictSlacks(model: SizingModel): void {
  const {
    step,
    coefficients,
    entryStart,
    entryVariable,
    slackStep,
    areaJets,
    xpJets,
    ftJets,
    cells,
    borderStart,
  } = model;
  for (let cell = 0; cell < cells; cell++) {
    let duty = 0;
    let hotEnd = 0;
    let coldEnd = 0;
    let changes = 0;
    for (let entry = entryStart[cell], end = entryStart[cell + 1]; entry < end; entry++) {
      const change = step[entryVariable[entry]];
      duty += coefficients[entry * COORDINATES + DUTY] * change;
      hotEnd += coefficients[entry * COORDINATES + HOT_END] * change;
      coldEnd += coefficients[entry * COORDINATES + COLD_END] * change;
      changes += coefficients[entry * COORDINATES + CHANGES] * change;
    }
    const row = model.dutyRow[cell];
    const unit = model.cellUnit[cell];
    slackStep[row + DUTY] = duty;
    if (unit === NONE) continue;
    if (model.isBent[cell] === 1) {
      predictBentSlacks(model, cell);
      continue;
    }
    slackStep[row + HOT_END] = hotEnd;
    slackStep[row + COLD_END] = coldEnd;
    const at = cell * JET;
    const logArea =
      duty / model.coordinates[cell * COORDINATES + DUTY] +
      areaJets[at + BY_1] * hotEnd +
      areaJets[at + BY_2] * coldEnd +
      areaJets[at + BY_T] * changes;
    if (model.areaRow[cell] !== NONE) slackStep[model.areaRow[cell]] = step[borderStart + unit] - logArea;
    if (model.capRow[cell] !== NONE) slackStep[model.capRow[cell]] = -logArea;
    if (model.xpRow[cell] === NONE) continue;
    slackStep[model.xpRow[cell]] =
      xpJets[at + BY_1] * hotEnd + xpJets[at + BY_2] * coldEnd + xpJets[at + BY_T] * changes;
    if (model.ftRow[cell] === NONE) continue;
    slackStep[model.ftRow[cell]] =
      ftJets[at + BY_1] * hotEnd + ftJets[at + BY_2] * coldEnd + ftJets[at + BY_T] * changes;
  }
}

/** Predicts the splits' slacks, and returns the longest step that at most halves a branch's change. */
function predictSplits(model: SizingModel): number {
  const { x, step, branchStart, splits } = model;
  let length = 1;
  for (let split = 0; split < splits; split++) {
    let flow = 0;
    for (let branch = branchStart[split]; branch < branchStart[split + 1]; branch++) {
      const duty = model.branchDuty[branch];
      const change = model.branchChange[branch];
      flow += (step[duty] - (x[duty] * step[change]) / x[change]) / x[change];
      if (length * step[change] < -0.7 * x[change]) length = (-0.7 * x[change]) / step[change];
    }
    model.slackStep[model.splitRow[split]] = -flow * model.splitInverseFlow[split];
  }
  return length;
}

/** Sets the slacks after a step, and returns how much the barrier and the penalty on violations have grown. */
function moveSlacks(model: SizingModel, length: number, barrier: number): number {
  const { value, slack, previousSlack, slackStep, dual, dualStep, rows } = model;
  let penalty = 0;
  let logRatio = 0;
  let ratio = 1;
  for (let row = 0; row < rows; row++) {
    const predicted = previousSlack[row] + length * slackStep[row];
    const moved = value[row] > predicted ? value[row] : predicted;
    slack[row] = moved;
    penalty += (moved - value[row]) * (dualStep[row] > 0 ? dual[row] + dualStep[row] : dual[row]);
    // One logarithm serves many rows.
    ratio *= moved / previousSlack[row];
    if (ratio < 1e-100 || ratio > 1e100) {
      logRatio += Math.log(ratio);
      ratio = 1;
    }
  }
  // The approaches of a bent cell are not linear, but hold throughout like those of any other.
  for (const cell of model.bentCells) {
    for (let row = model.dutyRow[cell] + HOT_END; row <= model.dutyRow[cell] + COLD_END; row++) {
      if (value[row] < 0.5 * (1 - TO_BOUNDARY) * previousSlack[row]) return Infinity;
      penalty -= (slack[row] - value[row]) * (dualStep[row] > 0 ? dual[row] + dualStep[row] : dual[row]);
      logRatio += Math.log(value[row] / slack[row]);
      slack[row] = value[row];
    }
  }
  return penalty - barrier * (logRatio + Math.log(ratio));
}

/** Moves along `model.step` as far as the bounds and a merit function allow. Returns the new cost, or NaN if stuck. */
export function takeStep(model: SizingModel, cost: number, barrier: number): number {
  const { x, step, previous, value, slack, previousSlack, slackStep, dual, dualStep, rows, variables } =
    model;
  predictSlacks(model);
  let length = predictSplits(model);
  let dualLength = 1;
  let penalty = 0;
  for (let row = 0; row < rows; row++) {
    const residual = slack[row] - value[row];
    const change = (slackStep[row] -= residual);
    const dualChange = (dualStep[row] = (barrier - dual[row] * change) / slack[row] - dual[row]);
    if (length * change < -TO_BOUNDARY * slack[row]) length = (-TO_BOUNDARY * slack[row]) / change;
    if (dualLength * dualChange < -TO_BOUNDARY * dual[row])
      dualLength = (-TO_BOUNDARY * dual[row]) / dualChange;
    penalty += residual * (dualChange > 0 ? dual[row] + dualChange : dual[row]);
    previousSlack[row] = slack[row];
  }
  for (let area = model.borderStart; area < variables; area++) {
    length = Math.min(length, LARGEST_LOG_AREA_STEP / Math.abs(step[area]));
  }
  for (let variable = 0; variable < variables; variable++) previous[variable] = x[variable];
  // A rise within the duality gap is let through: refusing it only shortens steps along curved rows.
  const acceptable = cost + penalty + 0.5 * barrier * rows;
  for (let tries = 0; tries < BACKTRACKS; tries++, length *= 0.4) {
    for (let variable = 0; variable < variables; variable++)
      x[variable] = previous[variable] + length * step[variable];
    const reached = evaluate(model);
    if (!(reached + moveSlacks(model, length, barrier) <= acceptable)) continue;
    for (let row = 0; row < rows; row++) {
      dual[row] = Math.max(dual[row] + dualLength * dualStep[row], (1e-2 * barrier) / slack[row]);
    }
    return reached;
  }
  for (let variable = 0; variable < variables; variable++) x[variable] = previous[variable];
  evaluate(model);
  return NaN;
}
