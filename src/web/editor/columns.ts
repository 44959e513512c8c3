import type { QuantityName } from '../../files/import/vocabulary/quantities.js';
import type { Option } from '../ui/fields.js';
import { degrees, difference, FILM_UNIT, PRICE_UNIT, type ApiTemperatureUnit } from '../units.js';

export interface GridColumn {
  /** The field of the API's input */
  key: string;
  header: string;
  unit?: string;
  /** What the numbers are, in the importer's words. `plain` numbers have no unit but this one. Absent for text. */
  quantity?: QuantityName | 'plain';
  options?: readonly Option<string>[];
}

const NAME: GridColumn = { key: 'name', header: 'Name' };

const KIND: GridColumn = {
  key: 'kind',
  header: 'Kind',
  options: [
    { value: '', label: '' },
    { value: 'HOT', label: 'Hot' },
    { value: 'COLD', label: 'Cold' },
  ],
};

const FILM: GridColumn = { key: 'h', header: 'h', unit: FILM_UNIT, quantity: 'filmCoefficient' };

const temperatures = (unit: ApiTemperatureUnit): GridColumn[] => [
  { key: 'supply', header: 'Supply', unit: degrees(unit), quantity: 'supply' },
  { key: 'target', header: 'Target', unit: degrees(unit), quantity: 'target' },
];

export const streamColumns = (unit: ApiTemperatureUnit): GridColumn[] => [
  NAME,
  ...temperatures(unit),
  { key: 'heatCapacityFlow', header: 'CP', unit: 'kW/K', quantity: 'heatCapacityFlow' },
  FILM,
  { key: 'duty', header: 'Duty', unit: 'kW', quantity: 'duty' },
  KIND,
];

export const utilityColumns = (unit: ApiTemperatureUnit, currency = ''): GridColumn[] => [
  NAME,
  ...temperatures(unit),
  FILM,
  { key: 'cost', header: 'Price', unit: currency + PRICE_UNIT, quantity: 'price' },
  KIND,
];

const contribution = (unit: ApiTemperatureUnit): GridColumn => ({
  key: 'approachContribution',
  header: 'Own approach',
  unit: difference(unit),
  quantity: 'approachContribution',
});

const moreSideColumns = (unit: ApiTemperatureUnit): GridColumn[] => [
  contribution(unit),
  { key: 'fouling', header: 'Fouling', unit: 'm² K/kW', quantity: 'plain' },
  { key: 'costFactor', header: 'Cost factor', quantity: 'plain' },
];

/** These, and those of utilities, are shown only where they are used or asked for. */
export const moreStreamColumns = (unit: ApiTemperatureUnit): GridColumn[] => [
  { key: 'zone', header: 'Zone' },
  {
    key: 'softTarget',
    header: 'Soft target',
    options: [
      { value: '', label: '' },
      { value: 'true', label: 'Yes' },
    ],
  },
  ...moreSideColumns(unit),
];

export const moreUtilityColumns = (unit: ApiTemperatureUnit): GridColumn[] => [
  { key: 'maxDuty', header: 'Limit', unit: 'kW', quantity: 'plain' },
  { key: 'emissions', header: 'CO₂', unit: `t${PRICE_UNIT}`, quantity: 'plain' },
  ...moreSideColumns(unit),
];

export const segmentColumns = (unit: ApiTemperatureUnit): GridColumn[] => [
  ...streamColumns(unit).filter(({ key }) => ['target', 'heatCapacityFlow', 'h', 'duty'].includes(key)),
  contribution(unit),
];

export const matchDataColumns = (currency: string): GridColumn[] => [
  { key: 'overallCoefficient', header: 'U', unit: FILM_UNIT, quantity: 'plain' },
  { key: 'pipingCost', header: 'Piping cost', unit: currency, quantity: 'plain' },
];

export const PERIOD_COLUMNS: GridColumn[] = [
  NAME,
  { key: 'duration', header: 'Duration', quantity: 'duration' },
];

export const COST_COLUMNS: GridColumn[] = [
  { key: 'fixed', header: 'Fixed cost', quantity: 'fixedCost' },
  { key: 'areaCoefficient', header: 'Area coefficient', quantity: 'areaCoefficient' },
  { key: 'areaExponent', header: 'Area exponent', quantity: 'areaExponent' },
];
