import type { Segment, Stream } from '../model/case.js';
import { convertTemperature, temperatureSymbol } from '../model/units.js';
import { formatDataValue, type FieldValues } from './data-change.js';
import { pairByKey } from './delta.js';
import type { TemperatureUnits } from './diff-exchanger.js';
import { fieldValues, loadedSegments, loadValues, SEGMENT_FIELDS, type Loaded } from './side-data.js';

/** Keys that are equal for segments which end at the same temperature, in their order. */
function endKeys(ends: number[]): string[] {
  const texts = ends.map((end) => (Math.round(end * 1e6) || 0).toString());
  return texts.map((text, at) => `${text} ${at - texts.indexOf(text)}`);
}

/**
 * Segments are paired by position. Where their number changed they are paired by where they end, so that
 * one more in the middle does not make all later ones differ.
 */
export function segmentValues(from: Stream, to: Stream, units: TemperatureUnits): FieldValues[] {
  const [before, after] = [loadedSegments(from, units.from), loadedSegments(to, units.to)];
  const placed = (segments: Loaded<Segment>[], unit: TemperatureUnits['from']) => {
    const ends = segments.map(({ target }) => convertTemperature(target, unit, units.to));
    const keys = endKeys(ends);
    return segments.map((segment, at) => ({
      segment,
      at,
      key: before.length === after.length ? String(at) : keys[at],
      words: `${formatDataValue(segment.heatLoad)} kW to ${formatDataValue(ends[at])} ${temperatureSymbol(units.to)}`,
    }));
  };
  const pairs = pairByKey(placed(before, units.from), placed(after, units.to), ({ key }) => key);
  return pairs.flatMap(({ from: old, to: now }): FieldValues[] => {
    const at = (now ?? old)?.at ?? 0;
    const [field, label] = [`segments[${at}]`, `segment ${at + 1}`];
    if (!old || !now) return [{ field, label, from: old?.words, to: now?.words }];
    const values = [
      ...fieldValues(SEGMENT_FIELDS, old.segment, now.segment, units),
      loadValues(old.segment, now.segment),
    ];
    return values.map((each) => ({
      ...each,
      field: `${field}.${each.field}`,
      label: `${each.label} of ${label}`,
    }));
  });
}
