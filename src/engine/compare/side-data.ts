import type { Segment, Stream, Utility } from '../model/case.js';
import { segmentDuties } from '../model/segments.js';
import {
  convertDifference,
  convertTemperature,
  differenceSymbol,
  temperatureSymbol,
} from '../model/units.js';
import type { FieldValues } from './data-change.js';
import type { TemperatureUnits } from './diff-exchanger.js';

type Data = Partial<Stream & Utility>;

interface DataField {
  field: Exclude<keyof Data, 'segments'>;
  label: string;
  unit?: string;
  /** For what is in the case's temperature unit */
  scale?: 'level' | 'difference';
  /** What it means to leave it out */
  otherwise?: boolean;
}

/** Degrees. A relative bound would take the rounding of 273.15 K to 0 °C for a change. */
const TEMPERATURE_ROUNDING = { absolute: 1e-9, relative: 0 };

const TARGET: DataField = { field: 'target', label: 'target temperature', scale: 'level' };
const FILM: DataField = { field: 'h', label: 'film coefficient', unit: 'kW/(m² K)' };
const APPROACH: DataField = {
  field: 'approachContribution',
  label: 'approach contribution',
  scale: 'difference',
};

/** What a stream or a utility states in each period, beside its kind and its heat load */
export const PERIOD_FIELDS: DataField[] = [
  { field: 'supply', label: 'supply temperature', scale: 'level' },
  TARGET,
  FILM,
  { field: 'fouling', label: 'fouling', unit: 'm² K/kW' },
  APPROACH,
  { field: 'softTarget', label: 'soft target', otherwise: false },
  { field: 'cost', label: 'price', unit: 'per kW and year' },
  { field: 'maxDuty', label: 'limit', unit: 'kW' },
  { field: 'emissions', label: 'CO₂', unit: 't per kW and year' },
];

export const LASTING_FIELDS: DataField[] = [
  { field: 'zone', label: 'zone' },
  { field: 'costFactor', label: 'cost factor' },
];

export const SEGMENT_FIELDS = [TARGET, FILM, APPROACH];

/** A field's value, with temperatures in `units.to` */
export function valueOf(data: Data, { field, scale, otherwise }: DataField, units: TemperatureUnits) {
  const value = data[field] ?? otherwise;
  if (!scale || typeof value !== 'number') return value;
  return (scale === 'level' ? convertTemperature : convertDifference)(value, units.from, units.to);
}

export function fieldValues(
  fields: DataField[],
  from: Data,
  to: Data,
  units: TemperatureUnits,
): FieldValues[] {
  const symbols = { level: temperatureSymbol(units.to), difference: differenceSymbol(units.to) };
  return fields.map((each) => ({
    field: each.field,
    label: each.label,
    from: valueOf(from, each, units),
    to: to[each.field] ?? each.otherwise,
    unit: each.scale ? symbols[each.scale] : each.unit,
    tolerance: each.scale === 'level' ? TEMPERATURE_ROUNDING : undefined,
  }));
}

/** A stream or a segment with its kW, whichever way those were given */
export type Loaded<Item> = Item & { heatLoad: number };

export function loadedSegments(stream: Stream, unit: TemperatureUnits['from']): Loaded<Segment>[] {
  if (!stream.segments) return [];
  const duties = segmentDuties(stream, unit);
  return stream.segments.map((segment, at) => ({ ...segment, heatLoad: duties[at] }));
}

type Load = Loaded<Pick<Stream, 'heatCapacityFlow' | 'segments'>>;

/** Giving a duty in place of the same heat capacity flow is no change. */
export function loadValues(from: Load, to: Load): FieldValues {
  const [before, after] = [from, to].map((each) => (each.segments ? undefined : each.heatCapacityFlow));
  if (before === undefined || after === undefined)
    return { field: 'duty', label: 'duty', from: from.heatLoad, to: to.heatLoad, unit: 'kW' };
  return { field: 'heatCapacityFlow', label: 'heat capacity flow', from: before, to: after, unit: 'kW/K' };
}
