import { z } from 'zod';
import { parseShape, textShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { viewerId } from '../../graphql/permissions.js';
import { userError } from '../../graphql/user-error.js';
import type { Review, Verdict } from '../../platform/database/generated/client.js';
import { revisionNode } from '../revisions/load-revision.js';
import { mentionedIn } from '../teams/mentions.js';
import { reviewNode } from './load-review.js';
import type { ReviewMarkSeenInput, ReviewSubmitInput } from './review-inputs.js';
import {
  MAX_BODY_LENGTH,
  requireOnRevision,
  requireOpen,
  writeReview,
  type ReviewEvent,
} from './write-review.js';

const bodyShape = z.object({ body: textShape(MAX_BODY_LENGTH).trim().optional() });

const EVENTS: Record<Verdict, ReviewEvent> = {
  APPROVE: { kind: 'REVIEW_APPROVED', verb: 'approved' },
  REQUEST_CHANGES: { kind: 'REVIEW_CHANGES_REQUESTED', verb: 'requested changes in' },
  COMMENT: { kind: 'REVIEW_COMMENTED', verb: 'commented on' },
};

/** Why a member may not approve or request changes; null where they may. */
export function objectionToDeciding(
  userId: string,
  authorIds: (string | null)[],
  reviewers: { userId: string }[],
) {
  if (authorIds.includes(userId)) return 'Nobody approves or blocks their own work. You can comment.';
  if (reviewers.some((reviewer) => reviewer.userId === userId)) return null;
  return 'Only a reviewer whom the review names may approve or request changes. You can comment.';
}

export function submitReview(context: Context, input: ReviewSubmitInput): Promise<Review> {
  return writeReview(context, input.reviewId, 'review', async (tx, review) => {
    const { verdict } = input;
    const userId = viewerId(context);
    const isDecision = verdict !== 'COMMENT';
    const authors = [review.authorId, review.revision.authorId];
    const objection = objectionToDeciding(userId, authors, review.reviewers);
    if (isDecision && objection) throw userError('FORBIDDEN', objection, ['verdict']);
    const { body } = parseShape(bodyShape, input);
    requireOpen(review);
    requireOnRevision(review, input.revisionId, ['revisionId']);

    const { id: reviewId, revisionId } = review;
    const { id } = await tx.reviewSubmission.create({
      data: { reviewId, revisionId, authorId: userId, verdict, body },
    });
    await tx.reviewer.updateMany({
      where: { reviewId, userId },
      data: { lastSeenRevisionId: revisionId, ...(isDecision && { decisionId: id }) },
    });
    const MENTION = await mentionedIn(tx, review.teamId, body);
    const notices = isDecision ? { REVIEW_DECIDED: authors, MENTION } : { MENTION, REPLY: authors };
    return { ...EVENTS[verdict], detail: `, on revision ${review.revision.number}`, notices };
  });
}

export async function markReviewSeen(context: Context, input: ReviewMarkSeenInput): Promise<Review> {
  const review = await reviewNode.require(context, input.reviewId, 'review', ['reviewId']);
  const revision = await revisionNode.require(context, input.revisionId, 'view', ['revisionId']);
  const [reviewId, revisionId] = [review.id, revision.id];
  if (!(await context.db.reviewRound.count({ where: { reviewId, revisionId } }))) {
    throw userError('INVALID', `Review ${review.number} was never on this revision.`, ['revisionId']);
  }
  await context.db.reviewer.updateMany({
    where: {
      reviewId,
      userId: viewerId(context),
      // A look at an older revision does not undo one at a newer.
      OR: [{ lastSeenRevisionId: null }, { lastSeenRevision: { number: { lt: revision.number } } }],
    },
    data: { lastSeenRevisionId: revisionId },
  });
  return review;
}
