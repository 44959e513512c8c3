import { counterCurrentJet, exchanger, JET, multipassJets } from './mean-difference.js';
import { COORDINATES, NONE, type SizingModel } from './model.js';

const spare = new Float64Array(JET);

export function updateCoordinates(model: SizingModel): void {
  const { x, constants, coefficients, coordinates, entryStart, entryVariable, cells } = model;
  for (let cell = 0; cell < cells; cell++) {
    const at = cell * COORDINATES;
    let duty = constants[at];
    let hotEnd = constants[at + 1];
    let coldEnd = constants[at + 2];
    let changes = constants[at + 3];
    for (let entry = entryStart[cell], end = entryStart[cell + 1]; entry < end; entry++) {
      const value = x[entryVariable[entry]];
      const from = entry * COORDINATES;
      duty += coefficients[from] * value;
      hotEnd += coefficients[from + 1] * value;
      coldEnd += coefficients[from + 2] * value;
      changes += coefficients[from + 3] * value;
    }
    coordinates[at] = duty;
    coordinates[at + 1] = hotEnd;
    coordinates[at + 2] = coldEnd;
    coordinates[at + 3] = changes;
  }
}

/** ln(FT / least FT), as the difference of the two mean differences' jets. */
function rateFt(model: SizingModel, cell: number): void {
  const { ftJets, areaJets } = model;
  const at = cell * JET;
  counterCurrentJet(spare, 0);
  ftJets[at] = Math.log(spare[0] / areaJets[at] / (model.plant.rules.minFt ?? 1));
  for (let part = 1; part < JET; part++) ftJets[at + part] = spare[part] - areaJets[at + part];
}

/** Works out one cell's jets and area with a given number of shells. */
export function rateCell(model: SizingModel, cell: number, shells: number): void {
  const { coordinates, areaJets } = model;
  const at = cell * COORDINATES;
  exchanger[0] = coordinates[at + 1];
  exchanger[1] = coordinates[at + 2];
  if (model.xpRow[cell] === NONE) {
    counterCurrentJet(areaJets, cell * JET);
  } else {
    const unit = model.cellUnit[cell];
    const ftHeld = model.units[unit].held?.ft !== undefined;
    exchanger[2] = coordinates[at + 3];
    exchanger[3] = ftHeld ? model.plant.rules.maxShells : shells;
    exchanger[4] = model.xp[unit];
    multipassJets(areaJets, model.xpJets, cell * JET);
    if (model.ftRow[cell] !== NONE) rateFt(model, cell);
    if (ftHeld) counterCurrentJet(areaJets, cell * JET);
  }
  model.logArea[cell] = Math.log(coordinates[at] * model.resistance[cell] * areaJets[cell * JET]);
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
  const { cellUnit, dutyRow, xpRow, areaRow, capRow, ftRow, price, shells } = model;
  const { approach } = model.plant;
  updateCoordinates(model);
  let cost = 0;
  let logSum = 0;
  for (let cell = 0; cell < cells; cell++) {
    const at = cell * COORDINATES;
    const row = dutyRow[cell];
    const unit = cellUnit[cell];
    value[row] = coordinates[at];
    cost += price[cell] * coordinates[at];
    if (unit === NONE) continue;
    value[row + 1] = coordinates[at + 1] - approach;
    value[row + 2] = coordinates[at + 2] - approach;
    rateCell(model, cell, shells[unit]);
    logSum += logArea[cell];
    if (xpRow[cell] !== NONE) value[xpRow[cell]] = model.xpJets[cell * JET];
    if (ftRow[cell] !== NONE) logSum += value[ftRow[cell]] = model.ftJets[cell * JET];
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
