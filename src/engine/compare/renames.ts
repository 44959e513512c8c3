import type { Case, Match, Period, Segment, Stream, Utility } from '../model/case.js';
import { lastingDataByName } from '../model/lasting-data.js';
import type { Network } from '../model/network.js';
import type { RatedNetwork } from '../model/rated-network.js';
import { sideIdentities, streamDuty, streamKind } from '../model/sides.js';
import { convertTemperature, type TemperatureUnit } from '../model/units.js';
import { LASTING_FIELDS, loadedSegments, PERIOD_FIELDS, SEGMENT_FIELDS, valueOf } from './side-data.js';

/** New names by old ones. `sides` are streams and utilities. */
export interface Renames {
  periods: Map<string, string>;
  sides: Map<string, string>;
}

const text = (value: unknown) => (typeof value === 'number' ? value.toPrecision(10) : JSON.stringify(value));

/** Everything but the name of each side that a period has, free of the rounding of unit conversions. */
function dataByName({ streams, utilities }: Period, unit: TemperatureUnit): Map<string, string> {
  const valuesOf = (data: Stream | Utility | Segment, fields = PERIOD_FIELDS) =>
    fields.map((field) => valueOf(data, field, { from: unit, to: 'K' }));
  const loadOf = (stream: Stream) => [
    streamDuty(stream, unit),
    ...loadedSegments(stream, unit).flatMap((segment) => [
      segment.heatLoad,
      ...valuesOf(segment, SEGMENT_FIELDS),
    ]),
  ];
  const entry = (side: Stream | Utility, more: unknown[] = []) =>
    [side.name, [streamKind(side), ...valuesOf(side), ...more].map(text).join()] as const;
  return new Map([
    ...streams
      .filter((stream) => streamDuty(stream, unit) > 0)
      .map((stream) => entry(stream, loadOf(stream))),
    ...utilities.map((utility) => entry(utility)),
  ]);
}

function periodData({ periods, temperatureUnit: unit }: Case): Map<string, string> {
  return new Map(
    periods.map((period) => [
      period.name,
      [period.duration, ...[...dataByName(period, unit).values()].sort()].join(';'),
    ]),
  );
}

function sidesData(heatCase: Case, periods: Period[]): Map<string, string> {
  const sides = periods.map((period) => dataByName(period, heatCase.temperatureUnit));
  const present = [...lastingDataByName(heatCase)].filter(([name]) => sides.some((each) => each.has(name)));
  return new Map(
    present.map(([name, lasting]) => [
      name,
      [
        ...LASTING_FIELDS.map(({ field }) => text(Reflect.get(lasting, field))),
        ...sides.map((each) => each.get(name) ?? 'absent'),
      ].join(';'),
    ]),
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
  const pair = <Pair extends Match>(match: Pair) => ({
    ...match,
    hot: renamed(sides, match.hot),
    cold: renamed(sides, match.cold),
  });
  return {
    ...heatCase,
    periods: heatCase.periods.map((period) => ({
      ...period,
      name: renamed(periods, period.name),
      streams: period.streams.map(side),
      utilities: period.utilities.map(side),
    })),
    forbiddenMatches: heatCase.forbiddenMatches.map(pair),
    ...(heatCase.matches && { matches: heatCase.matches.map(pair) }),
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
    periodEmissions: renamePeriods(network.periodEmissions, renames),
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
    const duties = periods.map(({ period, duty, hotOut, coldOut, hotFraction, coldFraction }) => {
      return { period, duty, hotOut: convert(hotOut), coldOut: convert(coldOut), hotFraction, coldFraction };
    });
    return { name, hot, cold, stage, xp, shells, area, periods: duties };
  });
  return { configuration: network.configuration, exchangers };
}
