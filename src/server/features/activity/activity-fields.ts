import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import type { Activity, Case, Review, Team } from '../../platform/database/generated/client.js';
import { loadUser } from '../accounts/load-user.js';
import { UserType } from '../accounts/user-types.js';
import { CaseType, CaseVersionType } from '../cases/case-types.js';
import { loadCaseRow, loadVersionRow } from '../cases/load-case.js';
import { loadReview } from '../reviews/load-review.js';
import { ReviewType } from '../reviews/review-types.js';
import { loadRevision } from '../revisions/load-revision.js';
import { RevisionType } from '../revisions/network-types.js';
import { loadRun } from '../runs/load-run.js';
import { RunType } from '../runs/run-types.js';
import { TeamType } from '../teams/team-types.js';
import { loadThread } from '../threads/load-thread.js';
import { ThreadType } from '../threads/thread-types.js';
import { ActivityConnection, ActivityType } from './activity-types.js';
import { activityList, listActivity, type ActivityListArgs } from './list-activity.js';

@Resolver(() => ActivityType)
export class ActivityFields {
  @FieldResolver(() => UserType, { nullable: true, description: 'Who did it; null where the server did.' })
  actor(@Root() activity: Activity, @Ctx() context: Context) {
    return loadUser.orNull(context, activity.actorId);
  }

  @FieldResolver(() => CaseType, { nullable: true, description: 'The case that it concerns, if any.' })
  case(@Root() activity: Activity, @Ctx() context: Context) {
    return loadCaseRow.orNull(context, activity.caseId);
  }

  @FieldResolver(() => CaseVersionType, {
    nullable: true,
    description: 'The version that it concerns, if any.',
  })
  caseVersion(@Root() activity: Activity, @Ctx() context: Context) {
    return loadVersionRow.orNull(context, activity.caseVersionId);
  }

  @FieldResolver(() => RunType, { nullable: true, description: 'The run that it concerns, if any.' })
  run(@Root() activity: Activity, @Ctx() context: Context) {
    return loadRun.orNull(context, activity.runId);
  }

  @FieldResolver(() => RevisionType, {
    nullable: true,
    description: 'The revision that it concerns, if any.',
  })
  revision(@Root() activity: Activity, @Ctx() context: Context) {
    return loadRevision.orNull(context, activity.revisionId);
  }

  @FieldResolver(() => ReviewType, { nullable: true, description: 'The review that it concerns, if any.' })
  review(@Root() activity: Activity, @Ctx() context: Context) {
    return loadReview.orNull(context, activity.reviewId);
  }

  @FieldResolver(() => ThreadType, { nullable: true, description: 'The thread that it concerns, if any.' })
  thread(@Root() activity: Activity, @Ctx() context: Context) {
    return loadThread.orNull(context, activity.threadId);
  }
}

@Resolver(() => TeamType)
export class TeamActivity {
  @FieldResolver(() => ActivityConnection, { description: 'Who did what in the team.' })
  activity(
    @Root() team: Team,
    @Args(() => activityList.type) args: ActivityListArgs,
    @Ctx() context: Context,
  ) {
    return listActivity(context, 'team', team.id, args);
  }
}

@Resolver(() => CaseType)
export class CaseActivity {
  @FieldResolver(() => ActivityConnection, { description: 'Who did what with the case.' })
  activity(
    @Root() heatCase: Case,
    @Args(() => activityList.type) args: ActivityListArgs,
    @Ctx() context: Context,
  ) {
    return listActivity(context, 'case', heatCase.id, args);
  }
}

@Resolver(() => ReviewType)
export class ReviewActivity {
  @FieldResolver(() => ActivityConnection, {
    description: 'Its history: request, edits, moves and verdicts.',
  })
  activity(
    @Root() review: Review,
    @Args(() => activityList.type) args: ActivityListArgs,
    @Ctx() context: Context,
  ) {
    return listActivity(context, 'review', review.id, args);
  }
}
