import { figure } from '../../../engine/model/fault.js';
import { LIMITS } from '../../../engine/model/limits.js';
import { groupBy } from '../../../engine/model/lists.js';
import { quote } from '../../file-fault.js';
import { HOURS_IN_LEAP_YEAR } from '../options.js';
import { unitFor } from '../vocabulary/quantities.js';
import { rounded } from '../vocabulary/units.js';
import type { Context } from './context.js';
import { inHours } from './durations.js';
import type { Entry } from './entries.js';
import type { PeriodEntries } from './periods.js';
import type { Reading, Readings } from './readings.js';
import { streamsIn } from './roles.js';

// A batch plant's table says when each stream starts and ends. Between two such times nothing changes.

const HOURS_IN_DAY = 24;
const MOST_SLICED_ROWS = 200_000;
const REMEDY = { option: 'columns' } as const;

/** In hours. It ends before it starts where it runs through midnight. */
interface Span {
  start: number;
  end: number;
}

function hoursOf(time: Reading, { findings }: Context): number {
  if (!time.unit) findings.assume(time.unitPlace, 'Times without a unit were read in hours.', REMEDY);
  return inHours(time) ?? time.value;
}

/** Undefined for a row that gives no times, and after a fault. */
export function spanOf({ startTime, endTime, duration }: Readings, context: Context): Span | undefined {
  const given = startTime ?? endTime;
  if (!given) return undefined;
  if (!startTime || !(endTime ?? duration)) {
    const message = `There is ${startTime ? 'a start time, but no end' : 'an end time, but no start'}.`;
    context.findings.fault(given.place, message, { ...REMEDY, choices: ['ignored'] }, 'MISSING');
    return undefined;
  }
  const start = hoursOf(startTime, context);
  const end = endTime ? hoursOf(endTime, context) : rounded(start + hoursOf(duration as Reading, context));
  if (end > start || (end < start && end >= 0 && start <= HOURS_IN_DAY)) return { start, end };
  // From midnight to midnight
  if (start === 0 && end === 0 && endTime?.unit) return { start, end: HOURS_IN_DAY };
  if (!Number.isNaN(start + end))
    context.findings.fault(given.place, 'The end time must come after the start time.');
  return undefined;
}

export const lengthOf = ({ start, end }: Span, { place }: Pick<Reading, 'place'>): Reading => ({
  value: rounded(end - start + (end < start ? HOURS_IN_DAY : 0)),
  unit: unitFor('duration', 'h'),
  place,
  unitPlace: place,
});

export const hasTimes = (entries: Entry[]): boolean =>
  entries.some(({ readings }) => readings.startTime ?? readings.endTime);

/** A batch's heat, in kWh or MJ, is spread evenly over the time that its stream runs. */
export function spreadEnergies(entries: Entry[], context: Context): void {
  for (const { readings } of entries.flatMap((entry) => [entry, ...(entry.segments ?? [])])) {
    const { duty } = readings;
    if (duty?.unit?.dimension !== 'energy') continue;
    const span = spanOf(readings, context);
    const message = `${quote(duty.unit.text)} is an amount of heat, so a duty in it needs start and end times. Or give a unit such as kW.`;
    if (!span) context.findings.ask(duty.unitPlace, message, REMEDY);
    const seconds = span ? lengthOf(span, duty).value * 3600 : NaN;
    const value = rounded((duty.value * duty.unit.factor) / seconds);
    readings.duty = { ...duty, value, unit: unitFor('duty', 'kW') };
  }
}

/** In periods that have names, the times give the durations. */
function timeNamedPeriods(spans: Map<Entry, Span>, { findings }: Context): void {
  for (const [period = '', timed] of groupBy(streamsIn([...spans.keys()]), (entry) => entry.period)) {
    const [first, ...others] = timed.flatMap((entry) => spans.get(entry) ?? []);
    const odd = others.findIndex(({ start, end }) => start !== first.start || end !== first.end);
    timed[0].readings.duration = lengthOf(first, { place: timed[0].placeOf('endTime') });
    if (odd < 0) continue;
    const message = `The streams of the period ${quote(period)} start or end at different times. To cut the cycle at those times, leave out the periods' names; or else leave out the times.`;
    const hasColumn = timed[0].group.columns.some(({ meaning }) => meaning === 'period');
    findings.ask(timed[odd + 1].placeOf(hasColumn ? 'period' : 'startTime'), message, {
      ...REMEDY,
      choices: ['ignored'],
    });
  }
}

/** Cuts the cycle into periods, which it adds to `periods`, and gives each entry once for each that it runs in. */
export function sliceByTime(entries: Entry[], periods: PeriodEntries[], context: Context): Entry[] {
  const { findings } = context;
  const spans = new Map(
    entries.flatMap((entry) => {
      // A utility's row is often filled with zeros.
      const isUntimed = entry.isUtility && !entry.readings.startTime?.value && !entry.readings.endTime?.value;
      const span = isUntimed ? undefined : spanOf(entry.readings, context);
      return span ? [[entry, span] as const] : [];
    }),
  );
  const [first] = streamsIn([...spans.keys()]);
  if (!first) return entries;
  if (entries.some(({ period }) => period !== undefined)) {
    timeNamedPeriods(spans, context);
    return entries;
  }
  const ends = [...spans.values()].flatMap(({ start, end }) =>
    end < start ? [0, end, start, HOURS_IN_DAY] : [start, end],
  );
  const cuts = [...new Set(ends)].sort((a, b) => a - b);
  const place = first.placeOf('startTime');
  if (cuts.length - 1 > LIMITS.periods) {
    findings.overLimit(
      place,
      `The times cut the cycle into ${cuts.length - 1} periods, over the limit of ${LIMITS.periods}.`,
    );
    return entries;
  }
  if (spans.size * (cuts.length - 1) > MOST_SLICED_ROWS) {
    findings.overLimit(
      place,
      `The times make more than the limit of ${MOST_SLICED_ROWS} rows over all periods.`,
    );
    return entries;
  }
  // Dates are counted from 1970, which makes no name.
  const origin = cuts[0] > HOURS_IN_LEAP_YEAR ? cuts[0] : 0;
  const slices = cuts.slice(1).map((end, at) => {
    const span = { start: cuts[at], end };
    const name = cuts.length > 2 ? `${figure(span.start - origin)}–${figure(end - origin)} h` : 'P1';
    periods.push({ name, place, durations: [lengthOf(span, { place })], entries: [] });
    return { name, middle: (span.start + end) / 2 };
  });
  if (slices.length > 1) {
    findings.assume(
      place,
      `The start and end times cut the cycle into ${slices.length} periods. No heat is stored from one to the next.`,
    );
  }
  return entries.flatMap((entry) => {
    const span = spans.get(entry);
    if (!span) return entry;
    const runsAt = (time: number) =>
      span.end > span.start ? time > span.start && time < span.end : time > span.start || time < span.end;
    const readings = { ...entry.readings, startTime: undefined, endTime: undefined, duration: undefined };
    return slices
      .filter(({ middle }) => runsAt(middle))
      .map(({ name }) => ({ ...entry, readings, period: name }));
  });
}
