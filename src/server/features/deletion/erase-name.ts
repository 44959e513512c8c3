import { sql, type Sql } from '../../graphql/paginate.js';
import type { Transaction } from '../../platform/database/client.js';
import { Prisma, type User } from '../../platform/database/generated/client.js';
import { findMentions } from '../teams/mentions.js';

export const DELETED_NAME = 'Deleted user';

type Person = Pick<User, 'id' | 'name' | 'email' | 'formerNames'>;

const anyOf = (texts: string[]) =>
  `(?:${texts.map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')).join('|')})`;

/** Those that no other member goes by, the longest first */
const ownNames = (names: string[], others: Person[]) =>
  names.filter((name) => !others.some((other) => other.name === name)).sort((a, b) => b.length - a.length);

/** The log names people in a few set phrases, so that a case or a word that is spelled like one stays. */
export function eraseFromLog(user: Person, others: Person[]): (summary: string) => string {
  const names = ownNames([user.name, ...user.formerNames], others);
  const named = new RegExp(
    `(?<=(?:role of|removed|from|asking|removing|,| and) )${anyOf(names)}(?= from |, | and |$)`,
    'gu',
  );
  return (summary) => (names.length ? summary.replace(named, DELETED_NAME) : summary);
}

/**
 * Mentions, the address, and a full name. A name of one word or with a digit could as well be a stream, a unit or
 * a figure, and stays unless it is mentioned.
 */
export function eraseFromProse(user: Person, others: Person[]): (text: string) => string {
  const people = [...others, user, ...user.formerNames.map((name) => ({ ...user, name }))];
  const fullName = ownNames([user.name], others).filter((name) => /^[^\d\s]+( [^\d\s]+)+$/.test(name));
  const written = new RegExp(
    `(?<![\\p{L}\\p{N}][._-]?)${anyOf([user.email, ...user.formerNames.filter((each) => each.includes('@')), ...fullName])}(?![._-]?[\\p{L}\\p{M}\\p{N}])`,
    'giu',
  );
  return (text) =>
    findMentions(text, people)
      .filter(({ userIds }) => userIds.every((id) => id === user.id))
      .reduceRight(
        (rest, { start, end }) => `${rest.slice(0, start)}@${DELETED_NAME}${rest.slice(end)}`,
        text,
      )
      .replace(written, DELETED_NAME);
}

async function rewrite(
  tx: Transaction,
  place: [table: string, column: string],
  where: Sql,
  edit: (text: string) => string,
) {
  const [table, column] = place.map((name) => Prisma.raw(`"${name}"`));
  const rows = await tx.$queryRaw<{ id: string; text: string }[]>`
    SELECT id, ${column} AS text FROM ${table} WHERE ${where} AND ${column} <> ''`;
  const changed = rows
    .map(({ id, text }) => ({ id, old: text, new: edit(text) }))
    .filter((row) => row.new !== row.old);
  if (!changed.length) return;
  await tx.$executeRaw`UPDATE ${table} t SET ${column} = c.new
    FROM json_to_recordset(${JSON.stringify(changed)}::json) c(id uuid, old text, new text)
    WHERE t.id = c.id AND t.${column} = c.old`;
}

/** In every team that the user has ever been in. Case data, labels and the names of teams are left as they are. */
export async function eraseName(tx: Transaction, user: Person): Promise<void> {
  for (const { teamId } of await tx.activity.groupBy({ by: 'teamId', where: { actorId: user.id } })) {
    const others = await tx.user.findMany({ where: { memberships: { some: { teamId } } } });
    const inTeam = sql`"teamId" = ${teamId}::uuid`;
    const namesPeople = sql`kind IN ('MEMBER_ROLE_CHANGED', 'MEMBER_REMOVED', 'REVIEW_REQUESTED', 'REVIEW_UPDATED')`;
    await rewrite(tx, ['Activity', 'summary'], sql`${inTeam} AND ${namesPeople}`, eraseFromLog(user, others));
    const prose = [
      ['Comment', 'body', sql`"threadId" IN (SELECT id FROM "Thread" WHERE ${inTeam})`],
      ['ReviewSubmission', 'body', sql`"reviewId" IN (SELECT id FROM "Review" WHERE ${inTeam})`],
      ['Review', 'title', inTeam],
      ['Review', 'description', inTeam],
      ['Revision', 'message', inTeam],
      ['Run', 'message', inTeam],
      ['CaseVersion', 'message', sql`"caseId" IN (SELECT id FROM "Case" WHERE ${inTeam})`],
    ] as const;
    const edit = eraseFromProse(user, others);
    for (const [table, column, where] of prose) await rewrite(tx, [table, column], where, edit);
  }
}
