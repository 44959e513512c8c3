import { draftSegments, draftStreams, type CaseDraft } from '../case-draft.js';
import { invalid, type Fault } from '../fault.js';

/** Segments lead from a stream's supply to its target, and never turn back. */
export function* segmentCourse(draft: CaseDraft): Iterable<Fault> {
  for (const stream of draftStreams(draft)) {
    const { supply, target } = stream.fields;
    if (supply === undefined || target === undefined) continue;
    const segments = draftSegments(stream);
    for (const [at, { fields, path, label }] of segments.entries()) {
      const [from, to] = [at ? segments[at - 1].fields.target : supply, fields.target];
      if (from === undefined || to === undefined) continue;
      if (to !== from && Math.sign(to - from) !== Math.sign(target - supply)) {
        const course = `it goes from ${from} to ${to}, and the stream from ${supply} to ${target}`;
        yield invalid(`${label} turns back: ${course}.`, [...path, 'target']);
      } else if (at === segments.length - 1 && to !== target) {
        const message = `${label} is the last, and ends at ${to}, but the stream's target is ${target}.`;
        yield invalid(message, [...path, 'target']);
      }
    }
  }
}
