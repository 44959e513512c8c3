import { z } from 'zod';
import { parseShape, textShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { refersTo } from '../../graphql/list-args.js';
import { allOf, contains, given, isOneOf, paginate, sql, type Sql } from '../../graphql/paginate.js';
import { inVisibleTeam, viewerId } from '../../graphql/permissions.js';
import { Prisma } from '../../platform/database/generated/client.js';
import type { SearchArgs, SearchHitType, SearchKind } from './search-types.js';

const searchShape = z.object({
  text: textShape(200)
    .trim()
    .refine((text) => text !== '', 'must not be empty'),
});

/** As the index `Comment_words_idx` has them */
const wordsOf = (text: Sql): Sql => sql`regexp_replace(${text}, '[[:punct:]]', ' ', 'g')`;

/** Each word of `text` begins a word of the comment. PostgreSQL quotes the words, and `:*` makes them prefixes. */
const commentHas = (text: string): Sql => sql`to_tsvector('simple', ${wordsOf(sql`m.body`)}) @@
  regexp_replace(plainto_tsquery('simple', ${wordsOf(sql`${text}::text`)})::text, '''( |$)', ''':*\\1', 'g')::tsquery`;

const CURRENT = sql`"Case" c JOIN "CaseVersion" v ON v."caseId" = c.id AND v.number = c."versionCount"`;

/** Names are few for each case, however long its history, and are matched anywhere in a word. */
function sources(text: string, inTeams: Sql): Record<SearchKind, Sql> {
  const ofCase = (from: Sql, name: Sql, revisionId = sql`NULL::uuid`) => sql`
    SELECT DISTINCT NULL::uuid AS id, c.id AS "caseId", ${revisionId} AS "revisionId", ${name} AS text, c."updatedAt" AS time
    FROM ${from} WHERE ${allOf([inTeams, ...text.split(/\s+/).map((word) => contains(name, word))])}`;
  return {
    CASE: ofCase(sql`"Case" c`, sql`c.name`),
    SOURCE: ofCase(CURRENT, sql`v.source`),
    STREAM: ofCase(
      sql`${CURRENT} JOIN "Period" d ON d."caseVersionId" = v.id CROSS JOIN LATERAL (
        SELECT name FROM "Stream" WHERE "periodId" = d.id UNION ALL SELECT name FROM "Utility" WHERE "periodId" = d.id) s`,
      sql`s.name`,
    ),
    EXCHANGER: ofCase(
      sql`"Case" c JOIN "ExchangerTag" g ON g."caseId" = c.id`,
      sql`g.name`,
      sql`g."revisionId"`,
    ),
    // The thread stands in for its case, whose team it repeats.
    COMMENT: sql`SELECT m.id, c."caseId", c."revisionId", m.body AS text, m."createdAt" AS time
      FROM "Comment" m JOIN "Thread" c ON c.id = m."threadId" WHERE ${inTeams} AND ${commentHas(text)}`,
  };
}

/** Longer than any time since 1970, so that the kind decides before the time does */
const SECONDS_A_KIND = 1e11;

/** By kind, and within a kind the latest first. */
export async function listHits(context: Context, args: SearchArgs) {
  const { text } = parseShape(searchShape, { text: args.text });
  const team = sql`c."teamId"`;
  const inTeams = allOf([await inVisibleTeam(context, team), refersTo(team, 'Team', args.teamId)]);
  const parts = Object.entries(sources(text, inTeams)).map(([kind, source], at) => {
    const word = Prisma.raw(`'${kind}'::text`);
    return sql`SELECT coalesce(id, md5(${word} || "caseId" || text)::uuid) AS id, ${word} AS kind, "caseId", "revisionId", text,
      date_part('epoch', time) - ${at * SECONDS_A_KIND}::float8 AS rank FROM (${source}) found`;
  });
  const userId = viewerId(context);
  return paginate<SearchHitType>(context, args, {
    from: sql`(${Prisma.join(parts, ' UNION ALL ')}) t`,
    parent: [sql`${userId}::uuid`, userId],
    where: [given(args.kinds, (any) => isOneOf(sql`t.kind`, any))],
    sortBy: { column: sql`t.rank`, type: 'float8' },
    direction: 'DESC',
  });
}
