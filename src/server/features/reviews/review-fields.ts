import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { PageArgs } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { IdArg } from '../../graphql/fields.js';
import { BY_CREATION, BY_NUMBER, paginate, sql } from '../../graphql/paginate.js';
import { viewerId } from '../../graphql/permissions.js';
import type { Review, ReviewSubmission, Revision } from '../../platform/database/generated/client.js';
import { loadUser } from '../accounts/load-user.js';
import { UserType } from '../accounts/user-types.js';
import { canWriteTo } from '../cases/can-write.js';
import { CaseType } from '../cases/case-types.js';
import { loadCaseRow } from '../cases/load-case.js';
import { diffRevisions } from '../diffs/build-diffs.js';
import { RevisionDiffType } from '../diffs/diff-types.js';
import { loadRevision } from '../revisions/load-revision.js';
import { RevisionConnection, RevisionType } from '../revisions/network-types.js';
import { listReviews, reviewList, type ReviewListArgs } from './list-reviews.js';
import { loadReviewers, reviewNode } from './load-review.js';
import { ReviewConnection, ReviewerType, ReviewSubmissionConnection, ReviewType } from './review-types.js';
import { objectionToDeciding } from './submit-review.js';

async function baselineOf(context: Context, review: Review): Promise<Revision | null> {
  const { baselineRevisionId } = review.closedAt ? review : await loadCaseRow(context, review.caseId);
  return loadRevision.orNull(context, baselineRevisionId);
}

@Resolver(() => ReviewType)
export class ReviewFields {
  @Query(() => ReviewType, { nullable: true, description: 'A review by its id; null if you may not see it.' })
  review(@IdArg() id: string, @Ctx() context: Context) {
    return reviewNode.find(context, id);
  }

  @Query(() => ReviewConnection, { name: 'reviews', description: 'The reviews of all your teams.' })
  ownReviews(@Args(() => reviewList.type) args: ReviewListArgs, @Ctx() context: Context) {
    return listReviews(context, 'member', viewerId(context), args);
  }

  @FieldResolver(() => CaseType, { description: 'The case that it belongs to.' })
  case(@Root() review: Review, @Ctx() context: Context) {
    return loadCaseRow(context, review.caseId);
  }

  @FieldResolver(() => RevisionType, { description: 'The revision that it is on.' })
  revision(@Root() review: Review, @Ctx() context: Context) {
    return loadRevision(context, review.revisionId);
  }

  @FieldResolver(() => RevisionConnection, {
    description: 'Every revision that it has been on, oldest first.',
  })
  revisions(@Root() review: Review, @Args(() => PageArgs) args: PageArgs, @Ctx() context: Context) {
    return paginate<Revision>(context, args, {
      from: sql`"Revision" t JOIN "ReviewRound" o ON o."revisionId" = t.id`,
      parent: [sql`o."reviewId"`, review.id],
      sortBy: BY_NUMBER,
      direction: 'ASC',
    });
  }

  @FieldResolver(() => UserType, { description: 'Who requested it.' })
  author(@Root() review: Review, @Ctx() context: Context) {
    return loadUser(context, review.authorId);
  }

  @FieldResolver(() => Boolean, {
    description: 'False once it was closed, or its revision made the baseline.',
  })
  isOpen(@Root() review: Review) {
    return !review.closedAt;
  }

  @FieldResolver(() => [ReviewerType], { description: 'Who was asked, and where each stands.' })
  reviewers(@Root() review: Review, @Ctx() context: Context) {
    return loadReviewers(context, review.id);
  }

  @FieldResolver(() => ReviewSubmissionConnection, { description: 'Every verdict given, oldest first.' })
  submissions(@Root() review: Review, @Args(() => PageArgs) args: PageArgs, @Ctx() context: Context) {
    return paginate<ReviewSubmission>(context, args, {
      from: sql`"ReviewSubmission" t`,
      parent: [sql`t."reviewId"`, review.id],
      sortBy: BY_CREATION,
      direction: 'ASC',
    });
  }

  @FieldResolver(() => RevisionType, {
    nullable: true,
    description: "The case's baseline; for a closed review, the one that the case had until then.",
  })
  baseline(@Root() review: Review, @Ctx() context: Context) {
    return baselineOf(context, review);
  }

  @FieldResolver(() => RevisionDiffType, {
    nullable: true,
    description: 'From `baseline` to its revision; null where there is no baseline.',
  })
  async diffFromBaseline(@Root() review: Review, @Ctx() context: Context) {
    const baseline = await baselineOf(context, review);
    return baseline && diffRevisions(context, baseline.id, review.revisionId);
  }

  @FieldResolver(() => ReviewerType, { nullable: true, description: 'You, if it names you as a reviewer.' })
  async viewerReviewer(@Root() review: Review, @Ctx() context: Context) {
    return (await loadReviewers(context, review.id)).find(({ userId }) => userId === viewerId(context));
  }

  @FieldResolver(() => Boolean, { description: 'Whether you may approve it or request changes now.' })
  async viewerCanApprove(@Root() review: Review, @Ctx() context: Context) {
    const [reviewers, revision] = await Promise.all([
      loadReviewers(context, review.id),
      loadRevision(context, review.revisionId),
    ]);
    const objection = objectionToDeciding(viewerId(context), [review.authorId, revision.authorId], reviewers);
    return !review.closedAt && !objection && canWriteTo(context, review.caseId, 'review');
  }

  @FieldResolver(() => Boolean, { description: 'Whether you may submit the verdict COMMENT now.' })
  viewerCanComment(@Root() review: Review, @Ctx() context: Context) {
    return !review.closedAt && canWriteTo(context, review.caseId, 'review');
  }

  @FieldResolver(() => Boolean, {
    description:
      'Whether you may edit, move, close or reopen it, and make its revision the baseline once approved.',
  })
  viewerCanManage(@Root() review: Review, @Ctx() context: Context) {
    const isFinal = review.closedAt !== null && review.status === 'APPROVED';
    return !isFinal && canWriteTo(context, review.caseId, 'design');
  }
}
