import type { Stream, Utility } from '../../../engine/model/case.js';
import type { Path } from '../../../engine/model/fault.js';
import { LIMITS } from '../../../engine/model/limits.js';
import type { TemperatureUnit } from '../../../engine/model/units.js';
import type { Place } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import { readText } from '../../sheets/cell-text.js';
import { fileStem } from '../../sheets/sheet.js';
import type { Draft } from '../draft.js';
import type { Layout } from '../layout/find-tables.js';
import type { ColumnMeaning } from '../meanings.js';
import type { ImportOptions } from '../options.js';
import { settleApproach } from './approach.js';
import { settingsOf, type Context } from './context.js';
import { settleCosts } from './costs.js';
import { settleDurations } from './durations.js';
import type { Entry } from './entries.js';
import { settleForbidden } from './forbidden.js';
import { reportAbsences, settleNames } from './names.js';
import { NumberReader } from './number-reader.js';
import { settlePeriods } from './periods.js';
import { priceConverter } from './prices.js';
import { readEntries } from './read-entries.js';
import { QuantityReader } from './readings.js';
import { streamsIn, utilitiesIn } from './roles.js';
import { streamsOf, utilitiesOf, type SideContext } from './sides.js';
import { signConvention } from './stream-load.js';
import { settleTemperatures, type Temperatures } from './temperatures.js';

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

function draftOf(entries: Entry[], temperatures: Temperatures, context: Context): Draft | null {
  const { options, findings, reader } = context;
  const approach = settleApproach(entries, temperatures, context);
  const grouped = settlePeriods(entries, context);
  if (!grouped) return null;
  const durations = settleDurations(grouped, context);
  const names = settleNames(grouped, context);
  const [film] = settingsOf(context, 'filmCoefficient');
  if (film) findings.assume(film.place, 'This film coefficient holds for every row that has none.');
  const sideContext: SideContext = {
    ...context,
    temperatures,
    priceOf: priceConverter(durations.hours, context),
    signed: signConvention(streamsIn(entries)),
    defaultFilm: film && reader.ofSetting('filmCoefficient', film),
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
  reportAbsences(periods, context);
  const { costs, places } = settleCosts(entries, context);
  const forbidden = settleForbidden(names, context);
  const { file } = streamsIn(entries)[0].table.sheet;

  const placeOf = ([field, at, list, row, figure]: Path): Place => {
    if (field === 'minApproach') return approach.place;
    if (field === 'forbiddenMatches') return forbidden[Number(at)]?.place ?? { file };
    if (field === 'costs') return places.get([at, list].filter(Boolean).join('.')) ?? {};
    if (field !== 'periods' || typeof at !== 'number') return { file };
    if (list === 'duration') return durations.values[at].place;
    const entry =
      list === 'streams' || list === 'utilities' ? origins.get(periods[at][list][Number(row)]) : undefined;
    return entry?.placeOf(COLUMN_OF_FIELD[figure] ?? figure) ?? grouped[at].place;
  };
  const value = {
    name: options.name ?? textSetting(context, 'name') ?? nameOfFile(file),
    source: textSetting(context, 'source'),
    temperatureUnit: temperatures.unit,
    minApproach: approach.value,
    periods,
    forbiddenMatches: forbidden.map(({ match }) => match),
  };
  return { value, costs, placeOf };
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
      entries.length ? { option: 'columns' } : {},
      'MISSING',
    );
  }
  return { draft: null };
}
