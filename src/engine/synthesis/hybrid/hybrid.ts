import { sumOf } from '../../model/lists.js';
import type { RatedNetwork } from '../../model/rated-network.js';
import { shortfallsOf } from '../../sizing/deliver.js';
import { buildPlant, inNameOrder, roleOfMatch, type Plant } from '../../sizing/plant.js';
import { Sizer } from '../../sizing/sizer.js';
import { unitsOf, type Design } from '../../sizing/structure/design.js';
import { fromNetwork } from '../../sizing/structure/network.js';
import { utilitiesOnly } from '../../sizing/utilities-only.js';
import { stepHeat } from '../../targeting/step-heat.js';
import { auditNetwork } from '../../thermal/evaluate.js';
import { operateNetwork } from '../../thermal/operate.js';
import type { Job } from '../job.js';
import type { Control, MethodOutcome, Superstructure } from '../result.js';
import { Budget } from './budget.js';
import { feedBack, offeredNetwork, shellCheckLoop } from './step-four.js';
import { StepThree } from './step-three.js';
import { reducedSuperstructure, stepTwoData, type Offer } from './superstructure.js';

/** For each solve of step 3 from scratch, and for each one from a network, in the units of `Sizer.effort` */
const FIRST_EFFORT = 2e9;
const LATER_EFFORT = 2e8;

const TRIALS_PER_REPORT = 25;

const byCost = (a: { network: RatedNetwork }, b: { network: RatedNetwork }) =>
  a.network.totalAnnualCost - b.network.totalAnnualCost;

const understatement = (reference: number, delivered: number): number =>
  delivered && (delivered - reference) / Math.abs(delivered);

/** Names the exchangers E1, E2 and so on, and after them those that only earlier iterations have. */
function renamed(network: RatedNetwork): RatedNetwork {
  const all = [network, ...network.shellCheckIterations].flatMap(({ exchangers }) =>
    exchangers.map(({ name }) => name),
  );
  const names = new Map([...new Set(all)].map((id, at) => [id, `E${at + 1}`]));
  const rename = <Named extends { name: string }>(item: Named): Named => ({
    ...item,
    name: names.get(item.name) ?? item.name,
  });
  return {
    ...network,
    exchangers: network.exchangers.map(rename),
    shellCheckIterations: network.shellCheckIterations.map((iteration) => ({
      ...iteration,
      exchangers: iteration.exchangers.map(rename),
    })),
  };
}

function describeSuperstructure(
  plant: Plant,
  offers: Offer[],
  stages: number,
  delivered: RatedNetwork,
): Superstructure {
  const selected = new Set(delivered.exchangers.map(({ name }) => Number(name)));
  const candidates = offers
    .toSorted((a, b) => a.stage - b.stage || a.hot - b.hot || a.cold - b.cold)
    .map((offer) => ({
      hot: plant.sides[offer.hot].name,
      cold: plant.sides[offer.cold].name,
      role: roleOfMatch(plant, offer),
      stage: offer.stage,
      periods: plant.periods.filter((_, period) => offer.runs.some((run) => run.period === period)),
      selected: selected.has(offer.id),
    }));
  return { stages, candidates };
}

/** The four steps of Isafiade and Short (2021). */
export function hybrid({ heatCase, settings }: Job, control: Control): MethodOutcome {
  let phase = '';
  let bestCost: number | null = null;
  const report = (work: number) => control.report({ phase, bestCost, work });
  const budget = new Budget(
    settings.work ?? Infinity,
    () => control.shouldStop(),
    (work) => work % TRIALS_PER_REPORT === 0 && report(work),
  );
  const enter = (next: string) => {
    phase = next;
    report(budget.work);
  };

  enter('Steps 1 and 2: STEP, HEAT and shell parameters');
  const plant = buildPlant(heatCase, settings);
  const steps = stepHeat(inNameOrder(heatCase), settings);
  const { offers, stages, start } = reducedSuperstructure(
    plant,
    steps,
    utilitiesOnly(new Sizer(plant)),
    settings.allowSplits,
  );
  const solvers: StepThree[] = [];
  const stepThreeFor = (own: Plant) => {
    solvers.push(
      new StepThree(
        own,
        offers,
        offers.map((offer) => stepTwoData(own, offer)),
        budget,
        settings.maxExchangers,
      ),
    );
    return solvers[solvers.length - 1];
  };
  const rated = (solver: StepThree, design: Design | null) => {
    const network =
      design && auditNetwork(heatCase, offeredNetwork(solver, design), solver.plant.rules).network;
    return design && network ? [{ solver, design, network }] : [];
  };

  enter('Step 3: superstructure at FT = 1');
  const counterCurrent = stepThreeFor({ ...plant, rules: { ...plant.rules, configuration: '1-1' } });
  for (const data of counterCurrent.shellData) Object.assign(data, { shells: 1, ft: data.ft.map(() => 1) });
  const ideal = counterCurrent.solve(start, FIRST_EFFORT, true);
  const references = rated(counterCurrent, ideal.polished);
  let firsts = references;
  if (settings.configuration === '1-2') {
    enter('Step 3: superstructure at the FT of step 2');
    const [fromIdeal, fromStepTwo] = [stepThreeFor(plant), stepThreeFor(plant)];
    if (ideal.polished)
      feedBack(fromIdeal, operateNetwork(heatCase, offeredNetwork(counterCurrent, ideal.polished)).operated);
    firsts = [
      ...rated(fromIdeal, fromIdeal.solve(unitsOf(ideal.rough), LATER_EFFORT, false).polished),
      ...rated(fromStepTwo, fromStepTwo.solve(start, FIRST_EFFORT, true).polished),
    ];
  }

  enter('Step 4: shell check');
  // Where step 3 has led to nothing that holds, the utilities alone remain.
  const unrecovered = (solver: StepThree) => rated(solver, solver.solve(start, 0, false).polished).at(0);
  const first = firsts.toSorted(byCost).at(0) ?? unrecovered(stepThreeFor(plant));
  const network =
    first &&
    shellCheckLoop(heatCase, first.solver, first.design, LATER_EFFORT, (cost) => {
      bestCost = cost;
      report(budget.work);
    });
  if (network && settings.configuration === '1-2') {
    // The delivered structure may also be the cheaper one at FT = 1.
    const { units } = fromNetwork(plant, network);
    for (const unit of units) unit.held = { id: Number(network.exchangers[unit.held?.id ?? 0].name) };
    references.push(...rated(counterCurrent, counterCurrent.solve(units, 0, false).polished));
  }
  const reference = (references.toSorted(byCost).at(0) ?? unrecovered(counterCurrent))?.network;
  const structuresSized = sumOf(solvers, (solver) => solver.structures);
  const common = { alternatives: [], work: budget.work, structuresSized, ended: budget.ended };
  if (!network || !reference)
    return { ...common, network: null, hybrid: null, faults: shortfallsOf(plant, ideal.rough) };
  return {
    ...common,
    network: renamed(network),
    faults: [],
    hybrid: {
      periods: heatCase.periods.map(({ name }) => steps[plant.periods.indexOf(name)]),
      superstructure: describeSuperstructure(plant, offers, stages, network),
      counterCurrent: {
        network: renamed(reference),
        areaUnderstatement: understatement(reference.totalArea, network.totalArea),
        costUnderstatement: understatement(reference.totalAnnualCost, network.totalAnnualCost),
      },
    },
  };
}
