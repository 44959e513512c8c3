import { z } from 'zod';
import type { Path } from '../../../engine/model/fault.js';
import { LIMITS } from '../../../engine/model/limits.js';
import { textShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { fromGlobalId } from '../../graphql/global-id.js';
import { viewerId, type Action } from '../../graphql/permissions.js';
import { userError } from '../../graphql/user-error.js';
import type { Transaction } from '../../platform/database/client.js';
import type { ActivityKind, Prisma, Review } from '../../platform/database/generated/client.js';
import type { Notices } from '../../platform/notify.js';
import { recordActivity } from '../../platform/record-activity.js';
import { requireWritable } from '../cases/lock-case.js';
import { lockTeam } from '../teams/load-team.js';
import { refreshOpenReviews } from '../teams/review-status.js';
import { reviewNode } from './load-review.js';

export const MAX_BODY_LENGTH = 10_000;

export const reviewTextShape = z.object({
  title: textShape(LIMITS.nameLength).trim().min(1).optional(),
  description: textShape(MAX_BODY_LENGTH).trim().optional(),
});

const WITH_PARTS = {
  case: true,
  revision: true,
  reviewers: { include: { user: true, decision: true } },
} as const;

export type LockedReview = Prisma.ReviewGetPayload<{ include: typeof WITH_PARTS }>;

/** What a write did, for the activity log. `verb` leads up to `review 3 of "Plant"`. */
export interface ReviewEvent {
  kind: ActivityKind;
  verb: string;
  detail?: string;
  notices?: Notices;
  /** Tells the reviewers whose verdict is missing after it. */
  asksAgain?: boolean;
}

/** Brings the review's status up to date after a write, and logs the write. */
export async function settleReview(tx: Transaction, actorId: string, reviewId: string, event: ReviewEvent) {
  const where = { id: reviewId };
  const review = await tx.review.update({ where, data: { updatedAt: new Date() }, include: { case: true } });
  const { teamId, caseId, revisionId, number } = review;
  await refreshOpenReviews(tx, teamId, where);
  const summary = `${event.verb} review ${number} of "${review.case.name}"${event.detail ?? ''}`;
  const awaited = event.asksAgain && (await tx.reviewer.findMany({ where: { reviewId, isAwaited: true } }));
  const { kind, notices = awaited ? { REVIEW_REQUESTED: awaited.map(({ userId }) => userId) } : {} } = event;
  await recordActivity(tx, { teamId, actorId, kind, summary, caseId, revisionId, reviewId, notices });
  return tx.review.findUniqueOrThrow({ where });
}

/** Runs `write` on the review as it stands once every earlier write has finished. */
export async function writeReview(
  context: Context,
  reviewId: string,
  action: Action,
  write: (tx: Transaction, review: LockedReview) => Promise<ReviewEvent>,
): Promise<Review> {
  const { id, teamId } = await reviewNode.require(context, reviewId, action, ['reviewId']);
  return context.db.$transaction(async (tx) => {
    await lockTeam(tx, teamId);
    const review = await tx.review.findUniqueOrThrow({ where: { id }, include: WITH_PARTS });
    requireWritable(review.case);
    return settleReview(tx, viewerId(context), id, await write(tx, review));
  });
}

export function requireOpen({ closedAt, number }: Review): void {
  if (closedAt) throw userError('CONFLICT', `Review ${number} is closed.`, ['reviewId']);
}

export function requireOnRevision(review: LockedReview, expectedId: string, path: Path): void {
  if (review.revisionId === fromGlobalId('Revision', expectedId)) return;
  const message = `Review ${review.number} is on revision ${review.revision.number}. Look at that one first.`;
  throw userError('CONFLICT', message, path);
}

/** One open review for each revision, so that a second cannot outvote the first. */
export async function requireNoOpenReview(tx: Transaction, revisionId: string, path: Path): Promise<void> {
  const open = await tx.review.findFirst({ where: { revisionId, closedAt: null } });
  if (open) throw userError('CONFLICT', `Review ${open.number} is already open on this revision.`, path);
}
