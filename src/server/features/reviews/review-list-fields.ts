import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import type { Case, Revision, Team } from '../../platform/database/generated/client.js';
import { CaseType } from '../cases/case-types.js';
import { RevisionType } from '../revisions/network-types.js';
import { TeamType } from '../teams/team-types.js';
import { decidingReview } from './baseline.js';
import { listReviews, reviewList, type ReviewListArgs } from './list-reviews.js';
import { loadReviewsOn } from './load-review.js';
import { ReviewConnection, ReviewType } from './review-types.js';

@Resolver(() => TeamType)
export class TeamReviews {
  @FieldResolver(() => ReviewConnection, { description: 'The reviews of all its cases.' })
  reviews(@Root() team: Team, @Args(() => reviewList.type) args: ReviewListArgs, @Ctx() context: Context) {
    return listReviews(context, 'team', team.id, args);
  }
}

@Resolver(() => CaseType)
export class CaseReviews {
  @FieldResolver(() => ReviewConnection, { description: 'The reviews of its revisions.' })
  reviews(
    @Root() heatCase: Case,
    @Args(() => reviewList.type) args: ReviewListArgs,
    @Ctx() context: Context,
  ) {
    return listReviews(context, 'case', heatCase.id, args);
  }
}

@Resolver(() => RevisionType)
export class RevisionReviews {
  @FieldResolver(() => ReviewConnection, { description: 'The reviews that are on it, or have been.' })
  reviews(
    @Root() revision: Revision,
    @Args(() => reviewList.type) args: ReviewListArgs,
    @Ctx() context: Context,
  ) {
    return listReviews(context, 'revision', revision.id, args);
  }

  @FieldResolver(() => ReviewType, {
    nullable: true,
    description: 'The review that speaks for it: the open one, or else one that made it the baseline.',
  })
  async currentReview(@Root() revision: Revision, @Ctx() context: Context) {
    return decidingReview(await loadReviewsOn(context, revision.id));
  }
}
