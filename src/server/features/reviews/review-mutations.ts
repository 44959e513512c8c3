import { Ctx, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Input } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import { CaseType } from '../cases/case-types.js';
import { setBaseline } from './baseline.js';
import { requestReview } from './request-review.js';
import {
  CaseBaselineSetInput,
  ReviewCloseInput,
  ReviewMarkSeenInput,
  ReviewMoveInput,
  ReviewReopenInput,
  ReviewRequestInput,
  ReviewSubmitInput,
  ReviewUpdateInput,
} from './review-inputs.js';
import { ReviewType } from './review-types.js';
import { markReviewSeen, submitReview } from './submit-review.js';
import { closeReview, moveReview, reopenReview, updateReview } from './update-review.js';

const reviewPayload = (mutation: string) =>
  payloadType(mutation, { review: [() => ReviewType, 'The review as it now stands.'] });

const RequestPayload = reviewPayload('reviewRequest');
const SubmitPayload = reviewPayload('reviewSubmit');
const UpdatePayload = reviewPayload('reviewUpdate');
const MovePayload = reviewPayload('reviewMove');
const MarkSeenPayload = reviewPayload('reviewMarkSeen');
const ClosePayload = reviewPayload('reviewClose');
const ReopenPayload = reviewPayload('reviewReopen');
const BaselinePayload = payloadType('caseBaselineSet', {
  case: [() => CaseType, 'The case with its new baseline.'],
});

@Resolver()
export class ReviewMutations {
  @Mutation(() => RequestPayload, { description: 'Asks named members to review a revision.' })
  async reviewRequest(@Input(() => ReviewRequestInput) input: ReviewRequestInput, @Ctx() context: Context) {
    return { review: await requestReview(context, input) };
  }

  @Mutation(() => SubmitPayload, { description: 'Approves a revision, requests changes to it, or comments.' })
  async reviewSubmit(@Input(() => ReviewSubmitInput) input: ReviewSubmitInput, @Ctx() context: Context) {
    return { review: await submitReview(context, input) };
  }

  @Mutation(() => UpdatePayload, { description: "Changes a review's text or its reviewers." })
  async reviewUpdate(@Input(() => ReviewUpdateInput) input: ReviewUpdateInput, @Ctx() context: Context) {
    return { review: await updateReview(context, input) };
  }

  @Mutation(() => MovePayload, {
    description: 'Moves a review to a newer revision. Approvals become stale; requests for changes stand.',
  })
  async reviewMove(@Input(() => ReviewMoveInput) input: ReviewMoveInput, @Ctx() context: Context) {
    return { review: await moveReview(context, input) };
  }

  @Mutation(() => MarkSeenPayload, {
    description:
      'Notes how far you have looked, without a verdict. It does nothing unless you are a reviewer.',
  })
  async reviewMarkSeen(
    @Input(() => ReviewMarkSeenInput) input: ReviewMarkSeenInput,
    @Ctx() context: Context,
  ) {
    return { review: await markReviewSeen(context, input) };
  }

  @Mutation(() => ClosePayload, { description: 'Withdraws a review. Its approvals then count for nothing.' })
  async reviewClose(@Input(() => ReviewCloseInput) input: ReviewCloseInput, @Ctx() context: Context) {
    return { review: await closeReview(context, input.reviewId) };
  }

  @Mutation(() => ReopenPayload, { description: 'Opens a withdrawn review again, with its verdicts.' })
  async reviewReopen(@Input(() => ReviewReopenInput) input: ReviewReopenInput, @Ctx() context: Context) {
    return { review: await reopenReview(context, input.reviewId) };
  }

  @Mutation(() => BaselinePayload, {
    description: "Makes an approved revision its case's baseline, and closes its review.",
  })
  async caseBaselineSet(
    @Input(() => CaseBaselineSetInput) input: CaseBaselineSetInput,
    @Ctx() context: Context,
  ) {
    return { case: await setBaseline(context, input) };
  }
}
