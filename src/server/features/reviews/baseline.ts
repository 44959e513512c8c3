import type { Context } from '../../graphql/context.js';
import { toGlobalId } from '../../graphql/global-id.js';
import { viewerId } from '../../graphql/permissions.js';
import { userError, type UserError } from '../../graphql/user-error.js';
import type { Case, Review, Revision } from '../../platform/database/generated/client.js';
import { recordActivity } from '../../platform/record-activity.js';
import { loadCaseRow } from '../cases/load-case.js';
import { requireWritable } from '../cases/lock-case.js';
import { revisionNode } from '../revisions/load-revision.js';
import { lockTeam } from '../teams/load-team.js';
import type { CaseBaselineSetInput } from './review-inputs.js';

function notApproved(revision: Revision, open: Review | undefined): UserError {
  const reason = !open
    ? 'Request a review of it first.'
    : open.status === 'CHANGES_REQUESTED'
      ? `A reviewer requests changes in review ${open.number}.`
      : `Review ${open.number} has ${open.approvalCount} of ${open.requiredApprovals} approvals.`;
  return userError('INVALID', `Revision ${revision.number} is not approved. ${reason}`, ['revisionId']);
}

/** Of a revision's reviews, the one that speaks for it: the open one, or else one that made it a baseline. */
export function decidingReview(reviews: Review[]): Review | undefined {
  return reviews.find(({ closedAt }) => !closedAt) ?? reviews.find(({ status }) => status === 'APPROVED');
}

export async function setBaseline(context: Context, input: CaseBaselineSetInput): Promise<Case> {
  const revision = await revisionNode.require(context, input.revisionId, 'design', ['revisionId']);
  const { id: revisionId, caseId } = revision;
  const { teamId } = await loadCaseRow(context, caseId);

  return context.db.$transaction(async (tx) => {
    await lockTeam(tx, teamId);
    const heatCase = await tx.case.findUniqueOrThrow({
      where: { id: caseId },
      include: { baselineRevision: true },
    });
    requireWritable(heatCase);
    const review = decidingReview(await tx.review.findMany({ where: { revisionId } }));
    if (review?.status !== 'APPROVED') throw notApproved(revision, review);
    const former = heatCase.baselineRevision;
    if ((input.expectedBaselineId ?? null) !== (former && toGlobalId('Revision', former.id))) {
      const message = former
        ? `The baseline is revision ${former.number}. Name it as the one to replace.`
        : 'The case has no baseline to replace.';
      throw userError('CONFLICT', message, ['expectedBaselineId']);
    }

    const now = new Date();
    await tx.review.updateMany({
      where: { id: review.id, closedAt: null },
      data: { closedAt: now, updatedAt: now, baselineRevisionId: former?.id },
    });
    const changed = await tx.case.update({ where: { id: caseId }, data: { baselineRevisionId: revisionId } });
    await recordActivity(tx, {
      teamId,
      caseId,
      revisionId,
      reviewId: review.id,
      actorId: viewerId(context),
      kind: 'BASELINE_SET',
      summary: `made revision ${revision.number} the baseline of "${heatCase.name}"`,
    });
    return changed;
  });
}
