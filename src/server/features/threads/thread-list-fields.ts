import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import type { Case, Review, Revision } from '../../platform/database/generated/client.js';
import { CaseType } from '../cases/case-types.js';
import { ReviewType } from '../reviews/review-types.js';
import { ExchangerType } from '../revisions/exchanger-types.js';
import { RevisionType } from '../revisions/network-types.js';
import { listThreads, ThreadListArgs } from './list-threads.js';
import { ThreadConnection, ThreadPlacementConnection } from './thread-types.js';

@Resolver(() => CaseType)
export class CaseThreads {
  @FieldResolver(() => ThreadConnection, { description: 'The threads of all its revisions, oldest first.' })
  threads(@Root() heatCase: Case, @Args(() => ThreadListArgs) args: ThreadListArgs, @Ctx() context: Context) {
    return listThreads(context, 'case', heatCase.id, args);
  }
}

@Resolver(() => RevisionType)
export class RevisionThreads {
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
export class ExchangerThreads {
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
export class ReviewThreads {
  @FieldResolver(() => ThreadPlacementConnection, {
    description:
      "Its revision's threads, and those started on any revision that it was on before; oldest first.",
  })
  threads(@Root() review: Review, @Args(() => ThreadListArgs) args: ThreadListArgs, @Ctx() context: Context) {
    return listThreads(context, 'review', review.id, args);
  }
}
