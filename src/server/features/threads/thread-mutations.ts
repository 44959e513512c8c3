import { Ctx, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Input } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import {
  CommentDeleteInput,
  CommentUpdateInput,
  ThreadReopenInput,
  ThreadReplyInput,
  ThreadResolveInput,
  ThreadStartInput,
} from './thread-inputs.js';
import { CommentType, ThreadType } from './thread-types.js';
import {
  deleteComment,
  replyToThread,
  setThreadResolved,
  startThread,
  updateComment,
} from './write-thread.js';

const threadPayload = (mutation: string) =>
  payloadType(mutation, { thread: [() => ThreadType, 'The thread.'] });

const StartPayload = threadPayload('threadStart');
const ResolvePayload = threadPayload('threadResolve');
const ReopenPayload = threadPayload('threadReopen');
const ReplyPayload = payloadType('threadReply', {
  thread: [() => ThreadType, 'The thread.'],
  comment: [() => CommentType, 'The new comment.'],
});
const UpdatePayload = payloadType('commentUpdate', { comment: [() => CommentType, 'The edited comment.'] });
const DeletePayload = payloadType('commentDelete', {
  thread: [() => ThreadType, 'Its thread; null if that went with it.'],
});

@Resolver()
export class ThreadMutations {
  @Mutation(() => StartPayload, { description: 'Starts a thread on a revision, or on a part of it.' })
  async threadStart(@Input(() => ThreadStartInput) input: ThreadStartInput, @Ctx() context: Context) {
    return { thread: await startThread(context, input) };
  }

  @Mutation(() => ReplyPayload, { description: 'Answers in a thread. A resolved one stays resolved.' })
  threadReply(@Input(() => ThreadReplyInput) input: ThreadReplyInput, @Ctx() context: Context) {
    return replyToThread(context, input);
  }

  @Mutation(() => ResolvePayload, {
    description: 'Marks a thread as settled, on every revision that shows it.',
  })
  async threadResolve(@Input(() => ThreadResolveInput) input: ThreadResolveInput, @Ctx() context: Context) {
    return { thread: await setThreadResolved(context, input.threadId, true) };
  }

  @Mutation(() => ReopenPayload, { description: 'Marks a thread as not settled after all.' })
  async threadReopen(@Input(() => ThreadReopenInput) input: ThreadReopenInput, @Ctx() context: Context) {
    return { thread: await setThreadResolved(context, input.threadId, false) };
  }

  @Mutation(() => UpdatePayload, {
    description: 'Edits a comment of your own, which then shows that it was.',
  })
  async commentUpdate(@Input(() => CommentUpdateInput) input: CommentUpdateInput, @Ctx() context: Context) {
    return { comment: await updateComment(context, input) };
  }

  @Mutation(() => DeletePayload, {
    description: 'Deletes a comment of your own. A thread goes with its last.',
  })
  async commentDelete(@Input(() => CommentDeleteInput) input: CommentDeleteInput, @Ctx() context: Context) {
    return { thread: await deleteComment(context, input.commentId) };
  }
}
