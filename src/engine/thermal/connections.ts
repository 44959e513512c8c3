import type { Case } from '../model/case.js';
import { infeasible, invalid, missing, type Fault, type Path } from '../model/fault.js';
import { crossingTest, forbiddenTest } from '../model/matches.js';
import { didYouMean } from '../model/near-match.js';
import type { Exchanger, Network } from '../model/network.js';
import type { ExchangerRole } from '../model/rated-network.js';
import type { DesignRules } from '../model/settings.js';
import { sideIdentities, type SideIdentity } from '../model/sides.js';
import { periodNames } from './operation.js';

type Identities = Map<string, SideIdentity>;

export function roleOf(
  { hot, cold }: Pick<Exchanger, 'hot' | 'cold'>,
  identities: Identities,
): ExchangerRole {
  if (identities.get(hot)?.isUtility) return 'heater';
  return identities.get(cold)?.isUtility ? 'cooler' : 'process';
}

function* sideFaults(exchanger: Exchanger, path: Path, identities: Identities): Iterable<Fault> {
  const label = `Exchanger "${exchanger.name}"`;
  for (const kind of ['hot', 'cold'] as const) {
    const name = exchanger[kind];
    const side = identities.get(name);
    if (!side) {
      const message = `${label} names "${name}", which is no stream or utility of the case.`;
      yield invalid(message + didYouMean(name, identities.keys()), [...path, kind]);
    } else if (side.kind !== kind) {
      yield invalid(`${label} has "${name}" on its ${kind} side, but that is ${side.kind}.`, [...path, kind]);
    }
  }
  if (identities.get(exchanger.hot)?.isUtility && identities.get(exchanger.cold)?.isUtility) {
    yield invalid(`${label} joins two utilities. One side must be a process stream.`, path);
  }
}

function* periodFaults(exchanger: Exchanger, path: Path, periods: string[]): Iterable<Fault> {
  const label = `Exchanger "${exchanger.name}"`;
  const seen = new Set<string>();
  for (const [at, { period }] of exchanger.periods.entries()) {
    const where = [...path, 'periods', at, 'period'];
    if (!periods.includes(period)) {
      yield invalid(
        `${label} names the period "${period}", which the case lacks.${didYouMean(period, periods)}`,
        where,
      );
    } else if (seen.has(period)) {
      yield invalid(`${label} has two duties for period "${period}".`, where);
    }
    seen.add(period);
  }
  for (const period of periods.filter((name) => !seen.has(name))) {
    yield missing(`${label} has no duty for period "${period}". Give 0 where it is idle.`, [
      ...path,
      'periods',
    ]);
  }
}

/** Faults in what a network names: its exchangers, their sides and their periods. */
export function connectionFaults(heatCase: Case, network: Network, rules: DesignRules): Fault[] {
  const identities = sideIdentities(heatCase);
  const periods = periodNames(heatCase);
  const isForbidden = forbiddenTest(heatCase);
  const crosses = crossingTest(heatCase);
  const names = new Set<string>();
  return network.exchangers.flatMap((exchanger, at) => {
    const { name, hot, cold } = exchanger;
    const path = ['exchangers', at];
    const faults = [...sideFaults(exchanger, path, identities), ...periodFaults(exchanger, path, periods)];
    if (names.has(name)) faults.push(invalid(`Two exchangers are named "${name}".`, [...path, 'name']));
    names.add(name);
    if (isForbidden(hot, cold)) {
      faults.push(infeasible(`Exchanger "${name}" joins "${hot}" and "${cold}", a forbidden match.`, path));
    } else if (rules.allowCrossZone === false && crosses(hot, cold)) {
      const message = `Exchanger "${name}" joins "${hot}" and "${cold}", but no exchanger may join two zones.`;
      faults.push(infeasible(message, path));
    }
    return faults;
  });
}
