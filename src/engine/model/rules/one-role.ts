import { draftStreams, draftUtilities, type CaseDraft } from '../case-draft.js';
import { invalid, type Fault } from '../fault.js';
import { showsKind, streamKind } from '../sides.js';

/** Every entry whose role can be told: "hot stream", "cold utility" and so on. */
export function roles(draft: CaseDraft) {
  const streams = draftStreams(draft).flatMap(({ fields: { name, kind, supply, target }, path, label }) => {
    if (name === undefined || supply === undefined || target === undefined) return [];
    if (!showsKind({ kind, supply, target })) return [];
    return [{ name, role: `${streamKind({ kind, supply, target })} stream`, path, label }];
  });
  const utilities = draftUtilities(draft).flatMap(({ fields: { name, kind }, path, label }) =>
    name !== undefined && kind ? [{ name, role: `${kind} utility`, path, label }] : [],
  );
  return [...streams, ...utilities];
}

/** The same pipework serves every period, so a name keeps its role in all of them. */
export function* oneRole(draft: CaseDraft): Iterable<Fault> {
  const first = new Map<string, ReturnType<typeof roles>[number]>();
  for (const entry of roles(draft)) {
    const earlier = first.get(entry.name) ?? entry;
    first.set(entry.name, earlier);
    const samePeriod = earlier.path[1] === entry.path[1];
    if (earlier.role === entry.role || samePeriod) continue;
    const message = `${entry.label} is a ${entry.role}, but a ${earlier.role} in another period.`;
    yield invalid(`${message} Give the two different names.`, entry.path);
  }
}
