import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { CaseType } from '../cases/case-type.js';
import type { Case, Review, Revision } from '../database/generated/client.js';
import type { Context } from '../graphql/context.js';
import { ReviewType } from '../reviews/types.js';
import { ExchangerType } from '../revisions/exchanger-types.js';
import { RevisionType } from '../revisions/network-type.js';
import { listThreads, ThreadListArgs } from './list-threads.js';
import { ThreadMutations } from './mutation-resolver.js';
import { CommentResolver, ThreadPlacementResolver, ThreadResolver } from './thread-resolver.js';
import { ThreadConnection, ThreadPlacementConnection } from './types.js';

@Resolver(() => CaseType)
class CaseThreads {
  @FieldResolver(() => ThreadConnection, { description: 'The threads of all its revisions, oldest first.' })
  threads(@Root() heatCase: Case, @Args(() => ThreadListArgs) args: ThreadListArgs, @Ctx() context: Context) {
    return listThreads(context, 'case', heatCase.id, args);
  }
}

@Resolver(() => RevisionType)
class RevisionThreads {
  @FieldResolver(() => ThreadPlacementConnection, {
    description:
      'Its own threads, and earlier ones on exchangers that it has or has just removed; oldest first.',
  })
  threads(
    @Root() revision: Revision,
    @Args(() => ThreadListArgs) args: ThreadListArgs,
    @Ctx() context: Context,
  ) {
    return listThreads(context, 'revision', revision.id, args);
  }
}

@Resolver(() => ExchangerType)
class ExchangerThreads {
  @FieldResolver(() => ThreadPlacementConnection, {
    nullable: true,
    description: 'The threads on this unit, here and in earlier revisions; null in a draft network.',
  })
  threads(
    @Root() { rowId }: ExchangerType,
    @Args(() => ThreadListArgs) args: ThreadListArgs,
    @Ctx() context: Context,
  ) {
    return rowId && listThreads(context, 'exchanger', rowId, args);
  }
}

@Resolver(() => ReviewType)
class ReviewThreads {
  @FieldResolver(() => ThreadPlacementConnection, {
    description:
      "Its revision's threads, and those started on any revision that it was on before; oldest first.",
  })
  threads(@Root() review: Review, @Args(() => ThreadListArgs) args: ThreadListArgs, @Ctx() context: Context) {
    return listThreads(context, 'review', review.id, args);
  }
}

export const threadResolvers = [
  ThreadResolver,
  ThreadPlacementResolver,
  CommentResolver,
  ThreadMutations,
  CaseThreads,
  RevisionThreads,
  ExchangerThreads,
  ReviewThreads,
];
