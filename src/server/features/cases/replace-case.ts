import { findRenames, renameCase } from '../../../engine/compare/renames.js';
import type { Case, Period, Stream, Utility } from '../../../engine/model/case.js';
import { invalid, throwIfAny, type Fault } from '../../../engine/model/fault.js';
import { lastingDataByName } from '../../../engine/model/lasting-data.js';
import { groupBy } from '../../../engine/model/lists.js';
import { parseCase } from '../../../engine/model/parse-case.js';
import { sideIdentities, streamDuty } from '../../../engine/model/sides.js';
import type { CaseInput } from './case-inputs.js';
import { COSTS_DATA, STREAM_DATA, UTILITY_DATA } from './optional-data.js';
import { repeatsLoad } from './whole-load.js';

// A client cannot send back a field that it does not know. So an optional field that the input names
// nowhere, not even as null, keeps its values, and where those have no clear place the input is refused.

const LISTS = ['streams', 'utilities'] as const;
type SideList = (typeof LISTS)[number];
type Unnamed = Record<SideList | 'costs' | 'whole', string[]>;

const NOUNS = { streams: 'Stream', utilities: 'Utility' };
const IN_DEGREES = ['segments', 'approachContribution'];

const only = (item: object | undefined, keys: string[]) =>
  Object.fromEntries(
    Object.entries(item ?? {}).filter(([key, value]) => keys.includes(key) && value !== undefined),
  );

const without = <Item extends object>(item: Item, keys: string[]) =>
  Object.fromEntries(Object.entries(item).filter(([key]) => !keys.includes(key))) as Item;

const statedIn = (items: (object | undefined)[], keys: string[]) =>
  keys.filter((key) => items.some((item) => item && Reflect.get(item, key) !== undefined));

const sidesOf = ({ periods }: Pick<CaseInput, 'periods'>, list: SideList) =>
  periods.flatMap((period): { name: string }[] => period[list] ?? []);

/** The fields that the current case uses and the input never names. */
function unnamedFields(current: Case, input: CaseInput): Unnamed {
  const among = (keys: string[], itemsOf: (data: CaseInput) => (object | undefined)[]) => {
    const named = statedIn(itemsOf(input), keys);
    return statedIn(itemsOf(current), keys).filter((key) => !named.includes(key));
  };
  return {
    streams: among([...Object.keys(STREAM_DATA), 'segments'], (data) => sidesOf(data, 'streams')),
    utilities: among(Object.keys(UTILITY_DATA), (data) => sidesOf(data, 'utilities')),
    costs: among(Object.keys(COSTS_DATA), ({ costs }) => [costs ?? undefined]),
    whole: among(['currency', 'matches'], (data) => [data]),
  };
}

/** The case as a client without those fields has read it. */
function asRead(heatCase: Case, unnamed: Unnamed): Case {
  const stream = (each: Stream) => ({
    ...without(each, unnamed.streams),
    duty: streamDuty(each, heatCase.temperatureUnit),
  });
  return {
    ...heatCase,
    costs: heatCase.costs && without(heatCase.costs, unnamed.costs),
    periods: heatCase.periods.map((period) => ({
      ...period,
      streams: period.streams.map(stream),
      utilities: period.utilities.map((each) => without(each, unnamed.utilities)),
    })),
  };
}

const byName = <Item extends { name: string }>(items: Item[]) =>
  new Map(items.map((item) => [item.name, item]));

const hasNewcomer = (old: { name: string }[], next: { name: string }[]) => {
  const known = byName(old);
  return next.some(({ name }) => !known.has(name));
};

const refusal = (cause: string, fields: string[], path: Fault['path']): Fault =>
  invalid(`${cause}, and the input leaves out its ${fields.join(', ')}. Give each, or null for none.`, path);

