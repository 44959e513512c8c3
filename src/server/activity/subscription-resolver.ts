import { Args, ArgsType, ID, Resolver, Root, Subscription, type SubscribeResolverData } from 'type-graphql';
import { caseNode } from '../cases/load-case.js';
import type { Activity, Run } from '../database/generated/client.js';
import type { Context } from '../graphql/context.js';
import { Has, MayHave } from '../graphql/fields.js';
import { userError } from '../graphql/user-error.js';
import { isFinished, loadRun, runNode } from '../runs/load-run.js';
import { runTopic } from '../runs/run-events.js';
import { RunType } from '../runs/run-type.js';
import { teamNode } from '../teams/load-team.js';
import { activityFeed } from './activity-feed.js';
import { teamFeed } from './team-feed.js';
import { ActivityType } from './types.js';

@ArgsType()
class ActivityAddedArgs {
  @Has(() => ID, 'The team.') teamId!: string;
  @MayHave(() => ID, 'Only what concerns this case of the team.') caseId?: string | null;
}

@ArgsType()
class RunProgressArgs {
  @Has(() => ID, 'The run.') runId!: string;
}

async function watchActivity({ args, context }: SubscribeResolverData<unknown, ActivityAddedArgs, Context>) {
  const { id: teamId } = await teamNode.require(context, args.teamId, 'view', ['teamId']);
  if (args.caseId == null) return activityFeed(context, { teamId });
  const heatCase = await caseNode.require(context, args.caseId, 'view', ['caseId']);
  if (heatCase.teamId !== teamId)
    throw userError('INVALID', 'This case belongs to another team.', ['caseId']);
  return activityFeed(context, { teamId, caseId: heatCase.id });
}

async function watchRun({ args, context }: SubscribeResolverData<unknown, RunProgressArgs, Context>) {
  const { id, teamId } = await runNode.require(context, args.runId, 'view', ['runId']);
  return teamFeed(context, {
    teamId,
    topic: runTopic(id),
    read: async () => [await loadRun(context, id)],
    isLast: isFinished,
  });
}

@Resolver()
export class Subscriptions {
  @Subscription(() => ActivityType, {
    subscribe: watchActivity,
    description: "Each new entry of a team's log, comments included. It ends when you lose access.",
  })
  activityAdded(@Root() activity: Activity, @Args(() => ActivityAddedArgs) _args: ActivityAddedArgs) {
    return activity;
  }

  @Subscription(() => RunType, {
    subscribe: watchRun,
    description: 'A run: at once, and after every change. It ends with the run, or when you lose access.',
  })
  runProgress(@Root() run: Run, @Args(() => RunProgressArgs) _args: RunProgressArgs) {
    return run;
  }
}
