import type { Place } from '../../file-fault.js';
import { filledCells, placeIn, textCell, type Cell, type Row, type Sheet } from '../../sheets/sheet.js';
import { readLabel } from '../vocabulary/heading.js';
import * as labels from '../vocabulary/labels.js';
import { isNumeric } from '../vocabulary/numbers.js';
import { parseUnit } from '../vocabulary/units.js';

const { rule, COST_FILLERS } = labels;

const RULES = [
  rule('name' as const, 'casename projectname'),
  rule('source' as const, 'source', 'data case'),
  rule('writtenBy' as const, 'writtenby'),
  rule('temperatureUnit' as const, 'temperatureunit tempunit temperaturesin temperaturesarein', 's all'),
  rule('minApproach' as const, labels.APPROACH_KEYS, labels.APPROACH_FILLERS),
  rule('approachContribution' as const, 'dtcont contribution', 'dt approach'),
  rule('filmCoefficient' as const, 'htc filmcoefficient', 'default'),
  rule('operatingHours' as const, 'operatinghours operatingtime optime hoursperyear', 'annual per year a'),
  rule('duration' as const, 'duration durations hours weight share', 'period of operation year'),
  rule('annualisationFactor' as const, labels.ANNUALISATION_KEYS, 'factor'),
  rule('fixedCost' as const, labels.FIXED_KEYS, COST_FILLERS),
  rule('areaCoefficient' as const, labels.COEFFICIENT_KEYS, COST_FILLERS),
  rule('areaExponent' as const, labels.EXPONENT_KEYS, COST_FILLERS),
  rule('basis' as const, 'costbasis'),
  rule('currency' as const, 'currency'),
  rule('crossZone' as const, 'crosszone interzone betweenzones', 'piping cost'),
  rule('carbonPrice' as const, 'carbonprice co2price carbontax co2tax carboncost co2cost'),
  rule('overallCoefficient' as const, labels.OVERALL_KEYS, labels.OVERALL_FILLERS),
  rule('fouling' as const, 'fouling', 'factor resistance default'),
  // The Δ is often lost on the way into a text file.
  rule('likelyApproach' as const, 'tmin dt pinchdt dtpinch'),
];

export type SettingKey = (typeof RULES)[number]['meaning'];

const TEXT_KEYS: SettingKey[] = ['name', 'source', 'writtenBy', 'temperatureUnit', 'basis', 'currency'];

/** A label with its value, such as "ΔTmin | 10 | K" or "ΔTmin = 10 K", outside any table. */
export interface Setting {
  key: SettingKey;
  /** Of a figure that holds for heaters or coolers alone */
  role?: 'heater' | 'cooler';
  cell: Cell;
  unit?: string;
  sheet: Sheet;
  place: Place;
}

type Key = Pick<Setting, 'key' | 'role' | 'unit'>;
type Placed = Cell & { column: number };

export function readKey(text: string): Key | undefined {
  const [, role, label = text] = /^(heater|cooler)s?[ ._](.*)$/is.exec(text) ?? [];
  const found = readLabel<SettingKey>(label, (each) => labels.lookUp<SettingKey>(each, RULES));
  if (!found) return undefined;
  return {
    key: found.meaning,
    unit: found.unit,
    role: role ? (/^h/i.test(role) ? 'heater' : 'cooler') : undefined,
  };
}

const isValueFor = ({ key }: Key, cell: Cell): boolean =>
  TEXT_KEYS.includes(key) || cell.problem !== undefined || /^\W{0,2}\d/.test(cell.text);

function inOneCell({ text }: Cell): (Key & { cell: Cell }) | undefined {
  const [, label = '', value = ''] =
    /^([^=:]{1,60})[=:](.*)$/s.exec(text) ??
    /^(.{0,20}temperatures.* in) (.*)$/i.exec(text.slice(0, 80)) ??
    [];
  const [key, cell] = [readKey(label.replace(/^# ?/, '')), textCell(value)];
  return key && cell && isValueFor(key, cell) ? { ...key, cell } : undefined;
}

/** Takes a label's values, and their unit, off the front of the queue. Only durations come several to a row. */
function takeValues(key: Key, queue: Placed[]): { values: Placed[]; unit?: string } {
  const takeIf = (test: (cell: Cell) => boolean) => (queue[0] && test(queue[0]) ? queue.shift() : undefined);
  const takeUnit = () =>
    takeIf(({ text }) => !TEXT_KEYS.includes(key.key) && parseUnit(text) !== undefined)?.text;
  if (!TEXT_KEYS.includes(key.key)) takeIf(({ text }) => text === '=');
  const before = takeUnit();
  const values = [takeIf((cell) => isValueFor(key, cell)) ?? []].flat();
  while (key.key === 'duration' && isNumeric(queue[0])) values.push(...queue.splice(0, 1));
  return { values, unit: takeUnit() ?? before ?? key.unit };
}

/** The settings among a row's cells, and the cells that are neither label nor value. */
export function readSettings(
  sheet: Sheet,
  row: Row,
  isFree: (column: number) => boolean = () => true,
): { settings: Setting[]; rest: Placed[] } {
  const queue = filledCells(row).filter(({ column }) => isFree(column));
  const settings: Setting[] = [];
  const rest: Placed[] = [];
  for (let next = queue.shift(); next; next = rest.length < 8 ? queue.shift() : undefined) {
    const key = isNumeric(next) ? undefined : readKey(next.text);
    const joint = key ? undefined : inOneCell(next);
    if (joint) settings.push({ ...joint, sheet, place: placeIn(sheet, row, next.column) });
    else if (!key) rest.push(next);
    else {
      const { values, unit } = takeValues(key, queue);
      for (const cell of values)
        settings.push({ ...key, unit, cell, sheet, place: placeIn(sheet, row, cell.column) });
    }
  }
  return { settings, rest: [...rest, ...queue] };
}
