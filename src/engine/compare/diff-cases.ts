import type { Case, CostLaw, Costs, Match, Period, Stream, Utility } from '../model/case.js';
import { lastingDataByName } from '../model/lasting-data.js';
import { pairKey } from '../model/matches.js';
import { sideIdentities, streamDuty, streamKind, type SideIdentity } from '../model/sides.js';
import { convertDifference, differenceSymbol } from '../model/units.js';
import {
  fieldChanges,
  presenceChange,
  type DataChange,
  type FieldValues,
  type Place,
} from './data-change.js';
import { pairByKey, type Keyed } from './delta.js';
import type { TemperatureUnits } from './diff-exchanger.js';
import { segmentValues } from './diff-segments.js';
import { findRenames, renameCase, type Renames } from './renames.js';
import { fieldValues, LASTING_FIELDS, loadValues, PERIOD_FIELDS } from './side-data.js';

const COST_LAW: [keyof CostLaw, string][] = [
  ['fixed', 'fixed cost'],
  ['areaCoefficient', 'area coefficient'],
  ['areaExponent', 'area exponent'],
];

const MATCH_FIELDS = [
  ['overallCoefficient', 'overall coefficient', 'kW/(m² K)'],
  ['pipingCost', 'piping cost', undefined],
] as const;

const pairByName = <Item extends { name: string }>(from: Item[], to: Item[]) =>
  pairByKey(from, to, ({ name }) => name);

function diffItem<Item>(
  place: Place,
  { from, to }: Omit<Keyed<Item>, 'key'>,
  compare: (from: Item, to: Item) => DataChange[],
): DataChange[] {
  if (from && to) return compare(from, to);
  return from || to ? [presenceChange(place, to ? 'added' : 'removed')] : [];
}

const sideValues = (from: Stream | Utility, to: Stream | Utility, units: TemperatureUnits): FieldValues[] => [
  { field: 'kind', label: 'kind', from: streamKind(from), to: streamKind(to) },
  ...fieldValues(PERIOD_FIELDS, from, to, units),
];

const streamValues = (from: Stream, to: Stream, units: TemperatureUnits): FieldValues[] => [
  ...sideValues(from, to, units),
  loadValues(
    { ...from, heatLoad: streamDuty(from, units.from) },
    { ...to, heatLoad: streamDuty(to, units.to) },
  ),
  ...segmentValues(from, to, units),
];

function diffSides(from: Period, to: Period, units: TemperatureUnits): DataChange[] {
  const period = to.name;
  const streams = pairByName(from.streams, to.streams).flatMap((pair) => {
    const place: Place = {
      subject: 'stream',
      period,
      name: pair.key,
      words: `Stream ${pair.key} in ${period}`,
    };
    return diffItem(place, pair, (a, b) => fieldChanges(place, streamValues(a, b, units)));
  });
  const utilities = pairByName(from.utilities, to.utilities).flatMap((pair) => {
    const place: Place = {
      subject: 'utility',
      period,
      name: pair.key,
      words: `Utility ${pair.key} in ${period}`,
    };
    return diffItem(place, pair, (a, b) => fieldChanges(place, sideValues(a, b, units)));
  });
  return [...streams, ...utilities];
}

function diffPeriod(pair: Keyed<Period>, units: TemperatureUnits): DataChange[] {
  const place: Place = { subject: 'period', period: pair.key, words: `Period ${pair.key}` };
  return diffItem(place, pair, (from, to) => [
    ...fieldChanges(place, [{ field: 'duration', label: 'duration', from: from.duration, to: to.duration }]),
    ...diffSides(from, to, units),
  ]);
}

function costFields(from: Costs, to: Costs): FieldValues[] {
  const factors = { from: from.annualisationFactor, to: to.annualisationFactor };
  return [
    { field: 'annualisationFactor', label: 'annualisation factor', ...factors },
    { field: 'basis', label: 'basis', from: from.basis, to: to.basis },
    ...COST_LAW.map(([field, label]) => ({ field, label, from: from[field], to: to[field] })),
    ...(['heater', 'cooler'] as const).flatMap((role) =>
      COST_LAW.map(([field, label]) => ({
        field: `${role}.${field}`,
        label: `${label} of a ${role}`,
        from: from[role]?.[field],
        to: to[role]?.[field],
      })),
    ),
    { field: 'crossZone', label: 'piping between zones', from: from.crossZone, to: to.crossZone },
    {
      field: 'carbonPrice',
      label: 'carbon price',
      from: from.carbonPrice,
      to: to.carbonPrice,
      unit: 'per t',
    },
  ];
}

