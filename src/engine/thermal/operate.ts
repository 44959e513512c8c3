import type { Case, Period } from '../model/case.js';
import { figure, infeasible, type Fault, type Path } from '../model/fault.js';
import { totalDuty } from '../model/lists.js';
import { matchTerms, type MatchTerms } from '../model/matches.js';
import type { Exchanger, ExchangerDuty, Network } from '../model/network.js';
import { periodShares, sideIdentities, sidesByName, type Side } from '../model/sides.js';
import { kelvinPerDegree } from '../model/units.js';
import { approachProblems } from './approach-faults.js';
import { roleOf } from './connections.js';
import { placeOf, type OperatedExchanger, type Operation } from './operation.js';
import { areaOver, cutIntoPieces, flowOf } from './pieces.js';
import { walkStream, type Passage } from './stream-walk.js';
import { lacksDrivingForce } from './terminals.js';
import { TOLERANCE } from './tolerances.js';

/** A working exchanger in one period, as its sides are walked. */
interface Load {
  exchanger: Exchanger;
  given: ExchangerDuty;
  path: Path;
  hot?: Passage;
  cold?: Passage;
}

function loadIn(period: Period, exchanger: Exchanger, at: number): Load | null {
  const row = exchanger.periods.findIndex((given) => given.period === period.name);
  const given = exchanger.periods[row];
  return row >= 0 && given.duty > 0 ? { exchanger, given, path: ['exchangers', at, 'periods', row] } : null;
}

function* walkSide(side: Side, loads: Load[], period: string): Iterable<Fault> {
  const { kind, name } = side;
  const own = loads.filter(({ exchanger }) => (kind === 'hot' ? exchanger.hot : exchanger.cold) === name);
  const branches = own.map(({ exchanger, given }) => ({
    stage: exchanger.stage,
    duty: given.duty,
    outlet: given[`${kind}Out`],
    fraction: given[`${kind}Fraction`],
  }));
  for (const [at, passage] of walkStream(side, branches).entries()) {
    own[at][kind] = passage;
    if (passage.problem)
      yield infeasible(`${placeOf(own[at].exchanger, period)}: ${passage.problem}.`, own[at].path);
  }
  const problem = balanceProblem(side, totalDuty(branches));
  const noun = side.isUtility ? 'Utility' : 'Stream';
  if (problem) yield infeasible(`${noun} "${name}" in period "${period}" ${problem}.`, ['exchangers']);
}

function balanceProblem({ isUtility, isSoft, duty, maxDuty }: Side, exchanged: number): string | null {
  const found = `exchanges ${figure(exchanged)} kW`;
  if (isUtility)
    return exchanged > maxDuty * (1 + TOLERANCE.balance) ? `${found}, over its limit of ${maxDuty} kW` : null;
  const off = isSoft ? exchanged - duty : Math.abs(exchanged - duty);
  return off > TOLERANCE.balance * duty ? `${found}, but its duty is ${figure(duty)} kW` : null;
}

function operatePeriod(
  heatCase: Case,
  network: Network,
  terms: MatchTerms[],
  { period, share }: { period: Period; share: number },
  faults: Fault[],
) {
  const unit = heatCase.temperatureUnit;
  const sides = sidesByName(period, heatCase);
  const loads = network.exchangers.map((exchanger, at) => loadIn(period, exchanger, at));
  const workingLoads = loads.filter((load) => load !== null);
  for (const side of sides.values()) faults.push(...walkSide(side, workingLoads, period.name));
  return loads.map((load, at): Operation | null => {
    if (!load) return null;
    const { exchanger, given, path, hot, cold } = load;
    const [hotSide, coldSide] = [sides.get(exchanger.hot), sides.get(exchanger.cold)];
    if (!hot || !cold || !hotSide || !coldSide) return null;
    const { duty } = given;
    const flows = {
      hot: flowOf(hotSide, duty, hot.heat, hot.fraction),
      cold: flowOf(coldSide, duty, cold.heat, cold.fraction),
    };
    const pieces = cutIntoPieces(flows.hot, flows.cold, duty, terms[at].overallCoefficient);
    for (const problem of approachProblems(pieces, unit)) {
      faults.push(infeasible(`${placeOf(exchanger, period.name)} ${problem}.`, path));
    }
    if (pieces.some(lacksDrivingForce)) return null;
    return {
      ...{ hotIn: hot.inlet, hotOut: hot.outlet, coldIn: cold.inlet, coldOut: cold.outlet },
      period: period.name,
      duty,
      hotFraction: hot.fraction,
      coldFraction: cold.fraction,
      flows,
      pieces,
      counterCurrentArea: areaOver(pieces) / kelvinPerDegree(unit),
      operatingCost: share * duty * ((hotSide.cost ?? NaN) + (coldSide.cost ?? NaN)),
      path,
    };
  });
}

function* absentSideFaults(heatCase: Case, network: Network): Iterable<Fault> {
  const known = sideIdentities(heatCase);
  for (const period of heatCase.periods) {
    const sides = sidesByName(period, heatCase);
    for (const [at, exchanger] of network.exchangers.entries()) {
      const absent = [exchanger.hot, exchanger.cold].find((name) => known.has(name) && !sides.has(name));
      const load = absent === undefined ? null : loadIn(period, exchanger, at);
      if (!load) continue;
      const message = `has a duty of ${figure(load.given.duty)} kW, but "${absent}" does not flow in that period`;
      yield infeasible(`${placeOf(exchanger, period.name)} ${message}.`, load.path);
    }
  }
}

/** The temperatures that follow from a network's duties, and every broken balance and approach. */
export function operateNetwork(
  heatCase: Case,
  network: Network,
): { operated: OperatedExchanger[]; faults: Fault[] } {
  const faults = [...absentSideFaults(heatCase, network)];
  const shares = periodShares(heatCase);
  const identities = sideIdentities(heatCase);
  const termsOf = matchTerms(heatCase);
  const terms = network.exchangers.map(({ hot, cold }) => termsOf(hot, cold));
  const byPeriod = heatCase.periods.map((period, at) =>
    operatePeriod(heatCase, network, terms, { period, share: shares[at] }, faults),
  );
  const operated = network.exchangers.map((exchanger, at) => ({
    exchanger,
    role: roleOf(exchanger, identities),
    terms: terms[at],
    operations: byPeriod.map((operations) => operations[at]),
    path: ['exchangers', at],
  }));
  return { operated, faults };
}
