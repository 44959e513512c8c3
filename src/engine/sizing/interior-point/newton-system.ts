import { describeBentCell, scatterBentCell, type AreaTerms } from './bent-newton.js';
import type { BorderedMatrix } from './bordered-matrix.js';
import { NONE, type SizingModel } from './model.js';
import { COORDINATE, JET_PART, RIGHT_SIDE } from './offsets.js';

const { WITH_BARRIER, RIGHT_SIDES } = RIGHT_SIDE;
const { DUTY, HOT_END, COLD_END, CHANGES, COORDINATES } = COORDINATE;
const { BY_1, BY_2, BY_T, BY_11, BY_12, BY_1T, BY_22, BY_2T, BY_TT, JET } = JET_PART;

// The primal-dual Newton step solves, over rows c with slack s and dual z,
//   (∇²L + Σ z/s ∇c ∇cᵀ) step = −∇cost + Σ ∇c z/s (s − c) + μ Σ ∇c / s
// The part without μ and the part with it are the two right-hand sides.

/** One cell's share in its own coordinates: the Hessian, laid out as a jet's but for the row of q, then both right sides. */
const local = new Float64Array(JET + RIGHT_SIDES * COORDINATES);
const BY_QQ = 0;
const BY_Q1 = 1;
const BY_Q2 = 2;
const BY_QT = 3;
const PLAIN = JET;
const BARRIER = JET + COORDINATES;

/** Adds a row that depends on the temperatures alone, from its jet. */
function addTemperatureRow(
  model: SizingModel,
  row: number,
  jets: Float64Array,
  at: number,
  withCurvature: boolean,
): void {
  const dual = model.dual[row];
  const inverse = 1 / model.slack[row];
  const weight = dual * inverse;
  const pull = dual - weight * model.value[row];
  const bend = withCurvature ? dual : 0;
  const g1 = jets[at + BY_1];
  const g2 = jets[at + BY_2];
  const gT = jets[at + BY_T];
  local[BY_11] += weight * g1 * g1 - bend * jets[at + BY_11];
  local[BY_12] += weight * g1 * g2 - bend * jets[at + BY_12];
  local[BY_1T] += weight * g1 * gT - bend * jets[at + BY_1T];
  local[BY_22] += weight * g2 * g2 - bend * jets[at + BY_22];
  local[BY_2T] += weight * g2 * gT - bend * jets[at + BY_2T];
  local[BY_TT] += weight * gT * gT - bend * jets[at + BY_TT];
  local[PLAIN + HOT_END] += pull * g1;
  local[PLAIN + COLD_END] += pull * g2;
  local[PLAIN + CHANGES] += pull * gT;
  local[BARRIER + HOT_END] += inverse * g1;
  local[BARRIER + COLD_END] += inverse * g2;
  local[BARRIER + CHANGES] += inverse * gT;
}

const area: AreaTerms = { multiplier: 0.5, weight: 0.5, pull: 0.5, push: 0.5 };

function weighArea(model: SizingModel, cell: number): void {
  const { slack, dual, value } = model;
  const unit = model.cellUnit[cell];
  let multiplier = 0;
  let weight = 0;
  let pull = 0;
  let push = 0;
  if (model.border === 0) {
    pull = multiplier = model.exponent[unit] * model.areaCost[unit];
    weight = model.exponent[unit] * multiplier;
  }
  for (let nth = 0; nth < 2; nth++) {
    const row = nth === 0 ? model.areaRow[cell] : model.capRow[cell];
    if (row === NONE) continue;
    const inverse = 1 / slack[row];
    multiplier += dual[row];
    weight += dual[row] * inverse;
    pull += dual[row] * (1 - value[row] * inverse);
    push += inverse;
  }
  area.multiplier = multiplier;
  area.weight = weight;
  area.pull = pull;
  area.push = push;
}

