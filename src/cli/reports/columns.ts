import { temperatureSymbol, type TemperatureUnit } from '../../engine/model/units.js';
import { RATIO, TEMPERATURE, type Column } from './table.js';

type Figures<Key extends string> = Record<Key, number | null>;

export const TERMINAL_HEADERS = {
  hotIn: 'Hot in',
  hotOut: 'Hot out',
  coldIn: 'Cold in',
  coldOut: 'Cold out',
} as const;

type Terminal = keyof typeof TERMINAL_HEADERS;

export const TERMINALS = Object.keys(TERMINAL_HEADERS) as Terminal[];

export const terminalColumns = (unit: TemperatureUnit): Column<Figures<Terminal>>[] =>
  TERMINALS.map((key) => [
    `${TERMINAL_HEADERS[key]}\n${temperatureSymbol(unit)}`,
    (row) => row[key],
    TEMPERATURE,
  ]);

export const SHELL_PARAMETER_COLUMNS: Column<Figures<'r' | 'p' | 'w' | 'z' | 'requiredShells' | 'ft'>>[] = [
  ['R', (row) => row.r, RATIO],
  ['P', (row) => row.p, RATIO],
  ['W', (row) => row.w, RATIO],
  ['Z', (row) => row.z, RATIO],
  ['Shells', (row) => row.requiredShells, {}],
  ['FT', (row) => row.ft, RATIO],
];
