import type { DesignRules, Settings } from '../model/settings.js';
import { fieldChanges, type DataChange } from './data-change.js';

type Described<Fields> = [field: keyof Fields, label: string, unit?: string][];

const RULES: Described<DesignRules> = [
  ['configuration', 'configuration'],
  ['xp', 'XP'],
  ['maxShells', 'most shells in an exchanger'],
  ['minFt', 'lowest FT'],
  ['maxShellArea', 'largest shell', 'm²'],
  ['allowCrossZone', 'exchangers between zones'],
];

const SEARCH: Described<Settings> = [
  ['method', 'method'],
  ['maxExchangers', 'most exchangers'],
  ['allowSplits', 'stream splitting'],
  ['seed', 'seed'],
  ['timeLimitSeconds', 'time limit', 's'],
  ['work', 'work limit'],
];

/** The design rules are always compared; the search's settings only where both sides come from a run. */
export function diffSettings(from: Partial<Settings>, to: Partial<Settings>): DataChange[] {
  const fields: Described<Settings> = from.method && to.method ? [...RULES, ...SEARCH] : RULES;
  const [before, after] = [from, to].map((each) => ({
    ...each,
    allowCrossZone: each.allowCrossZone ?? true,
  }));
  return fieldChanges(
    { subject: 'settings', words: 'Settings' },
    fields.map(([field, label, unit]) => ({ field, label, unit, from: before[field], to: after[field] })),
  );
}