/** Starts `local` from everything that depends on ln(area), and from the three linear rows. */
function describeCell(model: SizingModel, cell: number, convexity: number): void {
  const { slack, dual, areaJets } = model;
  const { multiplier, weight, pull, push } = area;
  const at = cell * JET;
  const row = model.dutyRow[cell];
  const gQ = 1 / model.coordinates[cell * COORDINATES + DUTY];
  const g1 = areaJets[at + BY_1];
  const g2 = areaJets[at + BY_2];
  const gT = areaJets[at + BY_T];
  const hotEnd = 1 / slack[row + HOT_END];
  const coldEnd = 1 / slack[row + COLD_END];
  // ln q is the one concave term: convexity 1 leaves it out.
  local[BY_QQ] = (weight - (1 - convexity) * multiplier) * gQ * gQ + dual[row] * gQ;
  local[BY_Q1] = weight * gQ * g1;
  local[BY_Q2] = weight * gQ * g2;
  local[BY_QT] = weight * gQ * gT;
  local[BY_11] = weight * g1 * g1 + multiplier * areaJets[at + BY_11] + dual[row + HOT_END] * hotEnd;
  local[BY_12] = weight * g1 * g2 + multiplier * areaJets[at + BY_12];
  local[BY_1T] = weight * g1 * gT + multiplier * areaJets[at + BY_1T];
  local[BY_22] = weight * g2 * g2 + multiplier * areaJets[at + BY_22] + dual[row + COLD_END] * coldEnd;
  local[BY_2T] = weight * g2 * gT + multiplier * areaJets[at + BY_2T];
  local[BY_TT] = weight * gT * gT + multiplier * areaJets[at + BY_TT];
  local[PLAIN + DUTY] = -pull * gQ - model.price[cell];
  local[PLAIN + HOT_END] = -pull * g1;
  local[PLAIN + COLD_END] = -pull * g2;
  local[PLAIN + CHANGES] = -pull * gT;
  local[BARRIER + DUTY] = gQ - push * gQ;
  local[BARRIER + HOT_END] = hotEnd - push * g1;
  local[BARRIER + COLD_END] = coldEnd - push * g2;
  local[BARRIER + CHANGES] = -push * gT;
  if (model.xpRow[cell] !== NONE) addTemperatureRow(model, model.xpRow[cell], model.xpJets, at, true);
  if (model.ftRow[cell] !== NONE)
    addTemperatureRow(model, model.ftRow[cell], model.ftJets, at, convexity < 1);
}

/** `origin` is where variable 0's column of variable 0's row would lie; `sides` is the column of the right sides. */
function scatterCell(
  model: SizingModel,
  cell: number,
  values: Float64Array,
  origin: number,
  width: number,
  sides: number,
): void {
  const { entryVariable, coefficients, areaJets } = model;
  const areaRow = model.areaRow[cell];
  const coupling = areaRow === NONE ? 0 : model.dual[areaRow] / model.slack[areaRow];
  const areaColumn = sides - model.border + model.cellUnit[cell];
  const end = model.entryStart[cell + 1];
  for (let entry = model.entryStart[cell]; entry < end; entry++) {
    const cQ = coefficients[entry * COORDINATES + DUTY];
    const c1 = coefficients[entry * COORDINATES + HOT_END];
    const c2 = coefficients[entry * COORDINATES + COLD_END];
    const cT = coefficients[entry * COORDINATES + CHANGES];
    const wQ = local[BY_QQ] * cQ + local[BY_Q1] * c1 + local[BY_Q2] * c2 + local[BY_QT] * cT;
    const w1 = local[BY_Q1] * cQ + local[BY_11] * c1 + local[BY_12] * c2 + local[BY_1T] * cT;
    const w2 = local[BY_Q2] * cQ + local[BY_12] * c1 + local[BY_22] * c2 + local[BY_2T] * cT;
    const wT = local[BY_QT] * cQ + local[BY_1T] * c1 + local[BY_2T] * c2 + local[BY_TT] * cT;
    const row = origin + entryVariable[entry] * width;
    for (let other = entry; other < end; other++) {
      const at = other * COORDINATES;
      values[row + entryVariable[other]] +=
        wQ * coefficients[at + DUTY] +
        w1 * coefficients[at + HOT_END] +
        w2 * coefficients[at + COLD_END] +
        wT * coefficients[at + CHANGES];
    }
    values[row + sides] +=
      local[PLAIN + DUTY] * cQ +
      local[PLAIN + HOT_END] * c1 +
      local[PLAIN + COLD_END] * c2 +
      local[PLAIN + CHANGES] * cT;
    values[row + sides + WITH_BARRIER] +=
      local[BARRIER + DUTY] * cQ +
      local[BARRIER + HOT_END] * c1 +
      local[BARRIER + COLD_END] * c2 +
      local[BARRIER + CHANGES] * cT;
    if (areaRow === NONE) continue;
    const at = cell * JET;
    values[row + areaColumn] -=
      coupling *
      (cQ / model.coordinates[cell * COORDINATES + DUTY] +
        areaJets[at + BY_1] * c1 +
        areaJets[at + BY_2] * c2 +
        areaJets[at + BY_T] * cT);
  }
}

