import type { PeriodResult, RatedExchanger, RatedNetwork } from '../../engine/model/rated-network.js';
import { temperatureSymbol, type TemperatureUnit } from '../../engine/model/units.js';
import { FORMATS, tableOf, type Field, type Page } from './page.js';

const { amount, fine, ratio, share, money } = FORMATS;

export const EMISSIONS = 'CO₂ (t per year)';

export function terminalFields(
  unit: TemperatureUnit,
): Field<Pick<PeriodResult, 'duty' | 'hotIn' | 'hotOut' | 'coldIn' | 'coldOut'>>[] {
  const degrees = temperatureSymbol(unit);
  return [
    ['Duty (kW)', ({ duty }) => duty, amount],
    [`Hot inlet (${degrees})`, ({ hotIn }) => hotIn, fine],
    [`Hot outlet (${degrees})`, ({ hotOut }) => hotOut, fine],
    [`Cold inlet (${degrees})`, ({ coldIn }) => coldIn, fine],
    [`Cold outlet (${degrees})`, ({ coldOut }) => coldOut, fine],
  ];
}

/** An exchanger's figures in one period: all that a check of its area by hand needs. */
export function periodFields(unit: TemperatureUnit): Field<PeriodResult>[] {
  return [
    ...terminalFields(unit),
    ['Share of hot flow', ({ hotFraction }) => hotFraction, share],
    ['Share of cold flow', ({ coldFraction }) => coldFraction, share],
    ['U (kW/m²K)', ({ u }) => u, ratio],
    ['LMTD (K)', ({ lmtdKelvin }) => lmtdKelvin, fine],
    ['R', ({ r }) => r, ratio],
    ['P', ({ p }) => p, ratio],
    ['FT', ({ ft }) => ft, ratio],
    ['Required shells', ({ requiredShells }) => requiredShells, '0'],
    ['Required area (m²)', ({ requiredArea }) => requiredArea, fine],
    ['Spare area (m²)', ({ spareArea }) => spareArea, fine],
    ['Bypass side', ({ bypass }) => (bypass?.fraction ? bypass.side : null)],
    ['Bypass', ({ bypass }) => bypass?.fraction, share],
    ['Utility cost (per year)', ({ operatingCost }) => operatingCost, money],
  ];
}

export function byPeriodPage({ exchangers, temperatureUnit }: RatedNetwork): Page {
  const fields: Field<PeriodResult & { exchanger: RatedExchanger }>[] = [
    ['Exchanger', ({ exchanger }) => exchanger.name],
    ['Hot', ({ exchanger }) => exchanger.hot],
    ['Cold', ({ exchanger }) => exchanger.cold],
    ['Stage', ({ exchanger }) => exchanger.stage],
    ['XP', ({ exchanger }) => exchanger.xp],
    ['Shells', ({ exchanger }) => exchanger.shells],
    ['Area (m²)', ({ exchanger }) => exchanger.area, fine],
    ['Period', ({ period }) => period],
    ...periodFields(temperatureUnit),
  ];
  const subjects = exchangers.flatMap((exchanger) =>
    exchanger.periods.map((period) => ({ ...period, exchanger })),
  );
  return { name: 'By period', rows: tableOf(fields, subjects), frozenRows: 1, landscape: true };
}
