import { quote } from '../../file-fault.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';
import { kindOf } from './roles.js';

const endOf = (entry: Entry, end: 'supply' | 'target') => entry.readings[end]?.value ?? NaN;

function isPartOf(whole: Entry, entry: Entry | undefined): entry is Entry {
  if (!entry || entry.group !== whole.group || kindOf(entry) !== kindOf(whole)) return false;
  if (entry.period !== undefined && entry.period !== whole.period) return false;
  const { name } = entry;
  return name === undefined || name === whole.name || /(?<![a-z])seg(ment)?(?![a-z])/i.test(name);
}

/** The rows after `entries[at]` that go, end to end, from its supply to its target. */
function segmentsOf(entries: Entry[], at: number): Entry[] {
  const whole = entries[at];
  const segments: Entry[] = [];
  let reached = endOf(whole, 'supply');
  while (reached !== endOf(whole, 'target')) {
    const next = entries.at(at + segments.length + 1);
    if (!isPartOf(whole, next) || endOf(next, 'supply') !== reached) return [];
    segments.push(next);
    reached = endOf(next, 'target');
  }
  return segments.length > 1 ? segments : [];
}

/** Pinch tools list a stream and then its segments. To read both would count its heat twice. */
export function withoutSegmentedWholes(entries: Entry[], { findings, verbatim }: Context): Entry[] {
  if (verbatim) return entries;
  return entries.filter((entry, at) => {
    const { name, readings, isUtility } = entry;
    if (name === undefined || isUtility) return true;
    const segments = segmentsOf(entries, at);
    for (const segment of segments) {
      if (!segment.name?.startsWith(name)) segment.name = name;
      segment.period ??= entry.period;
      segment.readings.filmCoefficient ??= readings.filmCoefficient;
    }
    if (segments.length) {
      const message = `The ${segments.length} rows after ${quote(name)} cover its range, and were read as its segments in its place.`;
      findings.assume(entry.placeOf('name'), message);
    }
    const next = entries.at(at + 1);
    const goesOn = isPartOf(entry, next) && endOf(next, 'supply') === endOf(entry, 'target');
    if (goesOn) next.name ??= name;
    return !segments.length;
  });
}
