import { Args, ArgsType, ID, Resolver, Root, Subscription, type SubscribeResolverData } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Has, MayHave } from '../../graphql/fields.js';
import { userError } from '../../graphql/user-error.js';
import type { Activity } from '../../platform/database/generated/client.js';
import { caseNode } from '../cases/load-case.js';
import { teamNode } from '../teams/load-team.js';
import { activityFeed } from './activity-feed.js';
import { ActivityType } from './activity-types.js';

@ArgsType()
class ActivityAddedArgs {
  @Has(() => ID, 'The team.') teamId!: string;
  @MayHave(() => ID, 'Only what concerns this case of the team.') caseId?: string | null;
}

async function watchActivity({ args, context }: SubscribeResolverData<unknown, ActivityAddedArgs, Context>) {
  const { id: teamId } = await teamNode.require(context, args.teamId, 'view', ['teamId']);
  if (args.caseId == null) return activityFeed(context, { teamId });
  const heatCase = await caseNode.require(context, args.caseId, 'view', ['caseId']);
  if (heatCase.teamId !== teamId)
    throw userError('INVALID', 'This case belongs to another team.', ['caseId']);
  return activityFeed(context, { teamId, caseId: heatCase.id });
}

@Resolver()
export class ActivitySubscriptions {
  @Subscription(() => ActivityType, {
    subscribe: watchActivity,
    description: "Each new entry of a team's log, comments included. It ends when you lose access.",
  })
  activityAdded(@Root() activity: Activity, @Args(() => ActivityAddedArgs) _args: ActivityAddedArgs) {
    return activity;
  }
}
