import type { Case, Period } from '../model/case.js';
import { figure, infeasible, type Fault, type Path } from '../model/fault.js';
import { totalDuty } from '../model/lists.js';
import type { Exchanger, ExchangerDuty, Network } from '../model/network.js';
import { periodShares, sideIdentities, sidesByName, type Side } from '../model/sides.js';
import { differenceSymbol } from '../model/units.js';
import { counterCurrentArea, overallCoefficient } from './area.js';
import { roleOf } from './connections.js';
import { placeOf, type OperatedExchanger, type Operation } from './operation.js';
import { walkStream, type Passage } from './stream-walk.js';
import { coldEndDifference, hotEndDifference, lacksDrivingForce, type Terminals } from './terminals.js';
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
  }));
  for (const [at, passage] of walkStream(side, branches).entries()) {
    own[at][kind] = passage;
    if (passage.problem)
      yield infeasible(`${placeOf(own[at].exchanger, period)}: ${passage.problem}.`, own[at].path);
  }
  const exchanged = totalDuty(branches);
  if (side.isUtility || Math.abs(exchanged - side.duty) <= TOLERANCE.balance * side.duty) return;
  const amounts = `${figure(exchanged)} kW, but its duty is ${figure(side.duty)} kW`;
  yield infeasible(`Stream "${side.name}" in period "${period}" exchanges ${amounts}.`, ['exchangers']);
}

function* approachFaults(heatCase: Case, load: Load, terminals: Terminals): Iterable<Fault> {
  const symbol = differenceSymbol(heatCase.temperatureUnit);
  const ends = { hot: hotEndDifference(terminals), cold: coldEndDifference(terminals) };
  for (const [end, difference] of Object.entries(ends)) {
    if (difference > 0 && difference >= heatCase.minApproach - TOLERANCE.approach) continue;
    const found = `has an approach of ${figure(difference)} ${symbol} at its ${end} end`;
    const verdict =
      difference > 0 ? `under the minimum of ${heatCase.minApproach} ${symbol}` : 'so heat cannot flow there';
    yield infeasible(`${placeOf(load.exchanger, load.given.period)} ${found}, ${verdict}.`, load.path);
  }
}

function operatePeriod(heatCase: Case, network: Network, period: Period, share: number, faults: Fault[]) {
  const sides = sidesByName(period, heatCase.temperatureUnit);
  const loads = network.exchangers.map((exchanger, at) => loadIn(period, exchanger, at));
  const workingLoads = loads.filter((load) => load !== null);
  for (const side of sides.values()) faults.push(...walkSide(side, workingLoads, period.name));
  return loads.map((load): Operation | null => {
    if (!load) return null;
    const { exchanger, given, path, hot, cold } = load;
    const [hotSide, coldSide] = [sides.get(exchanger.hot), sides.get(exchanger.cold)];
    if (!hot || !cold || !hotSide || !coldSide) return null;
    const terminals = { hotIn: hot.inlet, hotOut: hot.outlet, coldIn: cold.inlet, coldOut: cold.outlet };
    faults.push(...approachFaults(heatCase, load, terminals));
    if (lacksDrivingForce(terminals)) return null;
    const u = overallCoefficient(hotSide.h ?? NaN, coldSide.h ?? NaN);
    return {
      ...terminals,
      period: period.name,
      duty: given.duty,
      hotFraction: hot.fraction,
      coldFraction: cold.fraction,
      u,
      counterCurrentArea: counterCurrentArea(given.duty, u, terminals, heatCase.temperatureUnit),
      operatingCost: share * given.duty * ((hotSide.cost ?? NaN) + (coldSide.cost ?? NaN)),
      path,
    };
  });
}

function* absentSideFaults(heatCase: Case, network: Network): Iterable<Fault> {
  const known = sideIdentities(heatCase);
  for (const period of heatCase.periods) {
    const sides = sidesByName(period, heatCase.temperatureUnit);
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
  const byPeriod = heatCase.periods.map((period, at) =>
    operatePeriod(heatCase, network, period, shares[at], faults),
  );
  const operated = network.exchangers.map((exchanger, at) => ({
    exchanger,
    role: roleOf(exchanger, identities),
    operations: byPeriod.map((operations) => operations[at]),
    path: ['exchangers', at],
  }));
  return { operated, faults };
}
