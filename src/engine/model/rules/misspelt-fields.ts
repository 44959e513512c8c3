import type { z } from 'zod';
import { draftSegments, draftStreams, draftUtilities, type CaseDraft } from '../case-draft.js';
import {
  caseShape,
  costLawShape,
  costsShape,
  matchDataShape,
  periodShape,
  segmentShape,
  streamShape,
  utilityShape,
} from '../case-shape.js';
import { invalid, type Fault, type Path } from '../fault.js';
import { nearMatch } from '../near-match.js';
import { isRecord } from '../shape.js';

export interface UnknownField {
  path: Path;
  /** The absent field that it resembles */
  slipFor: string | undefined;
}

export function unknownFields(draft: CaseDraft): UnknownField[] {
  const unknownIn = (shape: z.ZodObject, given: unknown, path: Path): UnknownField[] => {
    if (!isRecord(given)) return [];
    const absent = Object.keys(shape.shape).filter((key) => !(key in given));
    return Object.keys(given)
      .filter((key) => !Object.hasOwn(shape.shape, key))
      .map((key) => ({ path: [...path, key], slipFor: nearMatch(key, absent) }));
  };
  const costs = isRecord(draft.given.costs) ? draft.given.costs : {};
  return [
    ...unknownIn(caseShape, draft.given, []),
    ...draft.periods.flatMap(({ given, path }) => unknownIn(periodShape, given, path)),
    ...draftStreams(draft).flatMap(({ given, path }) => unknownIn(streamShape, given, path)),
    ...draftStreams(draft)
      .flatMap(draftSegments)
      .flatMap(({ given, path }) => unknownIn(segmentShape, given, path)),
    ...draft.matches.flatMap(({ given, path }) => unknownIn(matchDataShape, given, path)),
    ...draftUtilities(draft).flatMap(({ given, path }) => unknownIn(utilityShape, given, path)),
    ...unknownIn(costsShape, costs, ['costs']),
    ...['heater', 'cooler'].flatMap((role) => unknownIn(costLawShape, costs[role], ['costs', role])),
  ];
}

/** Extra fields are passed over, but a misspelt one would silently change the answer. */
export function* misspeltFields(draft: CaseDraft): Iterable<Fault> {
  for (const { path, slipFor } of unknownFields(draft)) {
    if (slipFor) yield invalid(`The field "${path.at(-1)}" is unknown. Did you mean "${slipFor}"?`, path);
  }
}
