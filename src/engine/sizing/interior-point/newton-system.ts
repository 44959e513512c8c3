import { RIGHT_SIDES, type BorderedMatrix } from './bordered-matrix.js';
import { JET } from './mean-difference.js';
import { COORDINATES, NONE, type SizingModel } from './model.js';

// The primal-dual Newton step solves, over rows c with slack s and dual z,
//   (∇²L + Σ z/s ∇c ∇cᵀ) step = −∇cost + Σ ∇c z/s (s − c) + μ Σ ∇c / s
// The part without μ and the part with it are the two right-hand sides.

/** One cell's share in its own coordinates: the Hessian (qq, q1, q2, qT, 11, 12, 1T, 22, 2T, TT), then both right sides. */
const local = new Float64Array(18);
const PLAIN = 10;
const BARRIER = 14;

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
  const g1 = jets[at + 1];
  const g2 = jets[at + 2];
  const g3 = jets[at + 3];
  local[4] += weight * g1 * g1 - bend * jets[at + 4];
  local[5] += weight * g1 * g2 - bend * jets[at + 5];
  local[6] += weight * g1 * g3 - bend * jets[at + 6];
  local[7] += weight * g2 * g2 - bend * jets[at + 7];
  local[8] += weight * g2 * g3 - bend * jets[at + 8];
  local[9] += weight * g3 * g3 - bend * jets[at + 9];
  local[PLAIN + 1] += pull * g1;
  local[PLAIN + 2] += pull * g2;
  local[PLAIN + 3] += pull * g3;
  local[BARRIER + 1] += inverse * g1;
  local[BARRIER + 2] += inverse * g2;
  local[BARRIER + 3] += inverse * g3;
}

/** Starts `local` from everything that depends on ln(area), and from the three linear rows. */
function describeCell(model: SizingModel, cell: number, convexity: number): void {
  const { slack, dual, value, areaJets } = model;
  const unit = model.cellUnit[cell];
  // The multiplier of ln(area), the weight of its gradient's square, and its pull in the two right sides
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
  const at = cell * JET;
  const row = model.dutyRow[cell];
  const g0 = 1 / model.coordinates[cell * COORDINATES];
  const g1 = areaJets[at + 1];
  const g2 = areaJets[at + 2];
  const g3 = areaJets[at + 3];
  const hotEnd = 1 / slack[row + 1];
  const coldEnd = 1 / slack[row + 2];
  // ln q is the one concave term: convexity 1 leaves it out.
  local[0] = (weight - (1 - convexity) * multiplier) * g0 * g0 + dual[row] * g0;
  local[1] = weight * g0 * g1;
  local[2] = weight * g0 * g2;
  local[3] = weight * g0 * g3;
  local[4] = weight * g1 * g1 + multiplier * areaJets[at + 4] + dual[row + 1] * hotEnd;
  local[5] = weight * g1 * g2 + multiplier * areaJets[at + 5];
  local[6] = weight * g1 * g3 + multiplier * areaJets[at + 6];
  local[7] = weight * g2 * g2 + multiplier * areaJets[at + 7] + dual[row + 2] * coldEnd;
  local[8] = weight * g2 * g3 + multiplier * areaJets[at + 8];
  local[9] = weight * g3 * g3 + multiplier * areaJets[at + 9];
  local[PLAIN] = -pull * g0 - model.price[cell];
  local[PLAIN + 1] = -pull * g1;
  local[PLAIN + 2] = -pull * g2;
  local[PLAIN + 3] = -pull * g3;
  local[BARRIER] = g0 - push * g0;
  local[BARRIER + 1] = hotEnd - push * g1;
  local[BARRIER + 2] = coldEnd - push * g2;
  local[BARRIER + 3] = -push * g3;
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
    const c0 = coefficients[entry * COORDINATES];
    const c1 = coefficients[entry * COORDINATES + 1];
    const c2 = coefficients[entry * COORDINATES + 2];
    const c3 = coefficients[entry * COORDINATES + 3];
    const w0 = local[0] * c0 + local[1] * c1 + local[2] * c2 + local[3] * c3;
    const w1 = local[1] * c0 + local[4] * c1 + local[5] * c2 + local[6] * c3;
    const w2 = local[2] * c0 + local[5] * c1 + local[7] * c2 + local[8] * c3;
    const w3 = local[3] * c0 + local[6] * c1 + local[8] * c2 + local[9] * c3;
    const row = origin + entryVariable[entry] * width;
    for (let other = entry; other < end; other++) {
      const at = other * COORDINATES;
      values[row + entryVariable[other]] +=
        w0 * coefficients[at] +
        w1 * coefficients[at + 1] +
        w2 * coefficients[at + 2] +
        w3 * coefficients[at + 3];
    }
    values[row + sides] +=
      local[PLAIN] * c0 + local[PLAIN + 1] * c1 + local[PLAIN + 2] * c2 + local[PLAIN + 3] * c3;
    values[row + sides + 1] +=
      local[BARRIER] * c0 + local[BARRIER + 1] * c1 + local[BARRIER + 2] * c2 + local[BARRIER + 3] * c3;
    if (areaRow === NONE) continue;
    const at = cell * JET;
    values[row + areaColumn] -=
      coupling *
      (c0 / model.coordinates[cell * COORDINATES] +
        areaJets[at + 1] * c1 +
        areaJets[at + 2] * c2 +
        areaJets[at + 3] * c3);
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
    values[row + sides + 1] -= inverse;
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
    values[dutyRow + sides + 1] += inverse * byDuty;
    values[changeRow + sides] += pull * byChange;
    values[changeRow + sides + 1] += inverse * byChange;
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
      values[row + border + 1] += inverse;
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
