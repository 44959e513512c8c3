import { ArgsType, ID, InputType } from 'type-graphql';
import type { Review, ReviewStatus } from '../database/generated/client.js';
import { DirectionEnum, PageArgs, type Direction } from '../graphql/connection.js';
import type { Context } from '../graphql/context.js';
import { enumType, MayHave } from '../graphql/fields.js';
import { fromGlobalId } from '../graphql/global-id.js';
import {
  BY_CREATION,
  contains,
  given,
  isOneOf,
  paginate,
  sql,
  type SortKey,
  type Sql,
} from '../graphql/paginate.js';
import { viewerId } from '../graphql/permissions.js';
import { ReviewStatusEnum } from './types.js';

const ORDERS = {
  CREATED_AT: BY_CREATION,
  UPDATED_AT: { column: sql`t."updatedAt"`, type: 'timestamptz' },
} satisfies Record<string, SortKey>;

const ReviewOrderEnum = enumType('ReviewOrder', 'What a list of reviews is sorted by.', {
  CREATED_AT: ['CREATED_AT', 'When it was requested.'],
  UPDATED_AT: ['UPDATED_AT', 'When it last changed.'],
});

@InputType({ description: 'Which reviews to list. All conditions given must hold.' })
class ReviewFilter {
  @MayHave(() => [ReviewStatusEnum], 'Any of these statuses.') statuses?: ReviewStatus[] | null;
  @MayHave(() => Boolean, 'Open ones, or closed ones.') isOpen?: boolean | null;
  @MayHave(
    () => Boolean,
    'Open ones that name you and lack your verdict on their revision, in cases not archived.',
  )
  waitingForMe?: boolean | null;
  @MayHave(() => ID, 'Requested by this user.') authorId?: string | null;
  @MayHave(() => ID, 'Naming this user as a reviewer.') reviewerId?: string | null;
  @MayHave(() => String, 'Part of the title, in any letter case.') search?: string | null;
}

@ArgsType()
export class ReviewListArgs extends PageArgs {
  @MayHave(() => ReviewFilter, 'Which reviews to list.') filter?: ReviewFilter | null;
  @MayHave(() => ReviewOrderEnum, 'By default UPDATED_AT.') orderBy?: keyof typeof ORDERS | null;
  @MayHave(() => DirectionEnum, 'By default DESC.') direction?: Direction | null;
}

const SCOPES = {
  team: { from: sql`"Review" t`, column: sql`t."teamId"` },
  case: { from: sql`"Review" t`, column: sql`t."caseId"` },
  revision: {
    from: sql`"Review" t JOIN "ReviewRound" o ON o."reviewId" = t.id`,
    column: sql`o."revisionId"`,
  },
  member: { from: sql`"Review" t JOIN "Membership" m ON m."teamId" = t."teamId"`, column: sql`m."userId"` },
};

const names = (userId: string | null, condition = sql`true`): Sql =>
  sql`EXISTS (SELECT FROM "Reviewer" r WHERE r."reviewId" = t.id AND r."userId" = ${userId}::uuid AND ${condition})`;

const awaits = (userId: string): Sql => sql`t."closedAt" IS NULL AND ${names(userId, sql`r."isAwaited"`)}
  AND EXISTS (SELECT FROM "Case" c WHERE c.id = t."caseId" AND c."archivedAt" IS NULL)`;

export function listReviews(context: Context, scope: keyof typeof SCOPES, id: string, args: ReviewListArgs) {
  const { statuses, isOpen, waitingForMe, authorId, reviewerId, search } = args.filter ?? {};
  return paginate<Review>(context, args, {
    from: SCOPES[scope].from,
    parent: [SCOPES[scope].column, id],
    where: [
      given(statuses, (any) => isOneOf(sql`t.status`, any)),
      given(isOpen, (open) => sql`(t."closedAt" IS NULL) = ${open}`),
      given(waitingForMe, (waits) => sql`${waits ? sql`` : sql`NOT`} (${awaits(viewerId(context))})`),
      given(authorId, (user) => sql`t."authorId" = ${fromGlobalId('User', user)}::uuid`),
      given(reviewerId, (user) => names(fromGlobalId('User', user))),
      given(search, (text) => contains(sql`t.title`, text)),
    ],
    sortBy: ORDERS[args.orderBy ?? 'UPDATED_AT'],
    direction: args.direction ?? 'DESC',
  });
}
