import { draftStreams, draftUtilities, type CaseDraft } from '../case-draft.js';
import { invalid, type Fault } from '../fault.js';

/** A stream stays where it is, and an exchanger is built of one material, whatever the period. */
export function* lastingProperties(draft: CaseDraft): Iterable<Fault> {
  for (const field of ['zone', 'costFactor'] as const) {
    const first = new Map<string, string | number>();
    for (const { fields, path, label } of [...draftStreams(draft), ...draftUtilities(draft)]) {
      const { name, [field]: value } = fields as { name?: string; zone?: string; costFactor?: number };
      if (name === undefined || value === undefined) continue;
      const earlier = first.get(name) ?? value;
      first.set(name, earlier);
      if (earlier === value) continue;
      const found = `has the ${field} ${JSON.stringify(value)}, but ${JSON.stringify(earlier)} in another period`;
      yield invalid(`${label} ${found}. It must be the same in all.`, [...path, field]);
    }
  }
}
