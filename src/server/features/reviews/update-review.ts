import { parseShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { fromGlobalId } from '../../graphql/global-id.js';
import { can } from '../../graphql/permissions.js';
import { FaultList, userError } from '../../graphql/user-error.js';
import type { Review } from '../../platform/database/generated/client.js';
import { revisionNode } from '../revisions/load-revision.js';
import { mentionedIn } from '../teams/mentions.js';
import { chooseReviewers, listNames, MAX_REVIEWERS } from './choose-reviewers.js';
import type { ReviewMoveInput, ReviewUpdateInput } from './review-inputs.js';
import {
  requireNoOpenReview,
  requireOnRevision,
  requireOpen,
  reviewTextShape,
  writeReview,
  type LockedReview,
} from './write-review.js';

function reviewersToRemove(review: LockedReview, ids: string[], isOwner: boolean, faults: FaultList) {
  const found = ids.flatMap((id, at) => {
    const path = ['removeReviewerIds', at];
    const reviewer = review.reviewers.find(({ userId }) => userId === fromGlobalId('User', id));
    if (!reviewer) faults.add('NOT_FOUND', 'No reviewer of this review has this user id.', path);
    // A request for changes counts again when an ineligible reviewer becomes eligible.
    else if (reviewer.decision?.verdict === 'REQUEST_CHANGES' && !isOwner) {
      faults.add(
        'FORBIDDEN',
        `${reviewer.user.name} requests changes. Only an owner may overrule that.`,
        path,
      );
    }
    return reviewer ?? [];
  });
  return [...new Set(found)];
}

export function updateReview(context: Context, input: ReviewUpdateInput): Promise<Review> {
  return writeReview(context, input.reviewId, 'design', async (tx, review) => {
    requireOpen(review);
    const { id, teamId, reviewers } = review;
    const faults = new FaultList();
    const work = { teamId, requesterId: review.authorId, revisionAuthorId: review.revision.authorId };
    const asked = await chooseReviewers(tx, work, input.addReviewerIds ?? [], 'addReviewerIds', faults);
    const added = asked.filter((user) => !reviewers.some(({ userId }) => userId === user.id));
    const isOwner = await can(context, teamId, 'manage');
    const removed = reviewersToRemove(review, input.removeReviewerIds ?? [], isOwner, faults);
    const count = reviewers.length + added.length - removed.length;
    if (!count) faults.add('MISSING', 'A review needs at least one reviewer.', ['removeReviewerIds']);
    if (count > MAX_REVIEWERS) {
      faults.add('LIMIT_EXCEEDED', `A review takes at most ${MAX_REVIEWERS} reviewers.`, ['addReviewerIds']);
    }
    const [text] = faults.settle(faults.attempt([], () => parseShape(reviewTextShape, input)));

    await tx.reviewer.deleteMany({ where: { id: { in: removed.map((reviewer) => reviewer.id) } } });
    await tx.reviewer.createMany({ data: added.map((user) => ({ reviewId: id, userId: user.id })) });
    await tx.review.update({ where: { id }, data: text });
    const names = removed.map(({ user, state }) => ({
      name: state === 'CHANGES_REQUESTED' ? `${user.name} (who had requested changes)` : user.name,
    }));
    const detail = [
      added.length ? `, asking ${listNames(added)}` : '',
      removed.length ? `, removing ${listNames(names)}` : '',
    ].join('');
    const notices = {
      REVIEW_REQUESTED: added.map((user) => user.id),
      MENTION: await mentionedIn(tx, teamId, text.description, review.description),
    };
    return { kind: 'REVIEW_UPDATED', verb: 'edited', detail, notices };
  });
}

export async function moveReview(context: Context, input: ReviewMoveInput): Promise<Review> {
  const {
    id: revisionId,
    caseId,
    number,
  } = await revisionNode.require(context, input.revisionId, 'view', ['revisionId']);
  return writeReview(context, input.reviewId, 'design', async (tx, review) => {
    requireOpen(review);
    requireOnRevision(review, input.expectedRevisionId, ['expectedRevisionId']);
    const current = review.revision.number;
    if (caseId !== review.caseId || number <= current) {
      const message = `Choose a revision of "${review.case.name}" that is newer than revision ${current}.`;
      throw userError('INVALID', message, ['revisionId']);
    }
    await requireNoOpenReview(tx, revisionId, ['revisionId']);
    await tx.review.update({
      where: { id: review.id },
      data: { revisionId, rounds: { create: { revisionId } } },
    });
    return {
      kind: 'REVIEW_MOVED',
      verb: 'moved',
      detail: ` from revision ${current} to revision ${number}`,
      asksAgain: true,
    };
  });
}

export function closeReview(context: Context, reviewId: string): Promise<Review> {
  return writeReview(context, reviewId, 'design', async (tx, review) => {
    requireOpen(review);
    await tx.review.update({
      where: { id: review.id },
      data: { status: 'CLOSED', closedAt: new Date(), baselineRevisionId: review.case.baselineRevisionId },
    });
    return { kind: 'REVIEW_CLOSED', verb: 'closed' };
  });
}

export function reopenReview(context: Context, reviewId: string): Promise<Review> {
  return writeReview(
    context,
    reviewId,
    'design',
    async (tx, { id, number, status, closedAt, revisionId }) => {
      if (status !== 'CLOSED') {
        const reason = closedAt ? 'led to a baseline and is final' : 'is open already';
        throw userError('CONFLICT', `Review ${number} ${reason}.`, ['reviewId']);
      }
      await requireNoOpenReview(tx, revisionId, ['reviewId']);
      await tx.review.update({ where: { id }, data: { closedAt: null, baselineRevisionId: null } });
      return { kind: 'REVIEW_REOPENED', verb: 'reopened', asksAgain: true };
    },
  );
}
