import { LIMITS } from '../../../engine/model/limits.js';
import { quote, quoteList, type Place } from '../../file-fault.js';
import { FILE_LIMITS } from '../../input-file.js';
import { readText } from '../../sheets/cell-text.js';
import { placeIn } from '../../sheets/sheet.js';
import { columnsOf } from '../layout/table.js';
import { fold } from '../vocabulary/name-stems.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';
import { implyPeriods } from './implied-periods.js';
import type { Reading } from './readings.js';
import { streamsIn, utilitiesIn } from './roles.js';
import { lengthOf, sliceByTime, spanOf } from './time-slices.js';

export interface PeriodEntries {
  name: string;
  place: Place;
  /** Every duration that the files give for it */
  durations: Reading[];
  entries: Entry[];
}

function declaredPeriods(context: Context): PeriodEntries[] {
  const { tables, reader, findings } = context;
  return tables
    .filter(({ content }) => content === 'periods')
    .flatMap((table) => {
      const [{ index }] = [...columnsOf(table, 'period'), ...columnsOf(table, 'name')];
      return table.lines.flatMap(({ row }) => {
        const [cell, place] = [row.cells[index], placeIn(table.sheet, row, index)];
        const readings = reader.ofRow(table, columnsOf(table, 'duration', 'startTime', 'endTime'), row);
        const span = spanOf(readings, context);
        const duration = span ? lengthOf(span, { place }) : readings.duration;
        if (!cell) findings.fault(place, 'The period has no name.');
        return cell
          ? { name: readText(cell.text), place, durations: duration ? [duration] : [], entries: [] }
          : [];
      });
    });
}

/** The period of each entry that names one. New names are added to `periods`. */
function homesOf(
  entries: Entry[],
  periods: PeriodEntries[],
  { findings }: Context,
): Map<Entry, PeriodEntries> {
  const isDeclared = periods.length > 0;
  const homes = new Map<Entry, PeriodEntries>();
  for (const entry of [...streamsIn(entries), ...utilitiesIn(entries)]) {
    const { period: name } = entry;
    if (name === undefined || periods.length > LIMITS.periods) continue;
    let home =
      periods.find((each) => each.name === name) ?? periods.find((each) => fold(each.name) === fold(name));
    if (!home && /^(all|all periods|every|\*)$/i.test(name)) continue;
    if (!home) {
      const known = `${isDeclared ? 'those listed' : 'those of the streams'}: ${quoteList(periods.map((each) => each.name)) || 'none'}`;
      if (entry.isUtility || isDeclared)
        findings.fault(entry.placeOf('period'), `The period ${quote(name)} is not among ${known}.`);
      home = { name, place: entry.placeOf('period'), durations: [], entries: [] };
      periods.push(home);
    }
    homes.set(entry, home);
  }
  return homes;
}

/** Sorts the entries into periods; one that names none is in all of them. Undefined over the limits. */
export function settlePeriods(listed: Entry[], context: Context): PeriodEntries[] | undefined {
  const { findings } = context;
  const periods = declaredPeriods(context);
  implyPeriods(
    listed,
    periods.slice(0, LIMITS.periods).map(({ name }) => name),
    context,
  );
  const entries = sliceByTime(listed, periods, context);
  const homes = homesOf(entries, periods, context);
  if (!periods.length)
    periods.push({ name: 'P1', place: { file: entries[0].table.sheet.file }, durations: [], entries: [] });

  const everywhere = entries.filter((entry) => !homes.has(entry));
  if (periods.length > LIMITS.periods || everywhere.length * periods.length > FILE_LIMITS.rows) {
    const limit = periods.length > LIMITS.periods ? `${LIMITS.periods} periods` : `${LIMITS.streams} streams`;
    findings.overLimit(
      (periods[LIMITS.periods] ?? periods[0]).place,
      `The tables are over the limit of ${limit}.`,
    );
    return undefined;
  }
  const [stream] = streamsIn(everywhere);
  if (stream && periods.length > 1)
    findings.assume(stream.placeOf(), 'Streams that name no period were put in every period.');
  for (const period of periods) {
    // A period's own row replaces one of the same name that holds for all periods.
    const own = new Set(entries.flatMap((entry) => (homes.get(entry) === period ? (entry.name ?? []) : [])));
    period.entries = entries.filter((entry) =>
      homes.has(entry) ? homes.get(entry) === period : !own.has(entry.name ?? ''),
    );
    if (!context.verbatim && !streamsIn(period.entries).length) {
      findings.assume(period.place, `The period ${quote(period.name)} has no streams.`);
    }
  }
  return periods;
}
