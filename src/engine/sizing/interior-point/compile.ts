import { resistanceOf } from '../plant.js';
import { approachBetween, canFinish, canWork } from '../reach.js';
import { OUT_OF_SERVICE, type Unit } from '../structure/design.js';
import { addPlaces } from './bent-places.js';
import { NONE, type SizingModel } from './model.js';
import { COORDINATE } from './offsets.js';
import type { Route, Routes } from './routes.js';

const { DUTY, HOT_END, COLD_END, CHANGES, COORDINATES } = COORDINATE;

/** Of the duty and of the two approaches */
const LINEAR_ROWS = 3;

/** Adds a term to the entries of the cell being built, which stay sorted by variable. */
function addEntry(model: SizingModel, cell: number, variable: number): number {
  const { entryStart, entryVariable, coefficients } = model;
  const end = entryStart[cell + 1];
  let at = end;
  while (at > entryStart[cell] && entryVariable[at - 1] > variable) at--;
  if (at > entryStart[cell] && entryVariable[at - 1] === variable) return (at - 1) * COORDINATES;
  for (let moved = end; moved > at; moved--) entryVariable[moved] = entryVariable[moved - 1];
  for (let moved = end * COORDINATES - 1; moved >= at * COORDINATES; moved--) {
    coefficients[moved + COORDINATES] = coefficients[moved];
  }
  entryVariable[at] = variable;
  entryStart[cell + 1] = end + 1;
  const first = at * COORDINATES;
  coefficients[first + DUTY] =
    coefficients[first + HOT_END] =
    coefficients[first + COLD_END] =
    coefficients[first + CHANGES] =
      0;
  return first;
}

function newCell(model: SizingModel, unit: number): number {
  const cell = model.cells++;
  model.cellUnit[cell] = unit;
  model.isBent[cell] = 0;
  model.cellCloses[cell] =
    model.dutyVariable[cell] =
    model.hotVariable[cell] =
    model.coldVariable[cell] =
      NONE;
  model.xpRow[cell] = model.areaRow[cell] = model.capRow[cell] = model.ftRow[cell] = NONE;
  return cell;
}

/** Marks the utility that takes what is left of a stream, or gives the stream a shortfall cell. */
function closeStream(model: SizingModel, { stream, units, ranks }: Route, period: number): void {
  const { plant, cellOf, periods } = model;
  const side = plant.sides[stream];
  if (side.duty[period] === 0) return;
  const works = (at: number) => cellOf[units[at] * periods + period] !== NONE;
  let last = units.length - 1;
  while (last >= 0 && !works(last)) last--;
  let alone = last >= 0 && !side.isSoft[period];
  for (let at = last - 1; at >= 0 && ranks[at] === ranks[last]; at--) if (works(at)) alone = false;
  if (alone) {
    const unit = model.units[units[last]];
    const partner = plant.sides[unit.hot === stream ? unit.cold : unit.hot];
    // A unit of fixed area, or a limited utility, may be too small for what is left.
    if (
      partner.isUtility &&
      partner.maxDuty === null &&
      unit.held?.area === undefined &&
      canFinish(side, partner, period)
    ) {
      model.cellCloses[cellOf[units[last] * periods + period]] = stream;
      return;
    }
  }
  model.cellCloses[newCell(model, NONE)] = stream;
}

/** Gives each branch of a split a variable for its temperature change. */
function addSplits(model: SizingModel, { stream, units, ranks }: Route, period: number): void {
  const { cellOf, periods, branchStart, splitStart } = model;
  const side = model.plant.sides[stream];
  if (side.inverseFlow[period] === 0) return;
  const changeVariable = side.kind === 'hot' ? model.hotVariable : model.coldVariable;
  for (let first = 0, end = 0; first < units.length; first = end) {
    let working = 0;
    for (; end < units.length && ranks[end] === ranks[first]; end++) {
      if (cellOf[units[end] * periods + period] !== NONE) working++;
    }
    if (working < 2) continue;
    const split = splitStart[period + 1]++;
    let branch = branchStart[split];
    for (let at = first; at < end; at++) {
      const cell = cellOf[units[at] * periods + period];
      if (cell === NONE) continue;
      model.branchDuty[branch] = cell;
      model.branchChange[branch++] = changeVariable[cell] = model.variables++;
    }
    branchStart[split + 1] = branch;
    model.splitInverseFlow[split] = side.inverseFlow[period];
    model.splitRow[split] = model.rows++;
  }
}

