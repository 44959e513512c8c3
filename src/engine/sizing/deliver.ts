import type { Case } from '../model/case.js';
import { figure, infeasible, type Fault } from '../model/fault.js';
import type { Network } from '../model/network.js';
import type { RatedNetwork } from '../model/rated-network.js';
import { auditNetwork } from '../thermal/evaluate.js';
import type { Plant } from './plant.js';
import { unitsOf, type Design } from './structure/design.js';
import { allStreams, toNetwork } from './structure/network.js';
import { drawnStages } from './structure/stages.js';

/** A polished design as a network, named E1, E2 and so on from the hot end. */
export function namedNetwork(plant: Plant, design: Design): Network {
  const units = unitsOf(design);
  const stages = drawnStages(plant, { streams: allStreams(plant), units });
  const ordered = units
    .map((unit, at) => ({ unit, stage: stages[at] }))
    .sort((a, b) => a.stage - b.stage || a.unit.hot - b.unit.hot || a.unit.cold - b.unit.cold);
  return toNetwork(
    plant,
    ordered.map(({ unit }) => unit),
    ({ shells }, at) => ({ name: `E${at + 1}`, stage: ordered[at].stage, shells }),
  );
}

/** The design through the same rating and audit as any other network; null where it fails them. */
export function deliver(heatCase: Case, plant: Plant, design: Design): RatedNetwork | null {
  return auditNetwork(heatCase, namedNetwork(plant, design), plant.rules).network;
}

/** The streams that a design leaves short of their targets. */
export function shortfallsOf(plant: Plant, design: Design): Fault[] {
  return design.flatMap(({ streams, units, valid }) =>
    (valid ? [] : streams).flatMap((stream) => {
      const { name, duty, isSoft } = plant.sides[stream];
      const own = units.filter(({ hot, cold }) => hot === stream || cold === stream);
      return plant.periods.flatMap((period, at) => {
        const short = own.reduce((left, unit) => left - Math.max(0, unit.duties[at]), duty[at]);
        const message = `Stream "${name}" in period "${period}" is left ${figure(Number(short.toPrecision(4)))} kW short of its target.`;
        return !isSoft[at] && short > 1e-4 * duty[at] ? [infeasible(message, [])] : [];
      });
    }),
  );
}
