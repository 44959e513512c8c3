import { ID, InputType } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { MayHave } from '../../graphql/fields.js';
import { fromGlobalId } from '../../graphql/global-id.js';
import { listArgs, refersTo, type ListArgs } from '../../graphql/list-args.js';
import { BY_CREATION, contains, given, isOneOf, paginate, sql, type Sql } from '../../graphql/paginate.js';
import { inVisibleTeam, viewerId } from '../../graphql/permissions.js';
import type { Review, ReviewStatus } from '../../platform/database/generated/client.js';
import { ReviewStatusEnum } from './review-types.js';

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

export const reviewList = listArgs('Review', ReviewFilter, {
  UPDATED_AT: [{ column: sql`t."updatedAt"`, type: 'timestamptz' }, 'When it last changed.'],
  CREATED_AT: [BY_CREATION, 'When it was requested.'],
});

export type ReviewListArgs = ListArgs<ReviewFilter>;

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

export async function listReviews(
  context: Context,
  scope: keyof typeof SCOPES,
  id: string,
  args: ReviewListArgs,
) {
  const { statuses, isOpen, waitingForMe, authorId, reviewerId, search } = args.filter ?? {};
  return paginate<Review>(context, args, {
    from: SCOPES[scope].from,
    parent: [SCOPES[scope].column, id],
    where: [
      scope === 'member' && (await inVisibleTeam(context, sql`t."teamId"`)),
      given(statuses, (any) => isOneOf(sql`t.status`, any)),
      given(isOpen, (open) => sql`(t."closedAt" IS NULL) = ${open}`),
      given(waitingForMe, (waits) => sql`${waits ? sql`` : sql`NOT`} (${awaits(viewerId(context))})`),
      refersTo(sql`t."authorId"`, 'User', authorId),
      given(reviewerId, (user) => names(fromGlobalId('User', user))),
      given(search, (text) => contains(sql`t.title`, text)),
    ],
    ...reviewList.order(args),
  });
}