/** Adds what one side does to a cell's coordinates. `outletEnd` is the end difference at its outlet. */
function addSide(
  model: SizingModel,
  cell: number,
  period: number,
  route: Route | null,
  isHot: boolean,
): void {
  const { constants, coefficients, dutyVariable, cellOf, periods } = model;
  const unit = model.units[model.cellUnit[cell]];
  const side = model.plant.sides[isHot ? unit.hot : unit.cold];
  const outletEnd = isHot ? COLD_END : HOT_END;
  const inletEnd = isHot ? HOT_END : COLD_END;
  const closes = route !== null && model.cellCloses[cell] === route.stream;
  if (route === null || closes) {
    const span = Math.abs(side.supply[period] - side.target[period]);
    constants[cell * COORDINATES + outletEnd] -= span;
    constants[cell * COORDINATES + CHANGES] += span;
    if (route === null) return;
    constants[cell * COORDINATES + DUTY] = side.duty[period];
  }
  const inverseFlow = side.inverseFlow[period];
  const rank = isHot ? unit.hotRank : unit.coldRank;
  for (let at = 0; route.ranks[at] < rank && (closes || inverseFlow > 0); at++) {
    const upstream = cellOf[route.units[at] * periods + period];
    if (upstream === NONE) continue;
    const entry = addEntry(model, cell, dutyVariable[upstream]);
    coefficients[entry + inletEnd] -= inverseFlow;
    coefficients[entry + (closes ? CHANGES : outletEnd)] -= inverseFlow;
    if (closes) coefficients[entry + DUTY] = -1;
  }
  if (closes) return;
  const change = (isHot ? model.hotVariable : model.coldVariable)[cell];
  const entry = addEntry(model, cell, change === NONE ? dutyVariable[cell] : change);
  const perVariable = change === NONE ? inverseFlow : 1;
  coefficients[entry + outletEnd] -= perVariable;
  coefficients[entry + CHANGES] += perVariable;
}

function describeUnitCell(
  model: SizingModel,
  cell: number,
  period: number,
  { hotRoute, coldRoute }: Routes,
): void {
  const { plant, constants } = model;
  const position = model.cellUnit[cell];
  const unit = model.units[position];
  const hot = plant.sides[unit.hot];
  const cold = plant.sides[unit.cold];
  const at = cell * COORDINATES;
  constants[at + DUTY] = constants[at + CHANGES] = 0;
  constants[at + HOT_END] = constants[at + COLD_END] = hot.supply[period] - cold.supply[period];
  if (model.dutyVariable[cell] !== NONE)
    model.coefficients[addEntry(model, cell, model.dutyVariable[cell]) + DUTY] = 1;
  addSide(model, cell, period, hotRoute[position], true);
  addSide(model, cell, period, coldRoute[position], false);
  model.price[cell] = hot.price[period] + cold.price[period];
  model.resistance[cell] = resistanceOf(plant, unit, period) / (unit.held?.ft?.[period] ?? 1);
  model.approach[cell] = approachBetween(hot, cold, period);
  if (hot.isBent[period] || cold.isBent[period])
    addPlaces(model, cell, period, hotRoute[position], coldRoute[position]);

  model.dutyRow[cell] = model.rows;
  model.rows += LINEAR_ROWS;
  const { configuration, minFt } = plant.rules;
  if (
    configuration === '1-2' &&
    hot.supply[period] !== hot.target[period] &&
    cold.supply[period] !== cold.target[period]
  ) {
    model.xpRow[cell] = model.rows++;
    if (minFt !== undefined) model.ftRow[cell] = model.rows++;
  }
  if (model.border > 0) model.areaRow[cell] = model.rows++;
  if (plant.rules.maxShellArea !== undefined || unit.held?.area !== undefined)
    model.capRow[cell] = model.rows++;
}

