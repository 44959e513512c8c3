import type { Case, Period } from '../model/case.js';
import type { Network } from '../model/network.js';
import type { RatedNetwork } from '../model/rated-network.js';
import { sideIdentities, sidesByName, type Side } from '../model/sides.js';
import { convertTemperature, type TemperatureUnit } from '../model/units.js';

/** New names by old ones. `sides` are streams and utilities. */
export interface Renames {
  periods: Map<string, string>;
  sides: Map<string, string>;
}

/** Everything about a side but its name, free of the rounding of unit conversions. */
function sideData(side: Side | undefined, unit: TemperatureUnit): string {
  if (!side) return 'absent';
  const kelvin = [side.supply, side.target].map((value) => convertTemperature(value, unit, 'K'));
  const figures = [...kelvin, side.duty, side.lengths[0].resistance, side.cost].map((value) =>
    value?.toPrecision(10),
  );
  return [side.kind, ...figures].join();
}

function periodData(heatCase: Case): Map<string, string> {
  const { periods, temperatureUnit: unit } = heatCase;
  const dataOf = (period: Period) =>
    [...sidesByName(period, heatCase).values()].map((side) => sideData(side, unit));
  return new Map(
    periods.map((period) => [period.name, [period.duration, ...dataOf(period).sort()].join(';')]),
  );
}

function sidesData(heatCase: Case, periods: Period[]): Map<string, string> {
  const unit = heatCase.temperatureUnit;
  const sides = periods.map((period) => sidesByName(period, heatCase));
  const present = [...sideIdentities(heatCase).keys()].filter((name) => sides.some((each) => each.has(name)));
  return new Map(
    present.map((name) => [name, sides.map((each) => sideData(each.get(name), unit)).join(';')]),
  );
}

/** Pairs a name that vanished with one that appeared, where no third has the same data. */
function matchByData(gone: [string, string][], come: [string, string][]): Map<string, string> {
  return new Map(
    gone.flatMap(([name, data]): [string, string][] => {
      const [old, fresh] = [gone, come].map((items) => items.filter(([, other]) => other === data));
      return old.length === 1 && fresh.length === 1 ? [[name, fresh[0][0]]] : [];
    }),
  );
}

const lacking = (items: Map<string, string>, others: Map<string, unknown>) =>
  [...items].filter(([name]) => !others.has(name));

function keepsNames(from: Case, to: Case): boolean {
  if (from === to) return true;
  const [periods, sides] = [new Set(to.periods.map(({ name }) => name)), sideIdentities(to)];
  return (
    from.periods.every(({ name }) => periods.has(name)) &&
    [...sideIdentities(from).keys()].every((name) => sides.has(name))
  );
}

/** The periods, streams and utilities that have another name in `to`, and nothing else changed. */
export function findRenames(from: Case, to: Case): Renames {
  if (keepsNames(from, to)) return { periods: new Map(), sides: new Map() };
  const [before, after] = [periodData(from), periodData(to)];
  const periods = matchByData(lacking(before, after), lacking(after, before));
  const shared = from.periods.flatMap((old) =>
    to.periods
      .filter(({ name }) => name === (periods.get(old.name) ?? old.name))
      .map((now) => ({ old, now })),
  );
  const oldSides = sidesData(
    from,
    shared.map(({ old }) => old),
  );
  const newSides = sidesData(
    to,
    shared.map(({ now }) => now),
  );
  const sides = matchByData(lacking(oldSides, sideIdentities(to)), lacking(newSides, sideIdentities(from)));
  return { periods, sides };
}

export const renamed = (names: Map<string, string>, name: string): string => names.get(name) ?? name;

export function renameCase(heatCase: Case, { periods, sides }: Renames): Case {
  const side = <Item extends { name: string }>(item: Item) => ({ ...item, name: renamed(sides, item.name) });
  return {
    ...heatCase,
    periods: heatCase.periods.map((period) => ({
      ...period,
      name: renamed(periods, period.name),
      streams: period.streams.map(side),
      utilities: period.utilities.map(side),
    })),
    forbiddenMatches: heatCase.forbiddenMatches.map(({ hot, cold }) => ({
      hot: renamed(sides, hot),
      cold: renamed(sides, cold),
    })),
  };
}

const renamePeriods = <Row extends { period: string }>(rows: Row[], { periods }: Renames): Row[] =>
  rows.map((row) => ({ ...row, period: renamed(periods, row.period) }));

type Connected = Pick<RatedNetwork['exchangers'][number], 'hot' | 'cold' | 'areaPeriod' | 'shellsPeriod'> & {
  periods: { period: string }[];
};

export function renameExchanger<Item extends Connected>(exchanger: Item, renames: Renames): Item {
  const { hot, cold, areaPeriod, shellsPeriod, periods } = exchanger;
  return {
    ...exchanger,
    hot: renamed(renames.sides, hot),
    cold: renamed(renames.sides, cold),
    areaPeriod: areaPeriod && renamed(renames.periods, areaPeriod),
    shellsPeriod: shellsPeriod && renamed(renames.periods, shellsPeriod),
    periods: renamePeriods(periods, renames),
  };
}

export function renameExchangers<Owner extends { exchangers: Connected[] }>(
  owner: Owner,
  renames: Renames,
): Owner {
  return { ...owner, exchangers: owner.exchangers.map((exchanger) => renameExchanger(exchanger, renames)) };
}

/** A network of the case `from`, in the names that `to` gives its periods, streams and utilities. */
export function inNamesOf(network: RatedNetwork, from: Case, to: Case): RatedNetwork {
  const renames = findRenames(from, to);
  if (!renames.periods.size && !renames.sides.size) return network;
  return {
    ...renameExchangers(network, renames),
    utilities: network.utilities.map((use) => ({
      ...use,
      name: renamed(renames.sides, use.name),
      periods: renamePeriods(use.periods, renames),
    })),
    shellCheckIterations: network.shellCheckIterations.map((iteration) =>
      renameExchangers(iteration, renames),
    ),
  };
}

/** What a network file would say of a network, for a case whose temperatures are in `unit`. */
export function inUnitOf(network: RatedNetwork, unit: TemperatureUnit): Network {
  const convert = (value: number | null) =>
    value === null ? null : convertTemperature(value, network.temperatureUnit, unit);
  const exchangers = network.exchangers.map(({ name, hot, cold, stage, xp, shells, area, periods }) => {
    const duties = periods.map(({ period, duty, hotOut, coldOut }) => {
      return { period, duty, hotOut: convert(hotOut), coldOut: convert(coldOut) };
    });
    return { name, hot, cold, stage, xp, shells, area, periods: duties };
  });
  return { configuration: network.configuration, exchangers };
}