const pairMatches = <Pair extends Match>(from: Pair[] | undefined, to: Pair[] | undefined) =>
  pairByKey(from, to, ({ hot, cold }) => pairKey(hot, cold)).map((pair) => {
    const match = pair.to ?? pair.from;
    return { ...pair, name: `${match?.hot}–${match?.cold}` };
  });

function diffMatches(from: Case, to: Case): DataChange[] {
  const forbidden = pairMatches(from.forbiddenMatches, to.forbiddenMatches).flatMap(({ name, ...pair }) =>
    diffItem({ subject: 'forbiddenMatch', name, words: `Forbidden match ${name}` }, pair, () => []),
  );
  const described = pairMatches(from.matches, to.matches).flatMap(({ name, from: a, to: b }) =>
    fieldChanges(
      { subject: 'match', name, words: `Match ${name}` },
      MATCH_FIELDS.map(([field, label, unit]) => ({ field, label, unit, from: a?.[field], to: b?.[field] })),
    ),
  );
  return [...forbidden, ...described];
}

const sidePlace = ({ name, isUtility }: Pick<SideIdentity, 'name' | 'isUtility'>): Place =>
  isUtility
    ? { subject: 'utility', name, words: `Utility ${name}` }
    : { subject: 'stream', name, words: `Stream ${name}` };

/** These hold in every period, so each is one change, whichever periods state it. */
function diffLastingData(from: Case, to: Case, units: TemperatureUnits): DataChange[] {
  const [before, after] = [from, to].map(lastingDataByName);
  return [...sideIdentities(to).values()].flatMap((side) => {
    const [a, b] = [before.get(side.name), after.get(side.name)];
    return a && b ? fieldChanges(sidePlace(side), fieldValues(LASTING_FIELDS, a, b, units)) : [];
  });
}

function renameChanges({ periods, sides }: Renames, heatCase: Case): DataChange[] {
  const identities = sideIdentities(heatCase);
  const change = (place: Place, from: string, to: string) =>
    fieldChanges(place, [{ field: 'name', label: 'name', from, to }]);
  return [
    ...[...periods].flatMap(([old, period]) =>
      change({ subject: 'period', period, words: `Period ${period}` }, old, period),
    ),
    ...[...sides].flatMap(([old, name]) =>
      change(sidePlace({ isUtility: false, ...identities.get(name), name }), old, name),
    ),
  ];
}

/**
 * Every difference in the data, with temperatures in the unit of `to`. Periods, streams and utilities are
 * matched by name, or by their data where only the name changed. Their order is no change.
 */
export function* diffCases(original: Case, to: Case): Generator<DataChange> {
  const renames = findRenames(original, to);
  const from = renameCase(original, renames);
  const units = { from: from.temperatureUnit, to: to.temperatureUnit };
  const costs: Place = { subject: 'costs', words: 'Cost law' };
  yield* fieldChanges({ subject: 'case', words: 'Case' }, [
    { field: 'name', label: 'name', from: from.name, to: to.name },
    { field: 'source', label: 'source', from: from.source, to: to.source },
    { field: 'temperatureUnit', label: 'temperature unit', ...units },
    {
      field: 'minApproach',
      label: 'minimum approach',
      from: convertDifference(from.minApproach, units.from, units.to),
      to: to.minApproach,
      unit: differenceSymbol(units.to),
    },
    { field: 'currency', label: 'currency', from: from.currency, to: to.currency },
  ]);
  yield* renameChanges(renames, to);
  yield* diffLastingData(from, to, units);
  for (const pair of pairByName(from.periods, to.periods)) yield* diffPeriod(pair, units);
  yield* diffItem(costs, { from: from.costs, to: to.costs }, (a, b) => fieldChanges(costs, costFields(a, b)));
  yield* diffMatches(from, to);
}
