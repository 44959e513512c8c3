import type { Case } from '../../model/case.js';
import type { Network } from '../../model/network.js';
import type { RatedNetwork, ShellCheckIteration, ShellCheckOutcome } from '../../model/rated-network.js';
import { unitsOf, type Design } from '../../sizing/structure/design.js';
import { toNetwork } from '../../sizing/structure/network.js';
import { auditNetwork } from '../../thermal/evaluate.js';
import { shellsNeeded } from '../../thermal/hardware.js';
import { operateNetwork } from '../../thermal/operate.js';
import { periodNames, type OperatedExchanger } from '../../thermal/operation.js';
import { checkShells, lowerXp } from '../../thermal/shell-check.js';
import { correctionFactor } from '../../thermal/shells.js';
import { offerId, type StepThree } from './step-three.js';

const MOST_ITERATIONS = 12;

/** After this many iterations only the duties are solved again, which helps FT to settle. */
const STRUCTURAL_ITERATIONS = 4;

const SETTLED_FT = 2e-3;

/** A design as a network whose exchangers are named by their offers' ids, in order of stage. */
export function offeredNetwork({ plant, offers, shellData }: StepThree, design: Design): Network {
  const stageOf = (id: number) => offers[id].stage;
  const units = unitsOf(design).sort(
    (a, b) => stageOf(offerId(a)) - stageOf(offerId(b)) || a.hot - b.hot || a.cold - b.cold,
  );
  return toNetwork(plant, units, (unit) => ({
    name: String(offerId(unit)),
    stage: stageOf(offerId(unit)),
    xp: shellData[offerId(unit)].xp,
  }));
}

/** Takes each exchanger's FT at each period's own shell count into step 3, and returns the largest change. */
export function feedBack({ plant, shellData }: StepThree, operated: OperatedExchanger[]): number {
  let change = 0;
  for (const { exchanger, operations } of plant.rules.configuration === '1-2' ? operated : []) {
    const data = shellData[Number(exchanger.name)];
    const ft = [...data.ft];
    data.shells = 1;
    for (const operation of operations) {
      if (!operation) continue;
      const period = plant.periods.indexOf(operation.period);
      const shells = Math.min(shellsNeeded(operation, plant.rules, data.xp), plant.rules.maxShells);
      ft[period] = correctionFactor(operation, shells) || ft[period];
      change = Math.max(change, Math.abs(ft[period] - data.ft[period]));
      data.shells = Math.max(data.shells, shells);
    }
    data.ft = ft;
  }
  return change;
}

/** Checks the shells, lowers XP where they fail and solves step 3 again, until all pass and FT has settled. */
export function shellCheckLoop(
  heatCase: Case,
  stepThree: StepThree,
  first: Design,
  effort: number,
  report: (cost: number) => void,
): RatedNetwork | null {
  const { plant, shellData } = stepThree;
  const context = { periods: periodNames(heatCase), costs: plant.costs, rules: plant.rules };
  const iterations: ShellCheckIteration[] = [];
  let outcome: ShellCheckOutcome = 'iterationLimit';
  let cheapest: RatedNetwork | null = null;
  for (let design: Design | null = first; iterations.length < MOST_ITERATIONS;) {
    const network = offeredNetwork(stepThree, design);
    const { operated } = operateNetwork(heatCase, network);
    const data = network.exchangers.map(({ name }) => shellData[Number(name)]);
    const iteration = checkShells(
      operated,
      data.map(({ xp }) => xp),
      iterations.length + 1,
      context,
    );
    iterations.push(iteration);
    const safe = auditNetwork(heatCase, network, plant.rules).network;
    if (safe && safe.totalAnnualCost < (cheapest?.totalAnnualCost ?? Infinity))
      report((cheapest = safe).totalAnnualCost);

    const lowered = data.filter(({ xp }, at) => !iteration.exchangers[at].passed && lowerXp(xp) !== null);
    for (const failed of lowered) failed.xp = lowerXp(failed.xp) ?? failed.xp;
    const settled = feedBack(stepThree, operated) < SETTLED_FT;
    if (settled && iteration.passed && safe) return { ...safe, shellCheckIterations: iterations };
    if (settled && !lowered.length) {
      outcome = 'xpExhausted';
      break;
    }
    if (!stepThree.budget.spend(() => true) && cheapest) {
      outcome = 'stopped';
      break;
    }
    design = stepThree.solve(
      unitsOf(design),
      iterations.length <= STRUCTURAL_ITERATIONS ? effort : 0,
      false,
    ).polished;
    if (!design) {
      outcome = 'shellLimit';
      break;
    }
  }
  if (!cheapest) return null;
  // The cheapest network met is delivered, and checked once more with its duties fixed.
  const closing = cheapest.shellCheckIterations.map((iteration) => ({
    ...iteration,
    number: iterations.length + iteration.number,
  }));
  return { ...cheapest, shellCheckIterations: [...iterations, ...closing], shellCheckOutcome: outcome };
}
