import type { Stream, Utility } from '../../../engine/model/case.js';
import type { Path } from '../../../engine/model/fault.js';
import { LIMITS } from '../../../engine/model/limits.js';
import { showsKind, streamKind } from '../../../engine/model/sides.js';
import type { TemperatureUnit } from '../../../engine/model/units.js';
import type { Place } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import { readText } from '../../sheets/cell-text.js';
import { fileStem } from '../../sheets/sheet.js';
import type { Draft } from '../draft.js';
import type { Layout } from '../layout/find-tables.js';
import type { ColumnMeaning } from '../meanings.js';
import type { ImportOptions } from '../options.js';
import { unifyNames } from '../unify-names.js';
import { quantityOf } from '../vocabulary/quantities.js';
import { settleApproach } from './approach.js';
import { settingsOf, type Context } from './context.js';
import { settleCosts } from './costs.js';
import { settleCurrency } from './currency.js';
import { settleDurations } from './durations.js';
import type { Entry } from './entries.js';
import { joinRows } from './join-rows.js';
import { settleForbidden, settleMatches, type Partner, type PlacedMatch } from './matches.js';
import { reportAbsences, settleNames } from './names.js';
import { NumberReader } from './number-reader.js';
import { settlePeriods } from './periods.js';
import { yearlyFigures } from './prices.js';
import { readEntries } from './read-entries.js';
import { QuantityReader } from './readings.js';
import { sizeOf, streamsIn, utilitiesIn } from './roles.js';
import { streamsOf, type SideContext } from './sides.js';
import { signConvention } from './stream-load.js';
import { settleTemperatures, type Temperatures } from './temperatures.js';
import { utilitiesOf } from './utilities.js';
import { hasZones } from './zones.js';

const COLUMN_OF_FIELD: Record<string, ColumnMeaning> = { h: 'filmCoefficient', cost: 'price' };

function textSetting(context: Context, key: 'name' | 'source'): string | undefined {
  const [setting] = settingsOf(context, key);
  return setting && readText(setting.cell.text);
}

const nameOfFile = (file: string): string =>
  fileStem(file)
    .slice(0, LIMITS.nameLength)
    .replace(/[\p{Cc}\p{Surrogate}]/gu, '')
    .trim() || 'Case';

function defaultsOf(context: Context): SideContext['defaults'] {
  const figures = (['filmCoefficient', 'fouling'] as const).flatMap((key) => {
    const [setting] = settingsOf(context, key);
    if (!setting) return [];
    context.findings.assume(setting.place, `This ${quantityOf(key).noun} holds for every row that has none.`);
    return [[key, context.reader.ofSetting(key, setting)] as const];
  });
  return Object.fromEntries(figures);
}

/** The streams and utilities that can meet, with those that the options add in place of the files' own. */
function partnersOf(origins: Map<Stream | Utility, Entry>, added: Utility[]): Partner[] {
  const own = [...origins].flatMap(([side, { isUtility = false, readings }]) =>
    showsKind(side)
      ? { name: side.name, kind: streamKind(side), isUtility, coefficient: readings.overallCoefficient }
      : [],
  );
  const isKept = ({ name }: Partner) => !added.some((utility) => utility.name === name);
  return [...own.filter(isKept), ...added.map(({ name, kind }) => ({ name, kind, isUtility: true }))];
}

