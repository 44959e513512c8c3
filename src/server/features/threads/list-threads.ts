import { ArgsType, InputType } from 'type-graphql';
import { PageArgs } from '../../graphql/connection.js';
import { MayHave } from '../../graphql/fields.js';
import type { Reader } from '../../graphql/loader.js';
import { BY_CREATION, given, isOneOf, paginate, sql, type Sql } from '../../graphql/paginate.js';
import type { Thread, ThreadAnchor } from '../../platform/database/generated/client.js';
import { ThreadAnchorEnum } from './thread-types.js';

@InputType({ description: 'Which threads to list. All conditions given must hold.' })
export class ThreadFilter {
  @MayHave(() => Boolean, 'Resolved ones, or unresolved ones.') isResolved?: boolean | null;
  @MayHave(() => [ThreadAnchorEnum], 'Any of these anchors.') anchors?: ThreadAnchor[] | null;
  @MayHave(() => String, 'About the stream or utility of this name.') streamName?: string | null;
}

@ArgsType()
export class ThreadListArgs extends PageArgs {
  @MayHave(() => ThreadFilter, 'Which threads to list.') filter?: ThreadFilter | null;
}

/** A thread's row, with the revision from which it is seen. */
export type PlacedThread = Thread & { seenFromId: string };

const hasItsExchanger = (revisionId: Sql): Sql => sql`EXISTS (
  SELECT FROM "Exchanger" own JOIN "Exchanger" same ON same.identity = own.identity
  WHERE own.id = h."exchangerId" AND same."revisionId" = ${revisionId})`;

/** The revision from which `seen` has its exchangers' identities */
const PREDECESSOR = sql`coalesce(seen."parentId",
  (SELECT id FROM "Revision" WHERE "caseId" = seen."caseId" AND number = seen.number - 1))`;

/** The revision that removes an exchanger still shows its threads, so that they do not vanish unanswered. */
const REACHES_SEEN = sql`origin.id = seen.id OR origin.number < seen.number
  AND (${hasItsExchanger(sql`seen.id`)} OR ${hasItsExchanger(PREDECESSOR)})`;

const placed = (listId: Sql, join: Sql): Sql => sql`(
  SELECT h.*, seen.id AS "seenFromId", ${listId} AS "listId" FROM "Thread" h
  JOIN "Revision" origin ON origin.id = h."revisionId"
  JOIN "Revision" seen ON seen."caseId" = h."caseId" ${join}) t`;

const SOURCES = {
  case: sql`(SELECT *, "caseId" AS "listId" FROM "Thread") t`,
  revision: placed(sql`seen.id`, sql`WHERE ${REACHES_SEEN}`),
  exchanger: placed(
    sql`here.id`,
    sql`JOIN "Exchanger" own ON own.id = h."exchangerId"
        JOIN "Exchanger" here ON here."revisionId" = seen.id AND here.identity = own.identity
        WHERE origin.number <= seen.number`,
  ),
  review: placed(
    sql`w.id`,
    sql`JOIN "Review" w ON w."revisionId" = seen.id WHERE ${REACHES_SEEN} OR EXISTS (
          SELECT FROM "ReviewRound" o WHERE o."reviewId" = w.id AND o."revisionId" = origin.id)`,
  ),
};

export const threadConditions = ({ isResolved, anchors, streamName }: ThreadFilter) => [
  given(isResolved, (resolved) => (resolved ? sql`t."resolvedAt" IS NOT NULL` : sql`t."resolvedAt" IS NULL`)),
  given(anchors, (any) => isOneOf(sql`t.anchor`, any)),
  given(streamName, (name) => sql`t."streamName" = ${name}`),
];

/** Oldest first. All but a case's own list give `PlacedThread` rows. */
export function listThreads(reader: Reader, scope: keyof typeof SOURCES, id: string, args: ThreadListArgs) {
  return paginate<Thread>(reader, args, {
    from: SOURCES[scope],
    parent: [sql`t."listId"`, id],
    where: threadConditions(args.filter ?? {}),
    sortBy: BY_CREATION,
    direction: 'ASC',
  });
}
