import { sumOf } from '../model/lists.js';
import { lawOf, type Plant } from './plant.js';
import { settle, type Mend } from './settle.js';
import type { Sizer } from './sizer.js';
import { copyUnit, dutyCeiling, isValid, totalCost, type Design, type Unit } from './structure/design.js';

/** Of what a unit could transfer. One that carries more is left to the search to judge. */
const SMALL_SHARE = 0.1;

/** Whether all the heat that a unit moves is worth less than its fixed cost. */
function isTrifling(plant: Plant, unit: Unit): boolean {
  const { duties } = unit;
  const worth = sumOf([...duties.keys()], (at) => Math.max(0, duties[at]) * plant.shortfallPrice[at]);
  return (
    worth < lawOf(plant, unit).fixed &&
    duties.every((duty, period) => duty <= SMALL_SHARE * dutyCeiling(plant, unit, period))
  );
}

/** Drops the units whose cost is too small a part of a large subnetwork's for a rough sizing to see. */
function withoutTrifles(sizer: Sizer, design: Design, beside: Design): Design {
  for (const subnetwork of design) {
    const others = design.filter((other) => other !== subnetwork);
    for (const trifle of subnetwork.units.filter((unit) => isTrifling(sizer.plant, unit))) {
      const units = subnetwork.units.filter((unit) => unit !== trifle).map(copyUnit);
      const options = { polish: true, mend: null, beside: [...beside, ...others] };
      const lean = settle(sizer, { streams: subnetwork.streams, units }, options);
      if (lean && isValid(lean) && totalCost(lean) < subnetwork.cost)
        return withoutTrifles(sizer, [...others, ...lean], beside);
    }
  }
  return design;
}

/** The design at full precision; null where that shows it not to be valid. */
export function polish(sizer: Sizer, design: Design, mend?: Mend | null): Design | null {
  const polished: Design = [];
  for (const [at, subnetwork] of design.entries()) {
    if (subnetwork.polished) {
      if (!subnetwork.valid) return null;
      polished.push(subnetwork);
      continue;
    }
    const beside = [...polished, ...design.slice(at + 1)];
    const part = { streams: subnetwork.streams, units: subnetwork.units.map(copyUnit) };
    const settled = settle(sizer, part, { polish: true, mend, beside });
    if (!settled || !isValid(settled)) return null;
    // Where no unit may be added, the structure is the caller's own.
    polished.push(...(mend === null ? settled : withoutTrifles(sizer, settled, beside)));
  }
  return polished;
}
