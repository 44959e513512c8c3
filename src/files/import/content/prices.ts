import { figure } from '../../../engine/model/fault.js';
import type { Place } from '../../file-fault.js';
import { HOURS_IN_LEAP_YEAR } from '../options.js';
import { KILOGRAMS_IN_TONNE, rounded, scaled } from '../vocabulary/units.js';
import { agreed } from './agreed.js';
import { settingsOf, type Context } from './context.js';
import { standardValue, type Reading } from './readings.js';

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

/** From figures as written to figures per kW and year; undefined where that is unknown. */
export interface YearlyFigures {
  /** `latentHeat`, in kJ/kg, converts a price per mass. */
  price(price: Reading, latentHeat?: number): number | undefined;
  /** In tonnes */
  emissions(emissions: Reading): number | undefined;
}

export function yearlyFigures(hoursOfPeriods: number | undefined, context: Context): YearlyFigures {
  const { options, findings } = context;
  let known: { hours: number | undefined } | undefined;

  const overYear = (perKilojoule: number, subject: string, place: Place) => {
    known ??= { hours: options.operatingHours ?? statedHours(context) };
    const hours = known.hours ?? hoursOfPeriods;
    if (hours === undefined) {
      findings.assume(place, `${subject} need the operating hours, and were left out.`, REMEDY);
      return undefined;
    }
    const basis = known.hours === undefined ? ', the sum of the durations' : '';
    findings.assume(
      place,
      `${subject} were converted at ${figure(hours)} operating hours a year${basis}.`,
      REMEDY,
    );
    return rounded(perKilojoule * 3600 * hours);
  };

  const price: YearlyFigures['price'] = ({ value, unit, unitPlace }, latentHeat) => {
    if (Number.isNaN(value) || value === 0) return value;
    const subject = `Prices in ${unit?.text}`;
    if (unit?.dimension === 'pricePerEnergy') return overYear(value * unit.factor, subject, unitPlace);
    if (unit?.dimension === 'pricePerMass' && latentHeat)
      return overYear((value * unit.factor) / latentHeat, subject, unitPlace);
    if (unit?.dimension === 'pricePerMass' || unit?.dimension === 'pricePerVolume') {
      findings.assume(unitPlace, `${subject} do not say what the heat costs, and were left out.`, {
        option: 'prices',
      });
      return undefined;
    }
    const remedy = { option: 'columns' } as const;
    if (unit?.dimension === 'pricePerPower')
      findings.assume(unitPlace, `${subject} were read as prices for a year.`, remedy);
    else if (unit?.dimension !== 'pricePerPowerYear') {
      findings.assume(unitPlace, 'The prices have no unit, and were read as per kW and year.', remedy);
    }
    return scaled(value, unit?.factor ?? 1);
  };

  const emissions: YearlyFigures['emissions'] = (reading) => {
    const { value, unit, unitPlace } = reading;
    if (value === 0 || !unit) return value === 0 ? 0 : standardValue('emissions', reading, findings);
    const factor = unit.factor / KILOGRAMS_IN_TONNE;
    if (unit.dimension === 'massPerPowerYear') return scaled(value, factor);
    return overYear(value * factor, `Emissions in ${unit.text}`, unitPlace);
  };
  return { price, emissions };
}
