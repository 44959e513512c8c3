import { figure } from '../../../engine/model/fault.js';
import { HOURS_IN_LEAP_YEAR } from '../options.js';
import { rounded, scaled } from '../vocabulary/units.js';
import { agreed } from './agreed.js';
import { settingsOf, type Context } from './context.js';
import type { Reading } from './readings.js';

const REMEDY = { option: 'operatingHours' } as const;

function statedHours(context: Context): number | undefined {
  const stated = settingsOf(context, 'operatingHours').map((setting) => {
    const { value, unit, place } = context.reader.ofSetting('duration', setting);
    const isTime = unit === undefined || unit.dimension === 'time' || unit.dimension === 'timePerYear';
    const hours = scaled(value, (unit?.factor ?? 3600) / 3600);
    if (!isTime || hours <= 0 || hours > HOURS_IN_LEAP_YEAR) {
      context.findings.fault(
        place,
        `The operating time must be in hours, above 0 and at most ${HOURS_IN_LEAP_YEAR}.`,
        REMEDY,
      );
    }
    return { value: hours, place };
  });
  return agreed(stated, 'number of operating hours', 'operatingHours', context.findings)?.value;
}

/** Gives a function from a price as written to the price per kW and year; undefined where that is unknown. */
export function priceConverter(
  hoursOfPeriods: number | undefined,
  context: Context,
): (price: Reading) => number | undefined {
  const { options, findings } = context;
  let known: { hours: number | undefined } | undefined;
  return ({ value, unit, unitPlace }) => {
    if (Number.isNaN(value) || value === 0) return value;
    if (unit?.dimension === 'pricePerEnergy') {
      known ??= { hours: options.operatingHours ?? statedHours(context) };
      const hours = known.hours ?? hoursOfPeriods;
      if (hours === undefined) {
        findings.assume(
          unitPlace,
          `Prices in ${unit.text} need the operating hours, and were left out.`,
          REMEDY,
        );
        return undefined;
      }
      const basis = known.hours === undefined ? ', the sum of the durations' : '';
      findings.assume(
        unitPlace,
        `Prices in ${unit.text} were converted at ${figure(hours)} operating hours a year${basis}.`,
        REMEDY,
      );
      return rounded(value * unit.factor * 3600 * hours);
    }
    if (unit?.dimension === 'pricePerMass' || unit?.dimension === 'pricePerVolume') {
      const message = `Prices in ${unit.text} do not say what the heat costs, and were left out.`;
      findings.assume(unitPlace, message, { option: 'prices' });
      return undefined;
    }
    if (unit?.dimension === 'pricePerPower') {
      findings.assume(unitPlace, `Prices in ${unit.text} were read as prices for a year.`, {
        option: 'columns',
      });
    } else if (unit?.dimension !== 'pricePerPowerYear') {
      findings.assume(unitPlace, 'The prices have no unit, and were read as per kW and year.', {
        option: 'columns',
      });
    }
    return scaled(value, unit?.factor ?? 1);
  };
}
