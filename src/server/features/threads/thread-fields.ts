import { Args, Ctx, FieldResolver, Query, Resolver, Root } from 'type-graphql';
import { PageArgs } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { IdArg } from '../../graphql/fields.js';
import { BY_CREATION, paginate, sql } from '../../graphql/paginate.js';
import { requireViewer, viewerId } from '../../graphql/permissions.js';
import type { Comment, Thread } from '../../platform/database/generated/client.js';
import { loadUser } from '../accounts/load-user.js';
import { UserType } from '../accounts/user-types.js';
import { canWriteTo } from '../cases/can-write.js';
import { loadIterationView } from '../diffs/build-diffs.js';
import { ExchangerType } from '../revisions/exchanger-types.js';
import { loadIterationRow, loadRevision } from '../revisions/load-revision.js';
import { RevisionType } from '../revisions/network-types.js';
import { ShellCheckIterationType } from '../revisions/shell-check-types.js';
import type { PlacedThread } from './list-threads.js';
import { loadThread, threadNode } from './load-thread.js';
import { exchangerIn, isOutdated } from './placement.js';
import { CommentConnection, CommentType, ThreadPlacementType, ThreadType } from './thread-types.js';

@Resolver(() => ThreadType)
export class ThreadFields {
  @Query(() => ThreadType, { nullable: true, description: 'A thread by its id; null if you may not see it.' })
  thread(@IdArg() id: string, @Ctx() context: Context) {
    return threadNode.find(context, id);
  }

  @FieldResolver(() => RevisionType, { description: 'The revision on which it was started.' })
  revision(@Root() thread: Thread, @Ctx() context: Context) {
    return loadRevision(context, thread.revisionId);
  }

  @FieldResolver(() => ExchangerType, {
    nullable: true,
    description: 'Its exchanger, as it was in `revision`.',
  })
  exchanger(@Root() thread: Thread, @Ctx() context: Context) {
    return exchangerIn(context, thread.exchangerId, thread.revisionId);
  }

  @FieldResolver(() => ShellCheckIterationType, { nullable: true, description: 'For the anchor ITERATION.' })
  async iteration(@Root() thread: Thread, @Ctx() context: Context) {
    const row = await loadIterationRow.orNull(context, thread.iterationId);
    return row && loadIterationView(context, row);
  }

  @FieldResolver(() => UserType, { description: 'Who started it.' })
  author(@Root() thread: Thread, @Ctx() context: Context) {
    return loadUser(context, thread.authorId);
  }

  @FieldResolver(() => Boolean, { description: 'Whether it is settled.' })
  isResolved(@Root() thread: Thread) {
    return thread.resolvedAt !== null;
  }

  @FieldResolver(() => UserType, { nullable: true, description: 'Who resolved it.' })
  resolvedBy(@Root() thread: Thread, @Ctx() context: Context) {
    return loadUser.orNull(context, thread.resolvedById);
  }

  @FieldResolver(() => CommentConnection, { description: 'Its comments, oldest first.' })
  comments(@Root() thread: Thread, @Args(() => PageArgs) args: PageArgs, @Ctx() context: Context) {
    return paginate<Comment>(context, args, {
      from: sql`"Comment" t`,
      parent: [sql`t."threadId"`, thread.id],
      sortBy: BY_CREATION,
      direction: 'ASC',
    });
  }

  @FieldResolver(() => Boolean, { description: 'Whether you may answer, resolve and reopen it.' })
  viewerCanReply(@Root() thread: Thread, @Ctx() context: Context) {
    return canWriteTo(context, thread.caseId, 'review');
  }
}

@Resolver(() => ThreadPlacementType)
export class ThreadPlacementFields {
  @FieldResolver(() => ThreadType, { description: 'The thread.' })
  thread(@Root() thread: PlacedThread) {
    return thread;
  }

  @FieldResolver(() => RevisionType, { description: 'The revision from which it is seen.' })
  revision(@Root() thread: PlacedThread, @Ctx() context: Context) {
    return loadRevision(context, thread.seenFromId);
  }

  @FieldResolver(() => ExchangerType, {
    nullable: true,
    description: 'Its exchanger in this revision; null where it was removed, or the thread is about none.',
  })
  exchanger(@Root() thread: PlacedThread, @Ctx() context: Context) {
    return exchangerIn(context, thread.exchangerId, thread.seenFromId);
  }

  @FieldResolver(() => Boolean, {
    description:
      'Whether its exchanger has been changed or removed since. Names, stage numbers and prices do not count.',
  })
  isOutdated(@Root() thread: PlacedThread, @Ctx() context: Context) {
    return isOutdated(context, thread);
  }
}

@Resolver(() => CommentType)
export class CommentFields {
  @FieldResolver(() => UserType, { description: 'Who wrote it.' })
  author(@Root() comment: Comment, @Ctx() context: Context) {
    return loadUser(context, comment.authorId);
  }

  @FieldResolver(() => ThreadType, { description: 'The thread that it is in.' })
  thread(@Root() comment: Comment, @Ctx() context: Context) {
    return loadThread(context, comment.threadId);
  }

  @FieldResolver(() => Boolean, { description: 'Whether you may edit it.' })
  async viewerCanUpdate(@Root() { authorId, threadId }: Comment, @Ctx() context: Context) {
    const { caseId } = await loadThread(context, threadId);
    return authorId === viewerId(context) && canWriteTo(context, caseId, 'review');
  }

  @FieldResolver(() => Boolean, { description: 'Whether you may delete it.' })
  async viewerCanDelete(@Root() { authorId, threadId }: Comment, @Ctx() context: Context) {
    const { user, token } = requireViewer(context);
    const { caseId } = await loadThread(context, threadId);
    return authorId === user.id && !token.readOnly && canWriteTo(context, caseId, 'view');
  }
}
