import { draftStreams, draftUtilities, type CaseDraft } from '../case-draft.js';
import { invalid, missing, type Fault } from '../fault.js';
import { LIMITS } from '../limits.js';

export function* caseSize(draft: CaseDraft): Iterable<Fault> {
  const { periods } = draft;
  if (!periods.length) return;
  const lists = { streams: draftStreams(draft), utilities: draftUtilities(draft) };
  for (const list of ['streams', 'utilities'] as const) {
    // A single period over the limit is already a fault of the shape.
    if (periods.some((period) => period[list].length > LIMITS[list])) continue;
    const count = new Set(lists[list].map(({ fields }) => fields.name)).size;
    if (count <= LIMITS[list]) continue;
    const message = `The case has ${count} ${list}, over the limit of ${LIMITS[list]}.`;
    yield { code: 'LIMIT_EXCEEDED', message, path: ['periods'] };
  }
  const zones = new Set(lists.streams.flatMap(({ fields }) => fields.zone ?? [])).size;
  if (zones > LIMITS.zones) {
    const message = `The case has ${zones} zones, over the limit of ${LIMITS.zones}.`;
    yield { code: 'LIMIT_EXCEEDED', message, path: ['periods'] };
  }
  if (periods.every(({ given }) => Array.isArray(given.streams) && !given.streams.length)) {
    yield missing('The case has no streams.', [...periods[0].path, 'streams']);
  }
  if (periods.every(({ given }) => given.duration === 0)) {
    yield invalid('At least one period needs a duration above 0.', [...periods[0].path, 'duration']);
  }
}
