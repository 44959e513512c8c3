import type { CaseDraft } from '../case-draft.js';
import { invalid, type Fault } from '../fault.js';

export function* uniqueNames({ periods }: CaseDraft): Iterable<Fault> {
  const periodNames = new Set<string>();
  for (const { name, path, streams, utilities } of periods) {
    if (name !== undefined) {
      if (periodNames.has(name)) yield invalid(`Two periods are named "${name}".`, [...path, 'name']);
      periodNames.add(name);
    }
    const names = new Set<string>();
    for (const { fields, path, label } of [...streams, ...utilities]) {
      if (fields.name === undefined) continue;
      if (names.has(fields.name)) {
        yield invalid(`${label} has the name of another stream or utility of that period.`, [
          ...path,
          'name',
        ]);
      }
      names.add(fields.name);
    }
  }
}
