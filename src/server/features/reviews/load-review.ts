import { listLoader, rowLoader } from '../../graphql/loader.js';
import { nodeLookup } from '../../graphql/node.js';

export const loadReview = rowLoader((db, ids) => db.review.findMany({ where: { id: { in: ids } } }));

export const reviewNode = nodeLookup('Review', loadReview, (review) => review.teamId);

export const loadReviewers = listLoader(
  (db, ids) => db.reviewer.findMany({ where: { reviewId: { in: ids } }, orderBy: { id: 'asc' } }),
  (reviewer) => reviewer.reviewId,
);

export const loadSubmission = rowLoader((db, ids) =>
  db.reviewSubmission.findMany({ where: { id: { in: ids } } }),
);

nodeLookup('ReviewSubmission', loadSubmission, async ({ reviewId }, reader) => {
  return (await loadReview(reader, reviewId)).teamId;
});

/** The reviews that are on a revision, newest first. */
export const loadReviewsOn = listLoader(
  (db, ids) => db.review.findMany({ where: { revisionId: { in: ids } }, orderBy: { number: 'desc' } }),
  (review) => review.revisionId,
);
