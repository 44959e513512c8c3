import type { Transaction } from '../../platform/database/client.js';

interface Person {
  id: string;
  name: string;
  email: string;
}

export interface Mention {
  /** Of the `@`, and after the last letter */
  start: number;
  end: number;
  /** More than one where people share the name */
  userIds: string[];
}

const handlesOf = ({ name, email }: Person) => [name, name.split(' ')[0], email, email.split('@')[0]];

/** `@` and a person's name, first name, address or the address's first part. The longest that fits counts. */
export function findMentions(text: string, people: Person[]): Mention[] {
  const handles = people
    .flatMap((person) => handlesOf(person).map((handle) => ({ id: person.id, handle })))
    .sort((a, b) => b.handle.length - a.handle.length);
  return [...text.matchAll(/(?<![\p{L}\p{N}_])@(?=\S)/gu)].flatMap(({ index: start }) => {
    const fits = ({ handle }: { handle: string }) => {
      const end = start + 1 + handle.length;
      if (text.slice(start + 1, end).toLowerCase() !== handle.toLowerCase()) return false;
      return !/^[.@-]?[\p{L}\p{M}\p{N}_]/u.test(text.slice(end, end + 3));
    };
    const found = handles.filter(fits);
    if (!found.length) return [];
    const { length } = found[0].handle;
    const userIds = new Set(found.filter(({ handle }) => handle.length === length).map(({ id }) => id));
    return { start, end: start + 1 + length, userIds: [...userIds] };
  });
}

/** Bounds the work of one text, and the mail that it causes. */
const MOST_MENTIONS = 50;

/** The members whom `text` mentions, and whom the text that it replaces did not. */
export async function mentionedIn(
  tx: Transaction,
  teamId: string,
  text = '',
  before = '',
): Promise<string[]> {
  if (!text.includes('@')) return [];
  const members = await tx.user.findMany({ where: { memberships: { some: { teamId } } } });
  const idsIn = (words: string) => {
    const counted = words.split('@', MOST_MENTIONS * 2 + 1).join('@');
    return findMentions(counted, members)
      .slice(0, MOST_MENTIONS)
      .flatMap(({ userIds }) => userIds);
  };
  const known = new Set(idsIn(before));
  return idsIn(text).filter((id) => !known.has(id));
}
