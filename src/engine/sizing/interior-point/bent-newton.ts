import { NONE, type SizingModel } from './model.js';
import { BENT, COORDINATE, JET_PART, PLACE, RIGHT_SIDE } from './offsets.js';

const { DUTY, HOT_END, COORDINATES } = COORDINATE;
const { BY_1, BY_11, BY_12, BY_1T, BY_22, BY_2T, BY_TT, JET } = JET_PART;
const { HOT_IN, HOT_OUT, COLD_IN, COLD_OUT, PLACES } = PLACE;
const { AREA, HOT_ROW, COLD_ROW, HESSIAN, SLOPES, BENT_SIZE } = BENT;
const { WITH_BARRIER } = RIGHT_SIDE;

// A bent cell's share of the Newton system of newton-system.ts, in its four places and then its duty.

const SIZE = PLACES + 1;
const Q = PLACES;

const hessian = new Float64Array(SIZE * SIZE);
const [plain, barrier, areaGradient, gradient, column] = [0, 1, 2, 3, 4].map(() => new Float64Array(SIZE));

/** How d1, d2 and T change with each place */
const terminals = new Float64Array(3 * PLACES);
const SECOND_DERIVATIVES = [BY_11, BY_12, BY_1T, BY_12, BY_22, BY_2T, BY_1T, BY_2T, BY_TT];

function loadTerminals({ bentJets }: SizingModel, cell: number): void {
  const at = cell * BENT_SIZE + SLOPES;
  terminals[2 * PLACES + HOT_IN] = terminals[HOT_IN] = -bentJets[at + HOT_IN];
  terminals[2 * PLACES + COLD_IN] = terminals[PLACES + COLD_IN] = -bentJets[at + COLD_IN];
  terminals[2 * PLACES + HOT_OUT] = -(terminals[PLACES + HOT_OUT] = -bentJets[at + HOT_OUT]);
  terminals[2 * PLACES + COLD_OUT] = -(terminals[COLD_OUT] = -bentJets[at + COLD_OUT]);
}

/** The gradient of a jet in (d1, d2, T), by place. */
function loadGradient(into: Float64Array, jets: Float64Array, cell: number): void {
  const at = cell * JET + BY_1;
  for (let place = 0; place < PLACES; place++) {
    into[place] =
      jets[at] * terminals[place] +
      jets[at + 1] * terminals[PLACES + place] +
      jets[at + 2] * terminals[2 * PLACES + place];
  }
  into[Q] = 0;
}

/** Of ln(area) = ln q + ln G − ln FT */
function loadAreaGradient(model: SizingModel, cell: number): void {
  loadTerminals(model, cell);
  loadGradient(areaGradient, model.areaJets, cell);
  for (let place = 0; place < PLACES; place++)
    areaGradient[place] += model.bentJets[cell * BENT_SIZE + AREA + place];
  areaGradient[Q] = 1 / model.coordinates[cell * COORDINATES + DUTY];
}

function loadApproachGradient({ bentJets }: SizingModel, at: number): void {
  for (let place = 0; place < PLACES; place++) gradient[place] = bentJets[at + place];
  gradient[Q] = 0;
}

function addGradient(of: Float64Array, weight: number, pull: number, push: number): void {
  for (let row = 0; row < SIZE; row++) {
    plain[row] += pull * of[row];
    barrier[row] += push * of[row];
    for (let other = 0; other < SIZE; other++) hessian[row * SIZE + other] += weight * of[row] * of[other];
  }
}

/** Adds a row whose gradient is in `gradient`, but for its curvature. */
function addRow({ dual, slack, value }: SizingModel, row: number): void {
  const weight = dual[row] / slack[row];
  addGradient(gradient, weight, dual[row] - weight * value[row], 1 / slack[row]);
}

function addPlaceCurvature({ bentJets }: SizingModel, at: number, weight: number): void {
  for (let row = 0; row < PLACES; row++) {
    for (let other = 0; other < PLACES; other++)
      hessian[row * SIZE + other] += weight * bentJets[at + HESSIAN + row * PLACES + other];
  }
}

function addTerminalCurvature(jets: Float64Array, cell: number, weight: number): void {
  for (let row = 0; row < PLACES; row++) {
    for (let a = 0; a < 3; a++) {
      const factor = weight * terminals[a * PLACES + row];
      for (let b = 0; b < 3 && factor !== 0; b++) {
        const bend = factor * jets[cell * JET + SECOND_DERIVATIVES[3 * a + b]];
        for (let other = 0; other < PLACES; other++)
          hessian[row * SIZE + other] += bend * terminals[b * PLACES + other];
      }
    }
  }
}

/** What depends on ln(area): its multiplier, the weight of its gradient's square, and its part in the right sides */
export interface AreaTerms {
  multiplier: number;
  weight: number;
  pull: number;
  push: number;
}

