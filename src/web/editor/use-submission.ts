import { useState } from 'react';
import type { Fault } from '../api/faults.js';
import type { CaseInput } from '../generated/graphql.js';
import { cellOf, sidesOf, type Draft } from './draft.js';
import { readDraft, type CellFault, type Reading } from './read-draft.js';

function isUntouched(draft: Draft, { entry, key }: CellFault): boolean {
  if (!entry) return true;
  const sides = sidesOf(draft).flatMap((side) => [side, ...(side.segments ?? [])]);
  const matches = [...draft.forbiddenMatches, ...(draft.matches ?? [])];
  const rows = [draft.details, ...draft.periods, ...sides, ...draft.costLaws, ...matches];
  const now = rows.find(({ id }) => id === entry.id);
  return now !== undefined && (!key || cellOf(now, key) === cellOf(entry, key));
}

/** The faults of the last attempt to save, each until its cell is edited. */
export function useSubmission(draft: Draft, serverFaults: readonly Fault[]) {
  const [reading, setReading] = useState<Reading | null>(null);
  const found = reading?.input ? serverFaults.map(reading.locate) : (reading?.faults ?? []);
  return {
    faults: found.filter((fault) => fault.code !== 'CONFLICT' && isUntouched(draft, fault)),
    read(): CaseInput | null {
      const next = readDraft(draft);
      setReading(next);
      return next.input;
    },
    forget: () => setReading(null),
  };
}
