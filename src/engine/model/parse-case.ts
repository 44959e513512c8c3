import { draftCase } from './case-draft.js';
import { caseShape } from './case-shape.js';
import type { Case } from './case.js';
import { InputError } from './fault.js';
import { aboveAbsoluteZero } from './rules/absolute-zero.js';
import { caseSize } from './rules/case-size.js';
import { direction } from './rules/direction.js';
import { lastingProperties } from './rules/lasting-properties.js';
import { matchSides, uniqueMatches } from './rules/matches.js';
import { misspeltFields } from './rules/misspelt-fields.js';
import { oneRole } from './rules/one-role.js';
import { segmentCourse } from './rules/segment-course.js';
import { streamLoad } from './rules/stream-load.js';
import { uniqueNames } from './rules/unique-names.js';
import { shapeFaults, withoutNulls } from './shape.js';

const RULES = [
  misspeltFields,
  caseSize,
  uniqueNames,
  streamLoad,
  segmentCourse,
  direction,
  aboveAbsoluteZero,
  oneRole,
  lastingProperties,
  matchSides,
  uniqueMatches,
];

/** Validates a case file's content. Throws an `InputError` with every fault. */
export function parseCase(input: unknown): Case {
  const given = withoutNulls(input);
  const parsed = caseShape.safeParse(given, { reportInput: true });
  const draft = draftCase(given);
  const faults = [
    ...(parsed.success ? [] : shapeFaults(parsed.error, given)),
    ...RULES.flatMap((rule) => [...rule(draft)]),
  ];
  if (!parsed.success || faults.length) throw new InputError(faults);
  return parsed.data;
}