/** What is gone while something new has come may be the same under another name, with other figures. */
function* doubtfulRemovals(old: Case, next: Case, unnamed: Unnamed): Iterable<Fault> {
  const mayBeRenamed = 'is gone, perhaps under a new name';
  const matches = unnamed.whole.includes('matches') ? old.matches : undefined;
  const [described, left] = [new Set(matches?.flatMap(({ hot, cold }) => [hot, cold])), sideIdentities(next)];
  for (const period of old.periods) {
    const at = next.periods.findIndex(({ name }) => name === period.name);
    if (at < 0) {
      const fields = new Set(LISTS.flatMap((list) => statedIn(period[list], unnamed[list])));
      if (fields.size && hasNewcomer(old.periods, next.periods))
        yield refusal(`Period "${period.name}" ${mayBeRenamed}`, [...fields], ['periods']);
      continue;
    }
    for (const list of LISTS.filter((each) => hasNewcomer(period[each], next.periods[at][each]))) {
      const staying = byName<{ name: string }>(next.periods[at][list]);
      for (const side of period[list].filter(({ name }) => !staying.has(name))) {
        const fields = statedIn([side], unnamed[list]);
        if (described.has(side.name) && !left.has(side.name)) fields.push('matches');
        const cause = `${NOUNS[list]} "${side.name}" in period "${period.name}" ${mayBeRenamed}`;
        if (fields.length) yield refusal(cause, fields, ['periods', at, list]);
      }
    }
  }
}

/** Segments fit only the temperatures and the duty that they were given for. */
function* outdatedSegments(old: Case, next: Case): Iterable<Fault> {
  const periods = byName(old.periods);
  for (const [at, period] of next.periods.entries()) {
    const streams = byName(periods.get(period.name)?.streams ?? []);
    for (const [index, stream] of period.streams.entries()) {
      const was = streams.get(stream.name);
      if (!was?.segments) continue;
      const hasSameEnds = was.supply === stream.supply && was.target === stream.target;
      if (hasSameEnds && repeatsLoad(was, stream, old.temperatureUnit)) continue;
      const cause = `Stream "${stream.name}" in period "${period.name}" has other temperatures or another duty`;
      yield refusal(cause, ['segments'], ['periods', at, 'streams', index, 'segments']);
    }
  }
}

function periodsWithKept(old: Case, next: Case, unnamed: Unnamed) {
  const [periods, lasting] = [byName(old.periods), lastingDataByName(old)];
  // Where a side has left a period, that may be the only one which stated its zone.
  const counts = (heatCase: Case) =>
    groupBy(
      LISTS.flatMap((list) => sidesOf(heatCase, list)),
      ({ name }) => name,
    );
  const staying = counts({ ...next, periods: next.periods.filter(({ name }) => periods.has(name)) });
  const former = counts(old);
  const withKept = (period: Period, list: SideList) => {
    const before = byName<Stream | Utility>(periods.get(period.name)?.[list] ?? []);
    return period[list].map((side) => {
      const hasMoved =
        !before.has(side.name) || staying.get(side.name)?.length !== former.get(side.name)?.length;
      const kept = only({ ...(hasMoved && lasting.get(side.name)), ...before.get(side.name) }, unnamed[list]);
      return { ...(kept.segments ? without(side, ['duty', 'heatCapacityFlow']) : side), ...kept };
    });
  };
  return next.periods.map((period) => ({
    ...period,
    streams: withKept(period, 'streams'),
    utilities: withKept(period, 'utilities'),
  }));
}

/** The validated case that takes the place of `current`. Throws an `InputError` with paths into the input. */
export function replaceCase(current: Case, input: CaseInput): Case {
  const next = parseCase(input);
  const unnamed = unnamedFields(current, input);
  if (!Object.values(unnamed).flat().length) return next;

  const inDegrees = IN_DEGREES.filter((field) => LISTS.some((list) => unnamed[list].includes(field)));
  if (next.temperatureUnit !== current.temperatureUnit && inDegrees.length)
    throwIfAny([refusal('The case has another temperature unit', inDegrees, ['temperatureUnit'])]);
  const old = renameCase(current, findRenames(asRead(current, unnamed), next));
  throwIfAny([
    ...doubtfulRemovals(old, next, unnamed),
    ...(unnamed.streams.includes('segments') ? outdatedSegments(old, next) : []),
  ]);
  const left = sideIdentities(next);
  const matches = old.matches?.filter(({ hot, cold }) => left.has(hot) && left.has(cold));
  return parseCase({
    ...next,
    ...only({ ...old, matches }, unnamed.whole),
    costs: next.costs && { ...next.costs, ...only(old.costs, unnamed.costs) },
    periods: periodsWithKept(old, next, unnamed),
  });
}
