import { roomBetween } from '../reach.js';
import { bentMargin } from './bent-cell.js';
import type { SizingModel } from './model.js';

const VANISHING = 1e-7;
const BISECTIONS = 8;

/** Shrinks some of a cell's variables until it has `margin` of the room that it has without them. */
function shrink(model: SizingModel, cell: number, variables: number[], margin: number): boolean {
  const { x } = model;
  const whole = variables.map((variable) => x[variable]);
  const marginAt = (factor: number) => {
    variables.forEach((variable, at) => (x[variable] = factor * whole[at]));
    return bentMargin(model, cell);
  };
  const wanted = 0.5 * margin * marginAt(VANISHING);
  if (marginAt(1) > wanted && wanted > 0) return true;
  if (!(wanted > 0)) return false;
  let [low, high] = [0, 1];
  // Where even a small share is too much, the halving goes on until one fits.
  for (let step = 0; step < BISECTIONS || (low === 0 && high > VANISHING); step++) {
    const factor = (low + high) / 2;
    if (marginAt(factor) > wanted) low = factor;
    else high = factor;
  }
  marginAt(low || VANISHING);
  return true;
}

/**
 * Brings a bent cell inside its approaches. Less duty upstream gives more room, unless the earlier segments
 * ask for a wider approach; then only the cell's own variables shrink.
 */
export function shrinkBentCell(model: SizingModel, cell: number, margin: number): void {
  const { sides } = model.plant;
  const { hot, cold } = model.units[model.cellUnit[cell]];
  if (bentMargin(model, cell) >= margin * roomBetween(sides[hot], sides[cold], model.cellPeriod[cell]))
    return;
  const all = [...model.entryVariable.subarray(model.entryStart[cell], model.entryStart[cell + 1])];
  const own = [model.dutyVariable[cell], model.hotVariable[cell], model.coldVariable[cell]];
  if (!shrink(model, cell, all, margin))
    shrink(
      model,
      cell,
      all.filter((variable) => own.includes(variable)),
      margin,
    );
}
