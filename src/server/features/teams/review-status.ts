import { rolesThatMay } from '../../graphql/permissions.js';
import type { Transaction } from '../../platform/database/client.js';
import type { Prisma } from '../../platform/database/generated/client.js';
import { lockTeam } from './load-team.js';
import { openStatus, reviewerState } from './review-rules.js';

/**
 * Works out the stored status of a team's open reviews again. Call it in the transaction that changes
 * the team's members, their roles or the approvals that it needs. Every write to a review holds the
 * team's lock too, so that no verdict is counted by an outdated rule.
 */
export async function refreshOpenReviews(
  tx: Transaction,
  teamId: string,
  only: Prisma.ReviewWhereInput = {},
): Promise<void> {
  await lockTeam(tx, teamId);
  const reviews = await tx.review.findMany({
    where: { ...only, teamId, closedAt: null },
    include: { revision: { select: { authorId: true } }, reviewers: { include: { decision: true } } },
  });
  if (!reviews.length) return;
  const team = await tx.team.findUniqueOrThrow({
    where: { id: teamId },
    include: { memberships: { where: { role: { in: rolesThatMay('review') } } } },
  });
  const mayReview = new Set(team.memberships.map(({ userId }) => userId));
  for (const review of reviews) {
    const reviewers = review.reviewers.map((stored) => {
      const isEligible = mayReview.has(stored.userId) && stored.userId !== review.revision.authorId;
      const state = reviewerState(isEligible, stored.decision, review.revisionId);
      return { stored, state, isAwaited: isEligible && stored.decision?.revisionId !== review.revisionId };
    });
    for (const { stored, ...data } of reviewers) {
      if (data.state === stored.state && data.isAwaited === stored.isAwaited) continue;
      await tx.reviewer.update({ where: { id: stored.id }, data });
    }
    const states = reviewers.map(({ state }) => state);
    await tx.review.update({ where: { id: review.id }, data: openStatus(states, team.requiredApprovals) });
  }
}
