import { lawOf } from '../plant.js';
import { dutyCeiling } from '../structure/design.js';
import { shrinkBentCell } from './bent-start.js';
import { evaluate, updateCoordinates } from './evaluate.js';
import { NONE, type SizingModel } from './model.js';
import { COORDINATE, JET_PART } from './offsets.js';
import { cheapestShells, hasChoice, rateUnit, rating, setShells } from './shell-choice.js';

const { DUTY, HOT_END, COLD_END, COORDINATES } = COORDINATE;
const { VALUE, JET } = JET_PART;

function loadDuties(model: SizingModel, margin: number): void {
  const { x, plant, units, cellStart } = model;
  for (let period = 0; period < model.periods; period++) {
    for (let cell = cellStart[period]; cell < cellStart[period + 1]; cell++) {
      if (model.dutyVariable[cell] === NONE) continue;
      const unit = units[model.cellUnit[cell]];
      const duty = Math.max(unit.duties[period], 0.3 * margin * dutyCeiling(plant, unit, period));
      x[model.dutyVariable[cell]] = duty;
      // Until `loadSplits`, a change variable holds the flow fraction that the branch last had.
      if (model.hotVariable[cell] !== NONE) x[model.hotVariable[cell]] = unit.hotFractions?.[period] ?? 0;
      if (model.coldVariable[cell] !== NONE) x[model.coldVariable[cell]] = unit.coldFractions?.[period] ?? 0;
    }
  }
}

/** Keeps the branches' fractions where they still make up one split, and else mixes at one temperature. */
function loadSplits(model: SizingModel): void {
  const { x, branchStart, branchDuty, branchChange } = model;
  for (let split = 0; split < model.splits; split++) {
    let duty = 0;
    let fractions = 0;
    for (let branch = branchStart[split]; branch < branchStart[split + 1]; branch++) {
      duty += x[branchDuty[branch]];
      fractions += x[branchChange[branch]] || Infinity;
    }
    const kept = Math.abs(fractions - 1) < 0.01;
    for (let branch = branchStart[split]; branch < branchStart[split + 1]; branch++) {
      const own = x[branchDuty[branch]];
      const fraction = kept ? Math.max(x[branchChange[branch]], (0.3 * own) / duty) : own / duty;
      x[branchChange[branch]] = (own * model.splitInverseFlow[split]) / fraction;
    }
  }
}

/**
 * Every linear row is a constant less a sum of variables, so shrinking the variables of one row never hurts
 * another, and a single pass brings all of them `margin` inside their bounds.
 */
function shrinkIntoBounds(model: SizingModel, margin: number): void {
  const { x, constants, coefficients, entryStart, entryVariable } = model;
  for (let cell = model.cells - 1; cell >= 0; cell--) {
    const end = entryStart[cell + 1];
    const last = model.cellUnit[cell] === NONE || model.isBent[cell] ? DUTY : COLD_END;
    for (
      let coordinate = model.cellCloses[cell] === NONE ? HOT_END : DUTY;
      coordinate <= last;
      coordinate++
    ) {
      const room =
        (constants[cell * COORDINATES + coordinate] - (coordinate === DUTY ? 0 : model.approach[cell])) *
        (1 - margin);
      let used = 0;
      for (let entry = entryStart[cell]; entry < end; entry++) {
        used -= coefficients[entry * COORDINATES + coordinate] * x[entryVariable[entry]];
      }
      if (used <= room) continue;
      for (let entry = entryStart[cell]; entry < end; entry++) {
        if (coefficients[entry * COORDINATES + coordinate] !== 0) x[entryVariable[entry]] *= room / used;
      }
    }
  }
  for (let split = 0; split < model.splits; split++) {
    const first = model.branchStart[split];
    const end = model.branchStart[split + 1];
    let used = 0;
    for (let branch = first; branch < end; branch++)
      used += x[model.branchDuty[branch]] / x[model.branchChange[branch]];
    const factor = (1 - margin) / (used * model.splitInverseFlow[split]);
    for (let branch = first; branch < end && factor < 1; branch++) x[model.branchDuty[branch]] *= factor;
  }
}

/** Gives a unit enough shells for the start, or else eases its temperatures. False if it had to ease them. */
function fitShells(model: SizingModel, unit: number): boolean {
  const fits = () => rateUnit(model, unit, model.shells[unit]) >= 0 && rating.breach < 0.02;
  if (fits()) return true;
  if (hasChoice(model, unit)) setShells(model, unit, cheapestShells(model, unit));
  if (fits()) return true;
  for (let period = 0; period < model.periods; period++) {
    const cell = model.cellOf[unit * model.periods + period];
    if (cell === NONE) continue;
    const breaksXp = model.xpRow[cell] !== NONE && !(model.xpJets[cell * JET + VALUE] > 0);
    if (!breaksXp && model.cellCloses[cell] !== NONE) continue;
    for (let entry = model.entryStart[cell]; entry < model.entryStart[cell + 1]; entry++) {
      model.x[model.entryVariable[entry]] *= 0.85;
    }
  }
  return false;
}

const EASINGS = 12;

/** Keeps the last digits of a binding XP on the safe side. */
const XP_MARGIN = 1e-6;

/** Sets the variables from the units' last duties, `margin` inside the linear rows. Returns the cost there, or NaN. */
export function startPoint(model: SizingModel, margin: number): number {
  const { plant, units } = model;
  for (let unit = 0; unit < units.length; unit++) {
    const { held, shells } = units[unit];
    model.exponent[unit] = lawOf(plant, units[unit]).areaExponent;
    model.xp[unit] = (held?.xp ?? plant.rules.xp) - XP_MARGIN;
    const free = plant.costs.basis === 'exchanger' ? plant.rules.maxShells : shells;
    setShells(model, unit, hasChoice(model, unit) ? free : held?.shells ? shells : 1);
  }
  loadDuties(model, margin);
  loadSplits(model);
  shrinkIntoBounds(model, margin);
  for (const cell of model.bentCells) shrinkBentCell(model, cell, margin);
  const limited = plant.rules.configuration === '1-2' || plant.rules.maxShellArea !== undefined;
  for (let easing = 0, fitted = !limited; easing < EASINGS && !fitted; easing++) {
    updateCoordinates(model);
    fitted = true;
    for (let unit = 0; unit < units.length; unit++) if (!fitShells(model, unit)) fitted = false;
  }
  model.x.fill(0, model.borderStart, model.variables);
  if (model.border === 0) return evaluate(model);
  if (Number.isNaN(evaluate(model))) return NaN;
  let cost = 0;
  for (let cell = 0; cell < model.cells; cell++)
    cost += model.price[cell] * model.coordinates[cell * COORDINATES + DUTY];
  for (let unit = 0; unit < units.length; unit++) cost += placeArea(model, unit, margin);
  return cost;
}

/** Puts a unit's area variable `margin` above its largest period, and returns the cost of that area. */
export function placeArea(model: SizingModel, unit: number, margin: number): number {
  const { periods, cellOf, logArea } = model;
  let largest = -50;
  for (let at = unit * periods; at < (unit + 1) * periods; at++) {
    if (cellOf[at] !== NONE) largest = Math.max(largest, logArea[cellOf[at]]);
  }
  model.x[model.borderStart + unit] = largest + margin;
  for (let at = unit * periods; at < (unit + 1) * periods; at++) {
    if (cellOf[at] !== NONE) model.value[model.areaRow[cellOf[at]]] = largest + margin - logArea[cellOf[at]];
  }
  return (model.areaCost[unit] = model.areaPrice[unit] * Math.exp(model.exponent[unit] * (largest + margin)));
}
