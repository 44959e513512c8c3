import {
  convertDifference,
  convertTemperature,
  kelvinPerDegree,
  TEMPERATURE_UNITS,
  temperatureSymbol,
  type TemperatureUnit,
} from '../../../engine/model/units.js';
import { quote } from '../../file-fault.js';
import { unbracket } from '../vocabulary/heading.js';
import { parseUnit, rounded } from '../vocabulary/units.js';
import { settingsOf, type Context } from './context.js';
import type { Entry } from './entries.js';
import type { Reading } from './readings.js';
import { streamsIn, utilitiesIn } from './roles.js';

const REMEDY = { option: 'temperatureUnit', choices: TEMPERATURE_UNITS } as const;

export interface Temperatures {
  /** Of the case */
  unit: TemperatureUnit;
  /** Of temperatures that name none; undefined where that is an open question */
  fallback: TemperatureUnit | undefined;
  absolute(reading: Reading): number;
  difference(reading: Reading): number;
}

function declaredUnits(context: Context): Map<string, TemperatureUnit> {
  const byFile = new Map<string, TemperatureUnit>();
  for (const { cell, sheet, place } of settingsOf(context, 'temperatureUnit')) {
    const scale = parseUnit(unbracket(cell.text))?.scale;
    if (scale && (byFile.get(sheet.file) ?? scale) === scale) byFile.set(sheet.file, scale);
    else if (scale)
      context.findings.fault(
        place,
        'The file declares two temperature units. Put the unit in each header instead.',
      );
    else context.findings.assume(place, `${quote(cell.text)} is not K, °C or °F, and was left out.`, REMEDY);
  }
  return byFile;
}

/** The table's unit wins, which is a fault where other options were given in the unit that lost. */
function reportOverruledOption(
  unit: TemperatureUnit,
  { unitPlace }: Reading,
  { options, findings }: Context,
): void {
  const given = options.temperatureUnit;
  if (!given || given === unit) return;
  const symbol = temperatureSymbol(unit);
  const message = `The table gives its temperatures in ${symbol}, so the case is in ${symbol} and not ${temperatureSymbol(given)}.`;
  const changesApproach =
    options.minApproach !== undefined && kelvinPerDegree(unit) !== kelvinPerDegree(given);
  if (!changesApproach && !options.utilities?.length) findings.assume(unitPlace, message);
  else
    findings.fault(unitPlace, `${message} Give the options in ${symbol} too.`, { option: 'temperatureUnit' });
}

/** Chooses the case's unit: that of the first stream. Other units are converted to it. */
export function settleTemperatures(entries: Entry[], context: Context): Temperatures {
  const { options, findings } = context;
  const declared = declaredUnits(context);
  const stated = (reading: Reading) => reading.unit?.scale ?? declared.get(reading.place.file ?? '');
  const readings = [...streamsIn(entries), ...utilitiesIn(entries)]
    .flatMap(({ readings: { supply, target } }) => [supply ?? [], target ?? []].flat())
    .filter(({ value }) => !Number.isNaN(value));
  const scales = [...new Set(readings.flatMap((reading) => stated(reading) ?? []))];
  const bare = readings.find((reading) => !stated(reading));
  const fallback = options.temperatureUnit ?? (scales.length === 1 ? scales[0] : undefined);
  const unit = (readings[0] && stated(readings[0])) ?? fallback ?? scales[0] ?? 'K';
  const symbol = temperatureSymbol(unit);

  if (bare && !fallback) {
    const cause = bare.unit
      ? `The header leaves the temperature unit open: ${quote(bare.unit.text)}.`
      : 'The temperatures have no unit.';
    findings.ask(bare.unitPlace, cause, REMEDY);
  } else if (bare && !options.temperatureUnit) {
    findings.assume(
      bare.unitPlace,
      `Temperatures without a unit were read in ${symbol}, like the others.`,
      REMEDY,
    );
  }
  if (readings.length) reportOverruledOption(unit, readings[0], context);
  return {
    unit,
    fallback,
    absolute(reading) {
      const from = stated(reading) ?? fallback;
      if (!from) return NaN;
      if (from === unit) return reading.value;
      findings.assume(
        reading.unitPlace,
        `Temperatures in ${temperatureSymbol(from)} were converted to ${symbol}.`,
      );
      // Rounded in decimals, since a result near 0 has no significant digits to spare.
      return Number(convertTemperature(reading.value, from, unit).toFixed(10)) + 0;
    },
    difference(reading) {
      const from = stated(reading) ?? unit;
      const sameDegree = kelvinPerDegree(from) === kelvinPerDegree(unit);
      return sameDegree ? reading.value : rounded(convertDifference(reading.value, from, unit));
    },
  };
}
