import type { Case, CostLaw, Costs, Period, Stream, Utility } from '../model/case.js';
import { sideIdentities, streamDuty, streamKind } from '../model/sides.js';
import {
  convertDifference,
  convertTemperature,
  differenceSymbol,
  temperatureSymbol,
} from '../model/units.js';
import {
  fieldChanges,
  presenceChange,
  type DataChange,
  type FieldValues,
  type Place,
} from './data-change.js';
import { pairByKey, type Keyed } from './delta.js';
import type { TemperatureUnits } from './diff-exchanger.js';
import { findRenames, renameCase, type Renames } from './renames.js';

/** Degrees. A relative bound would take the rounding of 273.15 K to 0 °C for a change. */
const TEMPERATURE_ROUNDING = { absolute: 1e-9, relative: 0 };

const COST_LAW: [keyof CostLaw, string][] = [
  ['fixed', 'fixed cost'],
  ['areaCoefficient', 'area coefficient'],
  ['areaExponent', 'area exponent'],
];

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

function sideFields(from: Stream | Utility, to: Stream | Utility, units: TemperatureUnits): FieldValues[] {
  return [
    { field: 'kind', label: 'kind', from: streamKind(from), to: streamKind(to) },
    ...(['supply', 'target'] as const).map((field) => ({
      field,
      label: `${field} temperature`,
      from: convertTemperature(from[field], units.from, units.to),
      to: to[field],
      unit: temperatureSymbol(units.to),
      tolerance: TEMPERATURE_ROUNDING,
    })),
    { field: 'h', label: 'film coefficient', from: from.h, to: to.h, unit: 'kW/(m² K)' },
  ];
}

/** Giving a duty in place of the same heat capacity flow is no change. */
function flowField(from: Stream, to: Stream, units: TemperatureUnits): FieldValues {
  if (from.heatCapacityFlow === undefined || to.heatCapacityFlow === undefined) {
    const duties = { from: streamDuty(from, units.from), to: streamDuty(to, units.to) };
    return { field: 'duty', label: 'duty', ...duties, unit: 'kW' };
  }
  const flows = { from: from.heatCapacityFlow, to: to.heatCapacityFlow };
  return { field: 'heatCapacityFlow', label: 'heat capacity flow', ...flows, unit: 'kW/K' };
}

function diffSides(from: Period, to: Period, units: TemperatureUnits): DataChange[] {
  const period = to.name;
  const streams = pairByName(from.streams, to.streams).flatMap((pair) => {
    const place: Place = {
      subject: 'stream',
      period,
      name: pair.key,
      words: `Stream ${pair.key} in ${period}`,
    };
    return diffItem(place, pair, (a, b) =>
      fieldChanges(place, [...sideFields(a, b, units), flowField(a, b, units)]),
    );
  });
  const utilities = pairByName(from.utilities, to.utilities).flatMap((pair) => {
    const place: Place = {
      subject: 'utility',
      period,
      name: pair.key,
      words: `Utility ${pair.key} in ${period}`,
    };
    return diffItem(place, pair, (a, b) => {
      const price = { field: 'cost', label: 'price', from: a.cost, to: b.cost, unit: 'per kW and year' };
      return fieldChanges(place, [...sideFields(a, b, units), price]);
    });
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
  ];
}

function diffForbiddenMatches(from: Case, to: Case): DataChange[] {
  const pairs = pairByKey(from.forbiddenMatches, to.forbiddenMatches, (m) => JSON.stringify([m.hot, m.cold]));
  return pairs.flatMap((pair) => {
    const match = pair.to ?? pair.from;
    const name = `${match?.hot}–${match?.cold}`;
    return diffItem({ subject: 'forbiddenMatch', name, words: `Forbidden match ${name}` }, pair, () => []);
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
    ...[...sides].flatMap(([old, name]) => {
      const place: Place = identities.get(name)?.isUtility
        ? { subject: 'utility', name, words: `Utility ${name}` }
        : { subject: 'stream', name, words: `Stream ${name}` };
      return change(place, old, name);
    }),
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
  ]);
  yield* renameChanges(renames, to);
  for (const pair of pairByName(from.periods, to.periods)) yield* diffPeriod(pair, units);
  yield* diffItem(costs, { from: from.costs, to: to.costs }, (a, b) => fieldChanges(costs, costFields(a, b)));
  yield* diffForbiddenMatches(from, to);
}
