import { NONE, type SizingModel } from './model.js';
import { PLACE } from './offsets.js';
import type { Route } from './routes.js';

const { HOT_IN, COLD_IN, PLACES } = PLACE;

/** Writes the places at which one side enters and leaves, in the variables that the cell already depends on. */
function addSidePlaces(
  model: SizingModel,
  cell: number,
  period: number,
  route: Route | null,
  isHot: boolean,
): void {
  const { placeConstants, placeCoefficients, entryVariable, entryStart, dutyVariable } = model;
  const unit = model.units[model.cellUnit[cell]];
  const side = model.plant.sides[isHot ? unit.hot : unit.cold];
  const inlet = isHot ? HOT_IN : COLD_IN;
  const outlet = inlet + 1;
  const endsAtTarget = route === null || model.cellCloses[cell] === route.stream;
  placeConstants[cell * PLACES + inlet] = 0;
  placeConstants[cell * PLACES + outlet] = endsAtTarget
    ? Math.abs(side.supply[period] - side.target[period])
    : 0;
  const inverseFlow = side.inverseFlow[period];
  if (route === null || inverseFlow === 0) return;
  const entryOf = (variable: number) => entryVariable.indexOf(variable, entryStart[cell]) * PLACES;
  for (let at = 0; route.ranks[at] < (isHot ? unit.hotRank : unit.coldRank); at++) {
    const upstream = model.cellOf[route.units[at] * model.periods + period];
    if (upstream === NONE) continue;
    const entry = entryOf(dutyVariable[upstream]);
    placeCoefficients[entry + inlet] = inverseFlow;
    if (!endsAtTarget) placeCoefficients[entry + outlet] = inverseFlow;
  }
  if (endsAtTarget) return;
  const change = (isHot ? model.hotVariable : model.coldVariable)[cell];
  placeCoefficients[entryOf(change === NONE ? dutyVariable[cell] : change) + outlet] =
    change === NONE ? inverseFlow : 1;
}

/** Marks a compiled cell as bent, and gives it its places. */
export function addPlaces(
  model: SizingModel,
  cell: number,
  period: number,
  hot: Route | null,
  cold: Route | null,
): void {
  model.isBent[cell] = 1;
  model.cellPeriod[cell] = period;
  model.bentCells.push(cell);
  model.placeCoefficients.fill(0, model.entryStart[cell] * PLACES, model.entryStart[cell + 1] * PLACES);
  addSidePlaces(model, cell, period, hot, true);
  addSidePlaces(model, cell, period, cold, false);
}
