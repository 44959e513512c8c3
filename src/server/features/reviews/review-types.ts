import { Int, ObjectType } from 'type-graphql';
import { connectionType } from '../../graphql/connection.js';
import { enumType, Has, MayHave } from '../../graphql/fields.js';
import { Node } from '../../graphql/node.js';
import type { ReviewerState, ReviewStatus, Verdict } from '../../platform/database/generated/enums.js';

export const ReviewStatusEnum = enumType('ReviewStatus', 'Where a review stands.', {
  PENDING: ['PENDING', 'Open, with fewer approvals of its revision than the team needs.'],
  CHANGES_REQUESTED: ['CHANGES_REQUESTED', 'Open, and blocked by a reviewer, however many others approve.'],
  APPROVED: ['APPROVED', 'Its revision can become the baseline. Doing so closes it with this status.'],
  CLOSED: ['CLOSED', 'Closed without its revision becoming the baseline.'],
});

export const VerdictEnum = enumType('Verdict', 'What a member says of a revision.', {
  APPROVE: ['APPROVE', 'It may be built. This holds for the stated revision only.'],
  REQUEST_CHANGES: [
    'REQUEST_CHANGES',
    'It may not. This blocks the review until the same reviewer approves.',
  ],
  COMMENT: ['COMMENT', 'A remark, which leaves an earlier verdict standing.'],
});

const ReviewerStateEnum = enumType('ReviewerState', "What a reviewer's verdict counts for.", {
  PENDING: ['PENDING', 'They have neither approved nor requested changes.'],
  APPROVED: ['APPROVED', 'They approved the revision that the review is on.'],
  STALE: ['STALE', 'They approved an earlier revision, which no longer counts.'],
  CHANGES_REQUESTED: ['CHANGES_REQUESTED', 'They block the review.'],
  INELIGIBLE: ['INELIGIBLE', 'They made the revision, left the team or became a viewer, and do not count.'],
});

@ObjectType('Review', { implements: Node, description: 'A request to sign off a revision of a case.' })
export class ReviewType {
  @Has(() => Int, 'From 1 within its case.') number!: number;
  @Has(() => String, 'What is proposed, in a line.') title!: string;
  @Has(() => String, 'What the reviewers should know; may be empty.') description!: string;
  @Has(() => ReviewStatusEnum, 'Where it stands.') status!: ReviewStatus;
  @Has(() => Int, 'The approvals that count for the revision that it is on.') approvalCount!: number;
  @Has(() => Int, 'The approvals that the team needs, or needed when it closed.') requiredApprovals!: number;
  @Has(() => Date, 'When it was requested.') createdAt!: Date;
  @Has(() => Date, 'When it was last edited, moved, answered, closed or reopened.') updatedAt!: Date;
  @MayHave(() => Date, 'When it closed; null while it is open.') closedAt!: Date | null;
}

@ObjectType('Reviewer', { description: 'A member who was asked for a review.' })
export class ReviewerType {
  @Has(() => ReviewerStateEnum, 'What their verdict counts for.') state!: ReviewerState;
}

@ObjectType('ReviewSubmission', {
  implements: Node,
  description: 'One verdict on one revision. It never changes.',
})
export class ReviewSubmissionType {
  @Has(() => VerdictEnum, 'What was decided.') verdict!: Verdict;
  @Has(() => String, 'The reasons, as plain text; may be empty.') body!: string;
  @Has(() => Date, 'When it was submitted.') createdAt!: Date;
}

export const ReviewConnection = connectionType('Review', () => ReviewType);
export const ReviewSubmissionConnection = connectionType('ReviewSubmission', () => ReviewSubmissionType);
