import { traceBentCell } from './bent-cell.js';
import { counterCurrentJet, exchanger, multipassJets } from './mean-difference.js';
import { NONE, type SizingModel } from './model.js';
import { BENT, COORDINATE, JET_PART } from './offsets.js';

const { DUTY, HOT_END, COLD_END, CHANGES, COORDINATES } = COORDINATE;
const { VALUE, BY_1, JET } = JET_PART;

const { IS_ISOTHERMAL, BENT_SIZE } = BENT;

const spare = new Float64Array(JET);

export function updateCoordinates(model: SizingModel): void {
  const { x, constants, coefficients, coordinates, entryStart, entryVariable, cells } = model;
  for (let cell = 0; cell < cells; cell++) {
    const at = cell * COORDINATES;
    let duty = constants[at + DUTY];
    let hotEnd = constants[at + HOT_END];
    let coldEnd = constants[at + COLD_END];
    let changes = constants[at + CHANGES];
    for (let entry = entryStart[cell], end = entryStart[cell + 1]; entry < end; entry++) {
      const value = x[entryVariable[entry]];
      const from = entry * COORDINATES;
      duty += coefficients[from + DUTY] * value;
      hotEnd += coefficients[from + HOT_END] * value;
      coldEnd += coefficients[from + COLD_END] * value;
      changes += coefficients[from + CHANGES] * value;
    }
    coordinates[at + DUTY] = duty;
    coordinates[at + HOT_END] = hotEnd;
    coordinates[at + COLD_END] = coldEnd;
    coordinates[at + CHANGES] = changes;
  }
  for (const cell of model.bentCells) traceBentCell(model, cell);
}

/** ln(FT / least FT), as the difference of the two mean differences' jets. */
function rateFt(model: SizingModel, cell: number): void {
  const { ftJets, areaJets } = model;
  const at = cell * JET;
  counterCurrentJet(spare, 0);
  ftJets[at + VALUE] = Math.log(spare[VALUE] / areaJets[at + VALUE] / (model.plant.rules.minFt ?? 1));
  for (let part = BY_1; part < JET; part++) ftJets[at + part] = spare[part] - areaJets[at + part];
}

/** A bent cell's resistance holds its mean difference, so its area's jet keeps only 1/FT. */
function keepOnlyFt({ areaJets }: SizingModel, cell: number): void {
  counterCurrentJet(spare, 0);
  areaJets[cell * JET + VALUE] /= spare[VALUE];
  for (let part = BY_1; part < JET; part++) areaJets[cell * JET + part] -= spare[part];
}

/** While a side stays within a phase change, FT is 1 and one shell is enough. */
function waiveShellRows({ xpJets, ftJets, coordinates, plant }: SizingModel, cell: number): void {
  xpJets.fill(0, cell * JET, (cell + 1) * JET)[cell * JET + VALUE] =
    1 + coordinates[cell * COORDINATES + CHANGES];
  ftJets.fill(0, cell * JET, (cell + 1) * JET)[cell * JET + VALUE] = -Math.log(plant.rules.minFt ?? 1);
}

/** Works out one cell's jets and area with a given number of shells. */
export function rateCell(model: SizingModel, cell: number, shells: number): void {
  const { coordinates, areaJets } = model;
  const at = cell * COORDINATES;
  exchanger.d1 = coordinates[at + HOT_END];
  exchanger.d2 = coordinates[at + COLD_END];
  const isBent = model.isBent[cell] === 1;
  if (model.xpRow[cell] === NONE) {
    counterCurrentJet(areaJets, cell * JET);
  } else if (isBent && model.bentJets[cell * BENT_SIZE + IS_ISOTHERMAL]) {
    counterCurrentJet(areaJets, cell * JET);
    waiveShellRows(model, cell);
  } else {
    const unit = model.cellUnit[cell];
    const ftHeld = model.units[unit].held?.ft !== undefined;
    exchanger.changes = coordinates[at + CHANGES];
    exchanger.shells = ftHeld ? model.plant.rules.maxShells : shells;
    exchanger.xp = model.xp[unit];
    multipassJets(areaJets, model.xpJets, cell * JET);
    if (model.ftRow[cell] !== NONE) rateFt(model, cell);
    if (ftHeld) counterCurrentJet(areaJets, cell * JET);
  }
  if (isBent) keepOnlyFt(model, cell);
  model.logArea[cell] = Math.log(
    coordinates[at + DUTY] * model.resistance[cell] * areaJets[cell * JET + VALUE],
  );
}

function evaluateSplits(model: SizingModel): void {
  const { x, branchStart, branchDuty, branchChange, splits } = model;
  for (let split = 0; split < splits; split++) {
    let flow = 0;
    for (let branch = branchStart[split]; branch < branchStart[split + 1]; branch++) {
      flow += x[branchDuty[branch]] / x[branchChange[branch]];
    }
    model.value[model.splitRow[split]] = 1 - flow * model.splitInverseFlow[split];
  }
}

/** Updates every row's value at the current point, and returns the cost without its fixed part, or NaN. */
export function evaluate(model: SizingModel): number {
  const { x, value, coordinates, logArea, areaCost, areaPrice, exponent, cells, border, borderStart } = model;
  const { cellUnit, dutyRow, xpRow, areaRow, capRow, ftRow, price, shells, approach, isBent } = model;
  updateCoordinates(model);
  let cost = 0;
  let logSum = 0;
  for (let cell = 0; cell < cells; cell++) {
    const at = cell * COORDINATES;
    const row = dutyRow[cell];
    const unit = cellUnit[cell];
    value[row + DUTY] = coordinates[at + DUTY];
    cost += price[cell] * coordinates[at + DUTY];
    if (unit === NONE) continue;
    if (isBent[cell] === 0) {
      value[row + HOT_END] = coordinates[at + HOT_END] - approach[cell];
      value[row + COLD_END] = coordinates[at + COLD_END] - approach[cell];
    }
    rateCell(model, cell, shells[unit]);
    logSum += logArea[cell];
    if (xpRow[cell] !== NONE) value[xpRow[cell]] = model.xpJets[cell * JET + VALUE];
    if (ftRow[cell] !== NONE) logSum += value[ftRow[cell]] = model.ftJets[cell * JET + VALUE];
    if (capRow[cell] !== NONE) value[capRow[cell]] = model.logAreaCap[unit] - logArea[cell];
    if (border > 0) value[areaRow[cell]] = x[borderStart + unit] - logArea[cell];
    else cost += areaCost[unit] = areaPrice[unit] * Math.exp(exponent[unit] * logArea[cell]);
  }
  for (let unit = 0; unit < border; unit++) {
    cost += areaCost[unit] = areaPrice[unit] * Math.exp(exponent[unit] * x[borderStart + unit]);
  }
  evaluateSplits(model);
  return Number.isFinite(logSum) ? cost : NaN;
}
