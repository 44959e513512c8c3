import { useState } from 'react';
import { SelectField } from '../ui/fields.js';

const SCOPES = {
  all: { label: 'All revisions', filter: {} },
  latest: { label: 'Latest of each case', filter: { isLatest: true } },
  baseline: { label: 'Baselines', filter: { isBaseline: true } },
};

type Scope = keyof typeof SCOPES;

const OPTIONS = Object.entries(SCOPES).map(([value, { label }]) => ({ value: value as Scope, label }));

/** The choice of the revisions that a report is about, and its part of the filter. */
export function useRevisionScope(initial: Scope) {
  const [scope, setScope] = useState(initial);
  const field = (
    <SelectField hideLabel label="Which revisions" options={OPTIONS} value={scope} onChange={setScope} />
  );
  return [{ isArchived: false, ...SCOPES[scope].filter }, field] as const;
}
