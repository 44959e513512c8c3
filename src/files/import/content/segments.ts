import { sumOf } from '../../../engine/model/lists.js';
import { quote } from '../../file-fault.js';
import { stemOf } from '../vocabulary/name-stems.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';
import { kindOf } from './roles.js';

/** The figures that cannot change along a stream */
export const STREAM_FIGURES = [
  'fouling',
  'costFactor',
  'overallCoefficient',
  'multiplier',
  'startTime',
  'endTime',
  'duration',
] as const;

const endOf = (entry: Entry, end: 'supply' | 'target') => entry.readings[end]?.value ?? NaN;

function isPartOf(whole: Entry, entry: Entry | undefined): entry is Entry {
  if (
    !entry ||
    entry.group !== whole.group ||
    (kindOf(entry) ?? kindOf(whole)) !== (kindOf(whole) ?? kindOf(entry))
  )
    return false;
  if (entry.period !== undefined && entry.period !== whole.period) return false;
  const { name } = entry;
  return name === undefined || name === whole.name || /(?<![a-z])seg(ment)?(?![a-z])/i.test(name);
}

/** kW in whatever unit the table has; NaN where the row gives neither a duty nor a flow. */
function roughHeat(entry: Entry): number {
  const { duty, heatCapacityFlow } = entry.readings;
  const span = Math.abs(endOf(entry, 'supply') - endOf(entry, 'target'));
  return Math.abs(duty?.value ?? (heatCapacityFlow?.value ?? NaN) * span);
}

const ROUNDING = 0.01;

/** The rows after `entries[at]` that go, end to end, from its supply to its target. */
function segmentsOf(entries: Entry[], at: number): Entry[] {
  const whole = entries[at];
  const segments: Entry[] = [];
  let reached = endOf(whole, 'supply');
  while (reached !== endOf(whole, 'target')) {
    const next = entries.at(at + segments.length + 1);
    if (!next || endOf(next, 'supply') !== reached) return [];
    if (!isPartOf(whole, { ...next, name: stemOf(next.name ?? '') === whole.name ? whole.name : next.name }))
      return [];
    segments.push(next);
    reached = endOf(next, 'target');
  }
  // "Milk 2" and "Milk 3" are parts of "Milk" only if they carry its heat.
  const addUp = Math.abs(sumOf(segments, roughHeat) - roughHeat(whole)) <= ROUNDING * roughHeat(whole);
  return segments.length > 1 && (addUp || segments.every((each) => isPartOf(whole, each))) ? segments : [];
}

/** What holds for a whole stream is written once, on its first row. */
function inheritFromStream(segment: Entry, stream: Entry): void {
  segment.zone ??= stream.zone;
  segment.softTarget ??= stream.softTarget;
  segment.forbidden ??= stream.forbidden;
  for (const quantity of STREAM_FIGURES) segment.readings[quantity] ??= stream.readings[quantity];
}

/** Rows that a column numbers as segments belong to the row of their stream, which stands above them unnumbered. */
export function withNumberedSegments(entries: Entry[]): Entry[] {
  let whole: Entry | undefined;
  return entries.filter((entry, at) => {
    const above = at ? entries[at - 1] : undefined;
    if (entry.isSegment && above?.isSegment && isPartOf(above, entry))
      entry.readings.supply ??= above.readings.target;
    if (!entry.isSegment) whole = entry;
    if (!entry.isSegment || !whole) return true;
    const { name = whole.name, period = whole.period } = entry;
    if (entry.group === whole.group && name === whole.name && period === whole.period)
      (whole.segments ??= []).push(entry);
    else whole = undefined;
    return whole === undefined;
  });
}

/** Pinch tools list a stream and then its segments. To read both would count its heat twice. */
export function withoutSegmentedWholes(entries: Entry[], { findings, verbatim }: Context): Entry[] {
  if (verbatim) return entries;
  return entries.filter((entry, at) => {
    const { name, readings, isUtility } = entry;
    if (name === undefined || isUtility || entry.segments) return true;
    const segments = segmentsOf(entries, at);
    for (const segment of segments) {
      if (!segment.name?.startsWith(name)) segment.name = name;
      segment.period ??= entry.period;
      for (const quantity of ['filmCoefficient', 'approachContribution'] as const) {
        segment.readings[quantity] ??= readings[quantity];
      }
      inheritFromStream(segment, entry);
    }
    if (segments.length) {
      const message = `The ${segments.length} rows after ${quote(name)} cover its range, and were read as its segments in its place.`;
      findings.assume(entry.placeOf('name'), message);
    }
    const next = entries.at(at + 1);
    const goesOn = isPartOf(entry, next) && endOf(next, 'supply') === endOf(entry, 'target');
    if (goesOn && next.name === undefined) {
      next.name = name;
      inheritFromStream(next, entry);
    }
    return !segments.length;
  });
}