/** A cell whose duty is what some units leave of `whole` kW. */
function describeRest(
  model: SizingModel,
  cell: number,
  period: number,
  units: number[],
  whole: number,
): void {
  const { constants } = model;
  const at = cell * COORDINATES;
  constants[at + DUTY] = whole;
  constants[at + HOT_END] = constants[at + COLD_END] = constants[at + CHANGES] = 0;
  for (const unit of units) {
    const other = model.cellOf[unit * model.periods + period];
    if (other !== NONE) model.coefficients[addEntry(model, cell, model.dutyVariable[other]) + DUTY] = -1;
  }
  model.dutyRow[cell] = model.rows++;
}

/** Share of a utility's limit below which what is left of it counts as nothing */
const USED_UP = 1e-7;

function isUsedUp({ plant, spare }: SizingModel, side: number, period: number): boolean {
  const { maxDuty } = plant.sides[side];
  return maxDuty !== null && (spare.get(side)?.[period] ?? 0) < USED_UP * maxDuty[period];
}

function addLimit(model: SizingModel, utility: number, period: number): void {
  const whole = model.spare.get(utility)?.[period] ?? Infinity;
  const users = model.units.flatMap(({ hot, cold }, at) =>
    (hot === utility || cold === utility) && model.cellOf[at * model.periods + period] !== NONE ? [at] : [],
  );
  if (whole === Infinity || users.length === 0) return;
  const cell = newCell(model, NONE);
  model.cellCloses[cell] = utility;
  model.entryStart[cell + 1] = model.entryStart[cell];
  describeRest(model, cell, period, users, whole);
  model.price[cell] = 0;
}

function compilePeriod(model: SizingModel, period: number, traced: Routes, priceFactor: number): void {
  const { units, plant, periods, splitStart } = model;
  const first = model.cells;
  for (let position = 0; position < units.length; position++) {
    const { hot, cold, duties } = units[position];
    const works =
      duties[period] !== OUT_OF_SERVICE &&
      canWork(plant.sides[hot], plant.sides[cold], period) &&
      !isUsedUp(model, Math.max(hot, cold), period);
    model.cellOf[position * periods + period] = works ? newCell(model, position) : NONE;
  }
  const unitsEnd = model.cells;
  splitStart.push(splitStart[period]);
  // Branch changes come first: they touch few other variables, so eliminating them fills in little.
  for (const route of traced.routes) {
    closeStream(model, route, period);
    addSplits(model, route, period);
  }
  for (let cell = first; cell < unitsEnd; cell++) {
    if (model.cellCloses[cell] === NONE) model.dutyVariable[cell] = model.variables++;
  }
  const branchesEnd = model.branchStart[splitStart[period + 1]];
  for (let branch = model.branchStart[splitStart[period]]; branch < branchesEnd; branch++) {
    model.branchDuty[branch] = model.dutyVariable[model.branchDuty[branch]];
  }
  for (let cell = first, route = 0; cell < model.cells; cell++) {
    model.entryStart[cell + 1] = model.entryStart[cell];
    if (cell < unitsEnd) {
      describeUnitCell(model, cell, period, traced);
    } else {
      while (traced.routes[route].stream !== model.cellCloses[cell]) route++;
      const { stream, units: own } = traced.routes[route];
      const { duty, isSoft } = plant.sides[stream];
      describeRest(model, cell, period, own, duty[period]);
      model.price[cell] = isSoft[period] ? 0 : plant.shortfallPrice[period] * priceFactor;
    }
  }
  for (const utility of plant.limited) addLimit(model, utility, period);
  model.variableStart.push(model.variables);
  model.cellStart.push(model.cells);
}

/** Fills the model with a subnetwork's structure. `priceFactor` scales the price of a shortfall. */
export function compile(model: SizingModel, units: Unit[], traced: Routes, priceFactor: number): void {
  model.units = units;
  model.bentCells.length = 0;
  model.variableStart = [0];
  model.cellStart = [0];
  model.splitStart = [0];
  model.variables = model.cells = model.rows = 0;
  model.border = model.periods > 1 ? units.length : 0;
  for (let period = 0; period < model.periods; period++) compilePeriod(model, period, traced, priceFactor);
  model.variables += model.border;
}
