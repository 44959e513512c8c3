import { draftCase, type Entry } from '../../engine/model/case-draft.js';
import type { Path } from '../../engine/model/fault.js';
import { groupBy } from '../../engine/model/lists.js';
import { roles } from '../../engine/model/rules/one-role.js';
import { quote, quoteList, type Place } from '../file-fault.js';
import type { Findings } from '../findings.js';
import { fold, withoutSpaces } from './vocabulary/name-stems.js';

const isTidy = (name: string): boolean =>
  name === name.trim().replace(/\s+/g, ' ') && !/[\u200B-\u200F\u2060]/.test(name);

/** A text in a field of the case. */
interface Mention {
  given: Record<string, unknown>;
  field: string;
  text: string;
  path: Path;
}

const mentions = (entries: Entry<unknown>[], field: string): Mention[] =>
  entries.flatMap(({ given, path }) => {
    const text = given[field];
    return typeof text === 'string' ? { given, field, text, path: [...path, field] } : [];
  });

const spellingsOf = (some: Mention[]): string[] => [...new Set(some.map(({ text }) => text))];

/**
 * Spells names that differ only in white space one way, in a case that is not yet validated.
 * Names stay as they are where they meet in one period or differ in role, for then they are meant to differ.
 */
export function unifyNames(value: unknown, placeOf: (path: Path) => Place, findings: Findings): void {
  const draft = draftCase(value);
  const sides = draft.periods.flatMap(({ streams, utilities }) => [...streams, ...utilities]);
  const alike = (some: Mention[]) => groupBy(some, ({ text }) => withoutSpaces(text));
  const unify = (same: Mention[], noun: string) => {
    const spellings = spellingsOf(same);
    const kept = spellings.find(isTidy) ?? spellings[0];
    const odd = same.find(({ text }) => text !== kept);
    if (!odd) return;
    const message = `${quoteList(spellings)} differ only in white space, and were read as one ${noun}, ${quote(kept)}.`;
    findings.assume(placeOf(odd.path), message);
    for (const each of same) each.given[each.field] = each.text = kept;
  };

  const named = alike(mentions(sides, 'name'));
  const rolesByName = groupBy(roles(draft), ({ name }) => withoutSpaces(name));
  for (const [key, same] of named) {
    const areApart = new Set(same.map(({ path }) => path[1])).size === same.length;
    if (!areApart || new Set(rolesByName.get(key)?.map(({ role }) => role)).size > 1) continue;
    unify(same, same[0].path[2] === 'streams' ? 'stream' : 'utility');
  }
  for (const same of alike(mentions(sides, 'zone')).values()) unify(same, 'zone');
  for (const similar of groupBy(mentions(sides, 'zone'), ({ text }) => fold(text)).values()) {
    const odd = similar.find(({ text }) => text !== similar[0].text);
    const message = `The zones ${quoteList(spellingsOf(similar))} are spelt much alike, but were kept apart.`;
    if (odd) findings.assume(placeOf(odd.path), message);
  }

  const pairs = [...draft.forbiddenMatches, ...draft.matches];
  for (const { given, field, text } of [...mentions(pairs, 'hot'), ...mentions(pairs, 'cold')]) {
    const spellings = spellingsOf(named.get(withoutSpaces(text)) ?? []);
    if (spellings.length === 1) given[field] = spellings[0];
  }
}
