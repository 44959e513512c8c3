import { LIMITS } from '../../../engine/model/limits.js';
import { parseShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { viewerId } from '../../graphql/permissions.js';
import { FaultList } from '../../graphql/user-error.js';
import type { Review, Revision } from '../../platform/database/generated/client.js';
import { loadCaseRow } from '../cases/load-case.js';
import { requireWritable } from '../cases/lock-case.js';
import { revisionNode } from '../revisions/load-revision.js';
import { lockTeam } from '../teams/load-team.js';
import { mentionedIn } from '../teams/mentions.js';
import { chooseReviewers, listNames } from './choose-reviewers.js';
import type { ReviewRequestInput } from './review-inputs.js';
import { requireNoOpenReview, reviewTextShape, settleReview } from './write-review.js';

function defaultTitle({ message, number }: Revision): string {
  const [firstLine] = message.split('\n');
  return firstLine && firstLine.length <= LIMITS.nameLength ? firstLine : `Revision ${number}`;
}

export async function requestReview(context: Context, input: ReviewRequestInput): Promise<Review> {
  const revision = await revisionNode.require(context, input.revisionId, 'design', ['revisionId']);
  const { id: revisionId, caseId } = revision;
  const heatCase = await loadCaseRow(context, caseId);
  requireWritable(heatCase);
  const { teamId } = heatCase;
  const authorId = viewerId(context);

  return context.db.$transaction(async (tx) => {
    await lockTeam(tx, teamId);
    const faults = new FaultList();
    if (!input.reviewerIds.length) faults.add('MISSING', 'Name at least one reviewer.', ['reviewerIds']);
    const work = { teamId, requesterId: authorId, revisionAuthorId: revision.authorId };
    const users = await chooseReviewers(tx, work, input.reviewerIds, 'reviewerIds', faults);
    const [text] = faults.settle(faults.attempt([], () => parseShape(reviewTextShape, input)));
    await requireNoOpenReview(tx, revisionId, ['revisionId']);

    const { requiredApprovals } = await tx.team.findUniqueOrThrow({ where: { id: teamId } });
    const { id } = await tx.review.create({
      data: {
        teamId,
        caseId,
        revisionId,
        authorId,
        requiredApprovals,
        number: (await tx.review.count({ where: { caseId } })) + 1,
        title: text.title ?? defaultTitle(revision),
        description: text.description,
        rounds: { create: { revisionId } },
        reviewers: { createMany: { data: users.map((user) => ({ userId: user.id })) } },
      },
    });
    const detail = `, on revision ${revision.number}, from ${listNames(users)}`;
    const notices = {
      REVIEW_REQUESTED: users.map((user) => user.id),
      MENTION: await mentionedIn(tx, teamId, text.description),
    };
    return settleReview(tx, authorId, id, { kind: 'REVIEW_REQUESTED', verb: 'requested', detail, notices });
  });
}
