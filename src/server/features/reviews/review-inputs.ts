import { ID, InputType } from 'type-graphql';
import { Has, MayHave } from '../../graphql/fields.js';
import type { Verdict } from '../../platform/database/generated/enums.js';
import { VerdictEnum } from './review-types.js';

@InputType({ description: 'A review to request.' })
export class ReviewRequestInput {
  @Has(() => ID, 'The revision to review. It must have no open review.') revisionId!: string;
  @Has(() => [ID], 'The users to ask: members who may review, other than you and its author.')
  reviewerIds!: string[];
  @MayHave(() => String, "By default the revision's message.") title?: string | null;
  @MayHave(() => String, 'What the reviewers should know.') description?: string | null;
}

@InputType({ description: 'A verdict on a stated revision.' })
export class ReviewSubmitInput {
  @Has(() => ID, 'The review.') reviewId!: string;
  @Has(() => ID, 'The revision that you judged. CONFLICT if the review is on another.') revisionId!: string;
  @Has(() => VerdictEnum, 'Only a named reviewer may approve or request changes.') verdict!: Verdict;
  @MayHave(() => String, 'Your reasons, as plain text.') body?: string | null;
}

@InputType({ description: 'Changes to an open review. What is left out stays.' })
export class ReviewUpdateInput {
  @Has(() => ID, 'The review.') reviewId!: string;
  @MayHave(() => String, 'A new title.') title?: string | null;
  @MayHave(() => String, 'A new description.') description?: string | null;
  @MayHave(() => [ID], 'Users to ask as well.') addReviewerIds?: string[] | null;
  @MayHave(() => [ID], 'Users to ask no longer. Only an owner may remove one who requests changes.')
  removeReviewerIds?: string[] | null;
}

@InputType({ description: 'A newer revision for an open review.' })
export class ReviewMoveInput {
  @Has(() => ID, 'The review.') reviewId!: string;
  @Has(() => ID, 'The revision that you expect it to be on. CONFLICT if it is on another.')
  expectedRevisionId!: string;
  @Has(() => ID, 'A newer revision of the same case.') revisionId!: string;
}

@InputType({ description: 'A revision that you have looked at.' })
export class ReviewMarkSeenInput {
  @Has(() => ID, 'A review that names you.') reviewId!: string;
  @Has(() => ID, 'A revision that the review is or was on.') revisionId!: string;
}

@InputType({ description: 'A review to close.' })
export class ReviewCloseInput {
  @Has(() => ID, 'The review.') reviewId!: string;
}

@InputType({ description: 'A review to open again.' })
export class ReviewReopenInput {
  @Has(() => ID, 'A review with the status CLOSED.') reviewId!: string;
}

@InputType({ description: 'A new baseline for a case.' })
export class CaseBaselineSetInput {
  @Has(() => ID, 'An approved revision.') revisionId!: string;
  @MayHave(() => ID, 'The baseline that it replaces; null where there is none. CONFLICT if that is wrong.')
  expectedBaselineId?: string | null;
}