export function describeBentCell(model: SizingModel, cell: number, area: AreaTerms, convexity: number): void {
  const { dual, dutyRow, xpRow, ftRow } = model;
  const at = cell * BENT_SIZE;
  hessian.fill(0);
  plain.fill(0);
  barrier.fill(0);
  loadAreaGradient(model, cell);
  addGradient(areaGradient, area.weight, -area.pull, -area.push);
  addPlaceCurvature(model, at + AREA, area.multiplier);
  const byDuty = areaGradient[Q];
  hessian[Q * SIZE + Q] += dual[dutyRow[cell]] * byDuty - (1 - convexity) * area.multiplier * byDuty * byDuty;
  plain[Q] -= model.price[cell];
  barrier[Q] += byDuty;
  for (let end = 0; end < 2; end++) {
    const offset = at + (end === 0 ? HOT_ROW : COLD_ROW);
    loadApproachGradient(model, offset);
    addRow(model, dutyRow[cell] + HOT_END + end);
    addPlaceCurvature(model, offset, dual[dutyRow[cell] + HOT_END + end]);
  }
  if (xpRow[cell] === NONE) return;
  if (convexity < 1) addTerminalCurvature(model.areaJets, cell, area.multiplier);
  loadGradient(gradient, model.xpJets, cell);
  addRow(model, xpRow[cell]);
  addTerminalCurvature(model.xpJets, cell, -dual[xpRow[cell]]);
  if (ftRow[cell] === NONE) return;
  loadGradient(gradient, model.ftJets, cell);
  addRow(model, ftRow[cell]);
  if (convexity < 1) addTerminalCurvature(model.ftJets, cell, -dual[ftRow[cell]]);
}

/** An entry's coefficients times a vector. */
function along(
  { placeCoefficients, coefficients }: SizingModel,
  entry: number,
  vector: Float64Array,
  at = 0,
): number {
  const from = entry * PLACES;
  return (
    placeCoefficients[from + HOT_IN] * vector[at + HOT_IN] +
    placeCoefficients[from + HOT_OUT] * vector[at + HOT_OUT] +
    placeCoefficients[from + COLD_IN] * vector[at + COLD_IN] +
    placeCoefficients[from + COLD_OUT] * vector[at + COLD_OUT] +
    coefficients[entry * COORDINATES + DUTY] * vector[at + Q]
  );
}

/** After `describeBentCell`, and with the arguments of `scatterCell`. */
export function scatterBentCell(
  model: SizingModel,
  cell: number,
  values: Float64Array,
  origin: number,
  width: number,
  sides: number,
): void {
  const { entryVariable } = model;
  const areaRow = model.areaRow[cell];
  const end = model.entryStart[cell + 1];
  for (let entry = model.entryStart[cell]; entry < end; entry++) {
    const row = origin + entryVariable[entry] * width;
    for (let local = 0; local < SIZE; local++) column[local] = along(model, entry, hessian, local * SIZE);
    for (let other = entry; other < end; other++)
      values[row + entryVariable[other]] += along(model, other, column);
    values[row + sides] += along(model, entry, plain);
    values[row + sides + WITH_BARRIER] += along(model, entry, barrier);
    if (areaRow === NONE) continue;
    const coupling = model.dual[areaRow] / model.slack[areaRow];
    values[row + sides - model.border + model.cellUnit[cell]] -= coupling * along(model, entry, areaGradient);
  }
}

function changeAlongStep(model: SizingModel, cell: number, of: Float64Array): number {
  let change = 0;
  for (let entry = model.entryStart[cell]; entry < model.entryStart[cell + 1]; entry++) {
    change += model.step[model.entryVariable[entry]] * along(model, entry, of);
  }
  return change;
}

/** The change that the step predicts in each of a bent cell's rows but that of its duty. */
export function predictBentSlacks(model: SizingModel, cell: number): void {
  const { slackStep, areaRow, capRow, xpRow, ftRow } = model;
  loadAreaGradient(model, cell);
  const logArea = changeAlongStep(model, cell, areaGradient);
  if (areaRow[cell] !== NONE)
    slackStep[areaRow[cell]] = model.step[model.borderStart + model.cellUnit[cell]] - logArea;
  if (capRow[cell] !== NONE) slackStep[capRow[cell]] = -logArea;
  for (let end = 0; end < 2; end++) {
    loadApproachGradient(model, cell * BENT_SIZE + (end === 0 ? HOT_ROW : COLD_ROW));
    slackStep[model.dutyRow[cell] + HOT_END + end] = changeAlongStep(model, cell, gradient);
  }
  if (xpRow[cell] === NONE) return;
  loadGradient(gradient, model.xpJets, cell);
  slackStep[xpRow[cell]] = changeAlongStep(model, cell, gradient);
  if (ftRow[cell] === NONE) return;
  loadGradient(gradient, model.ftJets, cell);
  slackStep[ftRow[cell]] = changeAlongStep(model, cell, gradient);
}
