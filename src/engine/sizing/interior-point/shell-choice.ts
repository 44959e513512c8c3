import { lawOf } from '../plant.js';
import { rateCell } from './evaluate.js';
import { NONE, type SizingModel } from './model.js';
import { COORDINATE, JET_PART } from './offsets.js';

const { CHANGES, COORDINATES } = COORDINATE;
const { VALUE, JET } = JET_PART;

/** Within the margin that the sizing keeps on XP */
export const NO_BREACH = 1e-7;

/** What `rateUnit` found: ln of the largest area, and the worst breach of XP, FT or the area cap (0 if none). */
export const rating = { logArea: 0.5, breach: 0.5 };

function areaPrice(model: SizingModel, unit: number, shells: number): number {
  const { plant } = model;
  const law = lawOf(plant, model.units[unit]);
  return plant.costs.basis === 'shell' && shells > 1
    ? law.areaCoefficient * shells ** (1 - law.areaExponent)
    : law.areaCoefficient;
}

function logAreaCap(model: SizingModel, unit: number, shells: number): number {
  const { held } = model.units[unit];
  const { maxShellArea, maxShells } = model.plant.rules;
  if (held?.area !== undefined) return Math.log(held.area * (1 + 1e-6));
  return maxShellArea === undefined ? Infinity : Math.log(maxShellArea * (held?.ft ? maxShells : shells));
}

export function setShells(model: SizingModel, unit: number, shells: number): void {
  model.shells[unit] = shells;
  model.areaPrice[unit] = areaPrice(model, unit, shells);
  model.logAreaCap[unit] = logAreaCap(model, unit, shells);
}

/** Rates a unit in every period at the current temperatures, and returns the cost of its area. */
export function rateUnit(model: SizingModel, unit: number, shells: number): number {
  const { periods, cellOf } = model;
  let logArea = -Infinity;
  let breach = 0;
  for (let period = 0; period < periods; period++) {
    const cell = cellOf[unit * periods + period];
    if (cell === NONE) continue;
    rateCell(model, cell, shells);
    logArea = Math.max(logArea, model.logArea[cell]);
    if (model.xpRow[cell] !== NONE)
      breach = Math.max(
        breach,
        -model.xpJets[cell * JET + VALUE] / model.coordinates[cell * COORDINATES + CHANGES],
      );
    if (model.ftRow[cell] !== NONE) breach = Math.max(breach, -model.ftJets[cell * JET + VALUE]);
  }
  rating.logArea = logArea;
  rating.breach = Math.max(breach, logArea - logAreaCap(model, unit, shells));
  return areaPrice(model, unit, shells) * Math.exp(model.exponent[unit] * logArea);
}

/** Whether the sizing chooses this unit's shell count: it is neither held nor without effect. */
export function hasChoice(model: SizingModel, unit: number): boolean {
  const { periods, cellOf, plant } = model;
  if (model.units[unit].held?.shells) return false;
  if (plant.rules.maxShellArea !== undefined) return true;
  for (let period = 0; period < periods; period++) {
    const cell = cellOf[unit * periods + period];
    if (cell !== NONE && model.xpRow[cell] !== NONE) return true;
  }
  return false;
}

/**
 * The cheapest count that keeps the limits at the current temperatures, sought from the present one.
 * A shell that saves no more than `trifle` is left out.
 */
export function cheapestShells(model: SizingModel, unit: number, trifle = 0): number {
  const { maxShells } = model.plant.rules;
  let shells = model.shells[unit];
  let cost = rateUnit(model, unit, shells);
  while (shells < maxShells && !(cost >= 0 && rating.breach <= NO_BREACH))
    cost = rateUnit(model, unit, ++shells);
  const first = shells;
  for (; shells > 1; shells--) {
    const fewer = rateUnit(model, unit, shells - 1);
    if (!(fewer <= cost + trifle && rating.breach <= NO_BREACH)) break;
    cost = fewer;
  }
  if (shells < first) return shells;
  for (; shells < maxShells; shells++) {
    const more = rateUnit(model, unit, shells + 1);
    if (!(more < cost - trifle)) break;
    cost = more;
  }
  return shells;
}

/** What one more shell would save by easing the limits that bind, by their multipliers. */
function reliefOfAnotherShell(model: SizingModel, unit: number, barrier: number): number {
  const { periods, cellOf, dual, value } = model;
  const shells = model.shells[unit];
  let relief = 0;
  const add = (row: number, eased: number) => {
    // Beyond a few times its slack, a row that only the barrier holds off gains nothing more.
    if (row !== NONE) relief += Math.max(0, 0.25 * dual[row] * (eased - value[row]) - 2 * barrier);
  };
  for (let period = 0; period < periods; period++) {
    const cell = cellOf[unit * periods + period];
    if (cell === NONE) continue;
    add(model.xpRow[cell], model.xpJets[cell * JET + VALUE]);
    add(model.ftRow[cell], model.ftJets[cell * JET + VALUE]);
    add(model.capRow[cell], logAreaCap(model, unit, shells + 1) - model.logArea[cell]);
  }
  return relief;
}

/**
 * Changes by one each shell count that the current point shows to be wrong. A unit that has gained a shell
 * is marked in `raised` and keeps it, so that the counts cannot cycle. The cells must be evaluated afterwards.
 */
export function adaptShells(model: SizingModel, barrier: number, raised: Set<number>): number[] {
  const changed: number[] = [];
  for (let unit = 0; unit < model.units.length; unit++) {
    if (!hasChoice(model, unit)) continue;
    const shells = model.shells[unit];
    const cost = rateUnit(model, unit, shells);
    let next = shells;
    if (shells > 1 && !raised.has(unit) && rateUnit(model, unit, shells - 1) <= cost && rating.breach <= 0) {
      next = shells - 1;
    } else if (shells < model.plant.rules.maxShells) {
      const more = rateUnit(model, unit, shells + 1);
      if (more - reliefOfAnotherShell(model, unit, barrier) < cost) next = shells + 1;
    }
    if (next === shells) continue;
    if (next > shells) raised.add(unit);
    setShells(model, unit, next);
    changed.push(unit);
  }
  return changed;
}
