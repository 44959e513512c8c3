import type { Case } from '../model/case.js';
import { infeasible, type Fault } from '../model/fault.js';
import { sumOf } from '../model/lists.js';
import type { Exchanger, Network } from '../model/network.js';
import type { DesignRules } from '../model/settings.js';
import { periodNames } from '../thermal/operation.js';
import { shortfallsOf } from './deliver.js';
import { buildPlant } from './plant.js';
import { polish } from './polish.js';
import { settle } from './settle.js';
import { Sizer } from './sizer.js';
import { isValid, totalCost, unitsOf, type Design, type Held } from './structure/design.js';
import { fromNetwork, toNetwork } from './structure/network.js';

/** The same exchangers with a duty for each of the case's periods, and for no other. */
export function forPeriodsOf(heatCase: Case, network: Network): Network {
  const exchangers = network.exchangers.map((exchanger) => {
    const mean = sumOf(exchanger.periods, ({ duty }) => duty / exchanger.periods.length);
    const periods = periodNames(heatCase).map(
      (period) => exchanger.periods.find((row) => row.period === period) ?? { period, duty: mean },
    );
    return { ...exchanger, periods };
  });
  return { ...network, exchangers };
}

/** Sizes a network's structure from its own duties and from smaller ones, and keeps the cheaper. */
function resize(
  sizer: Sizer,
  network: Network,
  hold: (exchanger: Exchanger) => Omit<Held, 'id'>,
): Design | null {
  const designs = [1, 0.5].flatMap((share) => {
    const part = fromNetwork(sizer.plant, network);
    for (const unit of part.units) {
      const id = unit.held?.id ?? 0;
      unit.held = { id, ...hold(network.exchangers[id]) };
      if (unit.held.shells) unit.shells = network.exchangers[id].shells ?? 1;
      unit.duties = unit.duties.map((duty) => share * duty);
    }
    const rough = settle(sizer, part, { mend: null });
    const fine = rough && isValid(rough) ? polish(sizer, rough, null) : rough;
    return fine ? [fine] : [];
  });
  return designs.sort((a, b) => totalCost(a) - totalCost(b)).at(0) ?? null;
}

/** New duties for a network's exchangers, not yet audited. One that is left without duty is missing from the result. */
export function withNewDuties(
  heatCase: Case,
  network: Network,
  rules: DesignRules,
  keepSize: boolean,
): { exchangers: Exchanger[]; faults: Fault[] } {
  const sizer = new Sizer(buildPlant(heatCase, rules));
  const design = resize(sizer, network, ({ xp, area }) => ({
    xp: xp ?? rules.xp,
    ...(keepSize && { shells: true, area: area ?? undefined }),
  }));
  if (!design || !isValid(design)) {
    const shortfalls = design ? shortfallsOf(sizer.plant, design) : [];
    const where = heatCase.periods.length === 1 ? ` in period "${heatCase.periods[0].name}"` : '';
    const general = infeasible(
      `No duties were found with which these exchangers meet every target and limit${where}.`,
      ['exchangers'],
    );
    return { exchangers: [], faults: shortfalls.length ? shortfalls : [general] };
  }
  const units = unitsOf(design).sort((a, b) => (a.held?.id ?? 0) - (b.held?.id ?? 0));
  const sized = toNetwork(sizer.plant, units, ({ held, shells }) => {
    const { name, stage, xp, area } = network.exchangers[held?.id ?? 0];
    return { name, stage, xp, shells, area: keepSize ? area : null };
  });
  return { exchangers: sized.exchangers, faults: [] };
}
