import { Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import type { Reviewer, ReviewSubmission } from '../../platform/database/generated/client.js';
import { loadUser } from '../accounts/load-user.js';
import { UserType } from '../accounts/user-types.js';
import { diffRevisions } from '../diffs/build-diffs.js';
import { RevisionDiffType } from '../diffs/diff-types.js';
import { loadRevision } from '../revisions/load-revision.js';
import { RevisionType } from '../revisions/network-types.js';
import { loadReview, loadSubmission } from './load-review.js';
import { ReviewerType, ReviewSubmissionType, ReviewType } from './review-types.js';

@Resolver(() => ReviewerType)
export class ReviewerFields {
  @FieldResolver(() => UserType, { description: 'Who was asked.' })
  user(@Root() reviewer: Reviewer, @Ctx() context: Context) {
    return loadUser(context, reviewer.userId);
  }

  @FieldResolver(() => Boolean, {
    description: 'Whether the review is open and lacks their verdict on its revision.',
  })
  async isAwaited(@Root() reviewer: Reviewer, @Ctx() context: Context) {
    return reviewer.isAwaited && !(await loadReview(context, reviewer.reviewId)).closedAt;
  }

  @FieldResolver(() => ReviewSubmissionType, {
    nullable: true,
    description: 'Their latest approval or request for changes.',
  })
  decision(@Root() reviewer: Reviewer, @Ctx() context: Context) {
    return loadSubmission.orNull(context, reviewer.decisionId);
  }

  @FieldResolver(() => RevisionType, {
    nullable: true,
    description: 'The newest revision on which they gave any verdict, or which they marked as seen.',
  })
  lastSeenRevision(@Root() reviewer: Reviewer, @Ctx() context: Context) {
    return loadRevision.orNull(context, reviewer.lastSeenRevisionId);
  }

  @FieldResolver(() => RevisionDiffType, {
    nullable: true,
    description:
      "From `lastSeenRevision` to the review's revision; null if they have not looked or are up to date.",
  })
  async diffSinceLastLook(
    @Root() { reviewId, lastSeenRevisionId: seenId }: Reviewer,
    @Ctx() context: Context,
  ) {
    const { revisionId } = await loadReview(context, reviewId);
    return seenId && seenId !== revisionId ? diffRevisions(context, seenId, revisionId) : null;
  }
}

@Resolver(() => ReviewSubmissionType)
export class ReviewSubmissionFields {
  @FieldResolver(() => UserType, { description: 'Who gave it.' })
  author(@Root() submission: ReviewSubmission, @Ctx() context: Context) {
    return loadUser(context, submission.authorId);
  }

  @FieldResolver(() => ReviewType, { description: 'The review that it belongs to.' })
  review(@Root() submission: ReviewSubmission, @Ctx() context: Context) {
    return loadReview(context, submission.reviewId);
  }

  @FieldResolver(() => RevisionType, { description: 'The revision that it judges.' })
  revision(@Root() submission: ReviewSubmission, @Ctx() context: Context) {
    return loadRevision(context, submission.revisionId);
  }

  @FieldResolver(() => Boolean, { description: 'Whether the review has since moved to a newer revision.' })
  async isStale(@Root() submission: ReviewSubmission, @Ctx() context: Context) {
    return submission.revisionId !== (await loadReview(context, submission.reviewId)).revisionId;
  }
}