function draftOf(entries: Entry[], temperatures: Temperatures, context: Context): Draft | null {
  const { options, verbatim } = context;
  const approach = settleApproach(entries, temperatures, context);
  const listed = settlePeriods(entries, context);
  if (!listed) return null;
  const durations = settleDurations(listed, context);
  const grouped = joinRows(listed, temperatures, context);
  const names = settleNames(grouped, context);
  const streams = streamsIn(entries);
  const sideContext: SideContext = {
    ...{ ...context, temperatures, approach },
    yearly: yearlyFigures(durations.hours, context),
    signed: signConvention(streams.flatMap((entry) => entry.segments ?? entry)),
    hasZones: hasZones(streams, context),
    tablesOfStreams: new Set(streams.map(({ table }) => table)),
    defaults: defaultsOf(context),
  };

  const origins = new Map<Stream | Utility, Entry>();
  const periods = grouped.map(({ name, entries: own }, at) => {
    const made = <Side extends Stream>(
      some: Entry[],
      make: (entry: Entry, name: string, context: SideContext) => Side[],
    ) =>
      some.flatMap((entry) => {
        const sides = make(entry, names[at].get(entry) ?? '', sideContext);
        for (const side of sides) origins.set(side, entry);
        return sides;
      });
    const duration = durations.values[at].value;
    return {
      name,
      duration,
      streams: made(streamsIn(own), streamsOf),
      utilities: made(utilitiesIn(own), utilitiesOf),
    };
  });
  const { costs, places } = settleCosts(entries, context);
  const forbiddenMatches = settleForbidden(names, context);
  const added = options.utilities ?? [];
  const described = settleMatches(partnersOf(origins, added), context);
  const isAdded = ({ match }: PlacedMatch) =>
    added.some(({ name }) => name === match.hot || name === match.cold);
  const pairs = { forbiddenMatches, matches: described.filter((each) => !isAdded(each)) };
  const { file } = streams[0].table.sheet;

  const placeOf = ([field, at, list, row, ...within]: Path): Place => {
    if (field === 'minApproach') return approach.place;
    if (field === 'forbiddenMatches' || field === 'matches')
      return pairs[field][Number(at)]?.place ?? { file };
    if (field === 'costs') return places.get([at, list].filter(Boolean).join('.')) ?? {};
    if (field === 'currency') return settingsOf(context, field).at(0)?.place ?? { file };
    if (field !== 'periods' || typeof at !== 'number') return { file };
    if (list === 'duration') return durations.values[at].place;
    const entry =
      list === 'streams' || list === 'utilities' ? origins.get(periods[at][list][Number(row)]) : undefined;
    const segment = within[0] === 'segments' ? entry?.segments?.[Number(within[1])] : undefined;
    const figure = String(within.at(-1));
    return (segment ?? entry)?.placeOf(COLUMN_OF_FIELD[figure] ?? figure) ?? grouped[at].place;
  };
  const value = {
    name: options.name ?? textSetting(context, 'name') ?? nameOfFile(file),
    source: textSetting(context, 'source'),
    temperatureUnit: temperatures.unit,
    minApproach: approach.value,
    periods,
    currency: settleCurrency(entries, context),
    forbiddenMatches: forbiddenMatches.map(({ match }) => match),
    matches: pairs.matches.length ? pairs.matches.map(({ match }) => match) : undefined,
  };
  if (!verbatim) unifyNames(value, placeOf, context.findings);
  reportAbsences(periods, context);
  return { value, costs, addedMatches: described.filter(isAdded).map(({ match }) => match), placeOf };
}

/** Turns the tables into a draft of the case. `fallback` is the unit of temperatures that name none. */
export function assemble(
  layout: Layout,
  options: ImportOptions,
  findings: Findings,
): { draft: Draft | null; fallback?: TemperatureUnit } {
  const verbatim = settingsOf(layout, 'writtenBy').some(({ cell }) => cell.text === 'Heatloom');
  const reader = new QuantityReader(new NumberReader(layout, options.decimalSeparator, findings), findings);
  const context = { ...layout, options, findings, reader, verbatim };
  const entries = readEntries(context);
  if (streamsIn(entries).length) {
    const temperatures = settleTemperatures(entries, context);
    return { draft: draftOf(entries, temperatures, context), fallback: temperatures.fallback };
  }
  if (!findings.failed) {
    const cause = entries.length
      ? 'There are utilities, but no process streams with a flow or duty.'
      : 'There are no rows of streams.';
    findings.fault(
      { file: layout.found.at(0)?.sheet.file },
      cause,
      entries.length ? { option: entries.some(sizeOf) ? 'roles' : 'columns' } : {},
      'MISSING',
    );
  }
  return { draft: null };
}
