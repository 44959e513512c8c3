import { figure } from '../../../engine/model/fault.js';
import { groupBy, sum } from '../../../engine/model/lists.js';
import { quote } from '../../file-fault.js';
import { HOURS_IN_LEAP_YEAR } from '../options.js';
import { parseNumeral } from '../vocabulary/numbers.js';
import { unitFor } from '../vocabulary/quantities.js';
import { rounded } from '../vocabulary/units.js';
import { agreed, type Stated } from './agreed.js';
import { settingsOf, type Context } from './context.js';
import type { PeriodEntries } from './periods.js';
import type { Reading } from './readings.js';
import { streamsIn } from './roles.js';

const REMEDY = { option: 'durations' } as const;
const HOURS_IN_YEAR = 8760;
/** Durations that add up to a month or less are those of a cycle, which comes round many times a year. */
const LONGEST_CYCLE = 744;

export function inHours({ value, unit }: Reading): number | undefined {
  if (unit?.dimension === 'years') return rounded(value * unit.factor * HOURS_IN_YEAR);
  return unit && unit.dimension !== 'ratio' ? rounded((value * unit.factor) / 3600) : undefined;
}

/** "Summer (4000 h)" */
function durationInName({ name, place }: PeriodEntries): Reading | undefined {
  const numeral = parseNumeral(/[([]([^()[\]]+)[)\]]$/.exec(name.slice(-40))?.[1] ?? '');
  const unit = numeral?.suffix ? unitFor('duration', numeral.suffix) : undefined;
  const value = numeral?.point ?? numeral?.comma;
  // "Turndown (70%)" is a load, not a duration.
  if (!unit || unit.dimension === 'ratio' || value === undefined || (numeral?.comma ?? value) !== value)
    return undefined;
  return { value, unit, place, unitPlace: place };
}

/** A row headed "Duration" has one figure for each of the periods on its sheet. */
function addDurationRows(periods: PeriodEntries[], context: Context): void {
  for (const [sheet, settings] of groupBy(settingsOf(context, 'duration'), (setting) => setting.sheet)) {
    const here = periods.filter(({ entries }) =>
      entries.some((entry) => entry.table.sheet === sheet && !entry.isUtility),
    );
    const owners = here.length ? here : periods;
    if (owners.length === settings.length) {
      settings.forEach((setting, at) =>
        owners[at].durations.push(context.reader.ofSetting('duration', setting)),
      );
    } else {
      const message = `There must be one duration for each of the ${owners.length} periods, not ${settings.length}.`;
      context.findings.ask(settings[0].place, message, REMEDY);
    }
  }
}

export interface Durations {
  values: Stated[];
  /** Their sum, where all are times that can make up a year */
  hours?: number;
}

export function settleDurations(periods: PeriodEntries[], context: Context): Durations {
  const { options, findings } = context;
  const equal = { values: periods.map(() => ({ value: 1, place: {} })) };
  if (options.durations) return equal;
  addDurationRows(periods, context);
  const readings = periods.map((period) => {
    const stated = [
      ...period.durations,
      ...streamsIn(period.entries).flatMap((entry) => entry.readings.duration ?? []),
    ];
    agreed(stated, `duration of ${quote(period.name)}`, 'durations', findings);
    return stated.at(0) ?? durationInName(period);
  });
  const given = readings.flatMap((reading) => reading ?? []);
  const lacking = periods.find((_, at) => !readings[at]);
  if (lacking && given.length)
    findings.ask(
      lacking.place,
      `The period ${quote(lacking.name)} has no duration, though others have.`,
      REMEDY,
    );
  else if (lacking && periods.length > 1)
    findings.assume({}, 'No durations are given, so the periods are equally long.', REMEDY);
  if (lacking) return equal;

  const hours = given.flatMap((reading) => inHours(reading) ?? []);
  const inTime = hours.length === given.length;
  const total = sum(given.map(({ value }) => value));
  const mixed = new Set(given.map(({ unit }) => unit?.factor)).size > 1 && !Number.isNaN(total);
  if (mixed && !inTime)
    findings.ask(given[0].place, 'The durations are in units that cannot be compared.', REMEDY);
  if (given.every(({ unit }) => unit?.dimension === 'ratio') && Math.abs(total - 100) > 1) {
    findings.assume(
      given[0].place,
      `The durations add up to ${figure(total)}%. Only their shares count.`,
      REMEDY,
    );
  }
  return {
    values: given.map(({ value, place }, at) => ({ value: mixed && inTime ? hours[at] : value, place })),
    hours: inTime && sum(hours) > LONGEST_CYCLE && sum(hours) <= HOURS_IN_LEAP_YEAR ? sum(hours) : undefined,
  };
}
