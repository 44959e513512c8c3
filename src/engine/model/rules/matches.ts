import { draftStreams, draftUtilities, type CaseDraft } from '../case-draft.js';
import { invalid, type Fault } from '../fault.js';
import { pairKey } from '../matches.js';
import { didYouMean } from '../near-match.js';
import { roles } from './one-role.js';

/** A match, forbidden or described, joins a hot and a cold side of the case. */
export function* matchSides(draft: CaseDraft): Iterable<Fault> {
  const names = new Set(
    [...draftStreams(draft), ...draftUtilities(draft)].flatMap(({ fields }) => fields.name ?? []),
  );
  const roleOf = new Map(roles(draft).map(({ name, role }) => [name, role]));
  for (const { fields, path, label } of [...draft.forbiddenMatches, ...draft.matches]) {
    for (const kind of ['hot', 'cold'] as const) {
      const name = fields[kind];
      if (name === undefined) continue;
      const role = roleOf.get(name);
      if (!names.has(name)) {
        const message = `${label} names "${name}", which is no stream or utility of the case.`;
        yield invalid(message + didYouMean(name, names), [...path, kind]);
      } else if (role && !role.startsWith(kind)) {
        yield invalid(`${label} has "${name}" as its ${kind} side, but that is a ${role}.`, [...path, kind]);
      }
    }
  }
}

export function* uniqueMatches({ matches }: CaseDraft): Iterable<Fault> {
  const seen = new Set<string>();
  for (const { fields, path, label } of matches) {
    const { hot, cold } = fields;
    if (hot === undefined || cold === undefined) continue;
    if (seen.has(pairKey(hot, cold))) {
      yield invalid(`${label} describes "${hot}" and "${cold}" again. Give each pair once.`, path);
    }
    seen.add(pairKey(hot, cold));
  }
}