function scatterShortfall(
  model: SizingModel,
  cell: number,
  values: Float64Array,
  origin: number,
  width: number,
  sides: number,
): void {
  const { entryVariable } = model;
  const inverse = 1 / model.slack[model.dutyRow[cell]];
  const weight = model.dual[model.dutyRow[cell]] * inverse;
  const end = model.entryStart[cell + 1];
  for (let entry = model.entryStart[cell]; entry < end; entry++) {
    const row = origin + entryVariable[entry] * width;
    for (let other = entry; other < end; other++) values[row + entryVariable[other]] += weight;
    values[row + sides] += model.price[cell];
    values[row + sides + WITH_BARRIER] -= inverse;
  }
}

function scatterSplit(
  model: SizingModel,
  split: number,
  values: Float64Array,
  origin: number,
  width: number,
  sides: number,
  convexity: number,
): void {
  const { x, branchDuty, branchChange } = model;
  const row = model.splitRow[split];
  const dual = model.dual[row];
  const inverse = 1 / model.slack[row];
  const weight = dual * inverse;
  const pull = dual - weight * model.value[row];
  const inverseFlow = model.splitInverseFlow[split];
  const first = model.branchStart[split];
  const end = model.branchStart[split + 1];
  // Every change variable comes before every duty variable, so a change's row holds the cross terms.
  for (let branch = first; branch < end; branch++) {
    const duty = branchDuty[branch];
    const change = branchChange[branch];
    const byDuty = -inverseFlow / x[change];
    const byChange = (-byDuty * x[duty]) / x[change];
    const dutyRow = origin + duty * width;
    const changeRow = origin + change * width;
    for (let other = first; other < end; other++) {
      const otherByDuty = -inverseFlow / x[branchChange[other]];
      const otherByChange = (-otherByDuty * x[branchDuty[other]]) / x[branchChange[other]];
      if (branchDuty[other] >= duty) values[dutyRow + branchDuty[other]] += weight * byDuty * otherByDuty;
      if (other >= branch) values[changeRow + branchChange[other]] += weight * byChange * otherByChange;
      values[changeRow + branchDuty[other]] += weight * byChange * otherByDuty;
    }
    values[changeRow + change] += (2 * dual * byChange) / x[change];
    values[changeRow + duty] += (dual * byDuty) / x[change];
    values[dutyRow + duty] -= (0.5 * convexity * dual * byDuty) / x[duty];
    values[dutyRow + sides] += pull * byDuty;
    values[dutyRow + sides + WITH_BARRIER] += inverse * byDuty;
    values[changeRow + sides] += pull * byChange;
    values[changeRow + sides + WITH_BARRIER] += inverse * byChange;
  }
}

function assembleBorder(model: SizingModel, matrix: BorderedMatrix): void {
  const { border, periods, cellOf, exponent, slack, dual, value } = model;
  const { values } = matrix;
  for (let unit = 0; unit < border; unit++) {
    const row = matrix.offsets[periods] + unit * (border + RIGHT_SIDES);
    const slope = exponent[unit] * model.areaCost[unit];
    values[row + unit] = exponent[unit] * slope;
    values[row + border] = -slope;
    for (let period = 0; period < periods; period++) {
      const cell = cellOf[unit * periods + period];
      if (cell === NONE) continue;
      const at = model.areaRow[cell];
      const inverse = 1 / slack[at];
      values[row + unit] += dual[at] * inverse;
      values[row + border] += dual[at] * (1 - value[at] * inverse);
      values[row + border + WITH_BARRIER] += inverse;
    }
  }
}

/** `convexity` runs from 0, the exact Hessian, to 1, which leaves out all that is concave. */
export function assemble(model: SizingModel, matrix: BorderedMatrix, convexity: number): void {
  const { cellStart, splitStart, periods } = model;
  const { values } = matrix;
  matrix.clear();
  for (let period = 0; period < periods; period++) {
    const width = matrix.width(period);
    const first = model.variableStart[period];
    const origin = matrix.offsets[period] - first * width - first;
    const sides = first + width - RIGHT_SIDES;
    for (let cell = cellStart[period]; cell < cellStart[period + 1]; cell++) {
      if (model.cellUnit[cell] === NONE) {
        scatterShortfall(model, cell, values, origin, width, sides);
        continue;
      }
      weighArea(model, cell);
      if (model.isBent[cell] === 1) {
        describeBentCell(model, cell, area, convexity);
        scatterBentCell(model, cell, values, origin, width, sides);
      } else {
        describeCell(model, cell, convexity);
        scatterCell(model, cell, values, origin, width, sides);
      }
    }
    for (let split = splitStart[period]; split < splitStart[period + 1]; split++) {
      scatterSplit(model, split, values, origin, width, sides, convexity);
    }
  }
  assembleBorder(model, matrix);
}
