import { ReviewFields } from './review-fields.js';
import { CaseReviews, RevisionReviews, TeamReviews } from './review-list-fields.js';
import { ReviewMutations } from './review-mutations.js';
import { ReviewSubmissionFields, ReviewerFields } from './reviewer-fields.js';

export const reviewResolvers = [
  ReviewFields,
  TeamReviews,
  CaseReviews,
  RevisionReviews,
  ReviewMutations,
  ReviewerFields,
  ReviewSubmissionFields,
];
