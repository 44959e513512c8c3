import type { TemperatureUnit } from '../../engine/model/units.js';
import type { StepHeat } from '../../engine/targeting/step-heat-result.js';
import { SHELL_PARAMETER_COLUMNS, terminalColumns } from './columns.js';
import { fixed } from './figures.js';
import { AREA, DUTY, table } from './table.js';

export function heatTable({ period, matches, area }: StepHeat, unit: TemperatureUnit): string {
  const total = area === null ? '' : `: ${fixed(area, 1)} m²`;
  return table(`HEAT matches in period ${period}${total}`, matches, [
    ['Hot', (row) => row.hot ?? '(heater)'],
    ['Cold', (row) => row.cold ?? '(cooler)'],
    ['Duty\nkW', (row) => row.duty, DUTY],
    ...terminalColumns(unit),
    ...SHELL_PARAMETER_COLUMNS,
    ['Area\nm²', (row) => row.area, AREA],
  ]);
}
