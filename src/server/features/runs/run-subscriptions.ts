import { Args, ArgsType, ID, Resolver, Root, Subscription, type SubscribeResolverData } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Has } from '../../graphql/fields.js';
import type { Run } from '../../platform/database/generated/client.js';
import { teamFeed } from '../teams/team-feed.js';
import { isFinished, loadRun, runNode } from './load-run.js';
import { runTopic } from './run-events.js';
import { RunType } from './run-types.js';

@ArgsType()
class RunProgressArgs {
  @Has(() => ID, 'The run.') runId!: string;
}

async function watchRun({ args, context }: SubscribeResolverData<unknown, RunProgressArgs, Context>) {
  const { id, teamId } = await runNode.require(context, args.runId, 'view', ['runId']);
  return teamFeed(context, {
    teamId,
    topic: runTopic(id),
    async read() {
      const run = await loadRun.orNull(context, id);
      return run && [run];
    },
    isLast: isFinished,
  });
}

@Resolver()
export class RunSubscriptions {
  @Subscription(() => RunType, {
    subscribe: watchRun,
    description: 'A run: at once, and after every change. It ends with the run, or when you lose access.',
  })
  runProgress(@Root() run: Run, @Args(() => RunProgressArgs) _args: RunProgressArgs) {
    return run;
  }
}
