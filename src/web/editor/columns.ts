import type { QuantityName } from '../../files/import/vocabulary/quantities.js';
import type { Option } from '../ui/fields.js';
import { degrees, FILM_UNIT, PRICE_UNIT, type ApiTemperatureUnit } from '../units.js';

export interface GridColumn {
  /** The field of the API's input */
  key: string;
  header: string;
  unit?: string;
  /** What the numbers are, in the importer's words. Absent for text. */
  quantity?: QuantityName;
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

export const utilityColumns = (unit: ApiTemperatureUnit): GridColumn[] => [
  NAME,
  ...temperatures(unit),
  FILM,
  { key: 'cost', header: 'Price', unit: PRICE_UNIT, quantity: 'price' },
  KIND,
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
