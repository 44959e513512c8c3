import { z } from 'zod';
import { parseShape, textShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { viewerId, type Action } from '../../graphql/permissions.js';
import { FaultList, stillThere, userError } from '../../graphql/user-error.js';
import type { Transaction } from '../../platform/database/client.js';
import type { ActivityKind, Comment, Thread } from '../../platform/database/generated/client.js';
import { publishInboxesChanged } from '../../platform/events/inbox-changed.js';
import type { Notices } from '../../platform/notify.js';
import { recordActivity } from '../../platform/record-activity.js';
import { loadCaseRow } from '../cases/load-case.js';
import { requireWritable } from '../cases/lock-case.js';
import { MAX_BODY_LENGTH } from '../reviews/write-review.js';
import { revisionNode } from '../revisions/load-revision.js';
import { mentionedIn } from '../teams/mentions.js';
import { findAnchor } from './anchor.js';
import { commentNode, loadThread, threadNode } from './load-thread.js';
import type { CommentUpdateInput, ThreadReplyInput, ThreadStartInput } from './thread-inputs.js';

const commentShape = z.object({
  body: textShape(MAX_BODY_LENGTH)
    .trim()
    .refine((body) => body !== '', 'must not be empty'),
});

async function logThread(
  tx: Transaction,
  context: Context,
  id: string,
  kind: ActivityKind,
  verb: string,
  told?: { commentId: string; notices: Notices },
) {
  const thread = await tx.thread.findUniqueOrThrow({
    where: { id },
    include: { case: true, revision: true, exchanger: true, iteration: true },
  });
  const { exchanger, periodName, streamName, iteration, revision, caseId, revisionId } = thread;
  const places = [
    exchanger?.name,
    periodName,
    streamName,
    iteration && `shell check ${iteration.number}`,
    `revision ${revision.number} of "${thread.case.name}"`,
  ];
  const summary = `${verb} on ${places.filter(Boolean).join(' in ')}`;
  const { teamId } = thread.case;
  await recordActivity(tx, {
    teamId,
    actorId: viewerId(context),
    kind,
    summary,
    caseId,
    revisionId,
    threadId: id,
    ...told,
  });
  return thread;
}

async function writableThread(context: Context, threadId: string): Promise<Thread> {
  const thread = await threadNode.require(context, threadId, 'review', ['threadId']);
  requireWritable(await loadCaseRow(context, thread.caseId));
  return thread;
}

export async function startThread(context: Context, input: ThreadStartInput): Promise<Thread> {
  const revision = await revisionNode.require(context, input.revisionId, 'review', ['revisionId']);
  const { id: revisionId, teamId, caseId } = revision;
  requireWritable(await loadCaseRow(context, caseId));
  const faults = new FaultList();
  const anchor = await findAnchor(context, revision, input, faults);
  const [{ body }] = faults.settle(faults.attempt([], () => parseShape(commentShape, input)));
  const authorId = viewerId(context);
  return context.db.$transaction(async (tx) => {
    const { id } = await tx.thread.create({ data: { teamId, caseId, revisionId, authorId, ...anchor } });
    const { id: commentId } = await tx.comment.create({ data: { threadId: id, authorId, body } });
    const notices = { MENTION: await mentionedIn(tx, teamId, body) };
    return logThread(tx, context, id, 'THREAD_STARTED', 'started a thread', { commentId, notices });
  });
}

/** Its last comment takes a thread with it, and must not take a reply that comes at the same time. */
async function lockThread(tx: Transaction, id: string): Promise<void> {
  stillThere(
    'thread',
    await tx.$queryRaw<object[]>`SELECT id FROM "Thread" WHERE id = ${id}::uuid FOR NO KEY UPDATE`,
  );
}

export async function replyToThread(context: Context, input: ThreadReplyInput) {
  const { id: threadId, teamId } = await writableThread(context, input.threadId);
  const { body } = parseShape(commentShape, input);
  return context.db.$transaction(async (tx) => {
    await lockThread(tx, threadId);
    const writers = await tx.comment.groupBy({ where: { threadId }, by: 'authorId' });
    const comment = await tx.comment.create({ data: { threadId, authorId: viewerId(context), body } });
    const notices = {
      MENTION: await mentionedIn(tx, teamId, body),
      REPLY: writers.map(({ authorId }) => authorId),
    };
    const told = { commentId: comment.id, notices };
    return {
      comment,
      thread: await logThread(tx, context, threadId, 'THREAD_REPLIED', 'replied to a thread', told),
    };
  });
}

/** Does nothing where the thread is in that state already. */
export async function setThreadResolved(
  context: Context,
  threadId: string,
  resolved: boolean,
): Promise<Thread> {
  const { id } = await writableThread(context, threadId);
  return context.db.$transaction(async (tx) => {
    const { count } = await tx.thread.updateMany({
      where: { id, resolvedAt: resolved ? null : { not: null } },
      data: { resolvedAt: resolved ? new Date() : null, resolvedById: resolved ? viewerId(context) : null },
    });
    if (!count) return tx.thread.findUniqueOrThrow({ where: { id } });
    return resolved
      ? logThread(tx, context, id, 'THREAD_RESOLVED', 'resolved a thread')
      : logThread(tx, context, id, 'THREAD_REOPENED', 'reopened a thread');
  });
}

async function ownComment(context: Context, globalId: string, action: Action, verb: string) {
  const comment = await commentNode.require(context, globalId, action, ['commentId']);
  if (comment.authorId !== viewerId(context)) {
    throw userError('FORBIDDEN', `Only its author may ${verb} a comment.`, ['commentId']);
  }
  const { caseId, teamId } = await loadThread(context, comment.threadId);
  requireWritable(await loadCaseRow(context, caseId));
  return { ...comment, teamId };
}

export async function updateComment(context: Context, input: CommentUpdateInput): Promise<Comment> {
  const { id, threadId, teamId, body: before } = await ownComment(context, input.commentId, 'review', 'edit');
  const { body } = parseShape(commentShape, input);
  return context.db.$transaction(async (tx) => {
    await lockThread(tx, threadId);
    const notices = { MENTION: await mentionedIn(tx, teamId, body, before) };
    await logThread(tx, context, threadId, 'COMMENT_EDITED', 'edited a comment', { commentId: id, notices });
    return tx.comment.update({ where: { id }, data: { body, editedAt: new Date() } });
  });
}

/** Also for an author who has since become a viewer. Gives the thread, unless that was its last comment. */
export async function deleteComment(context: Context, globalId: string): Promise<Thread | null> {
  const { id, threadId } = await ownComment(context, globalId, 'view', 'delete');
  return context.db.$transaction(async (tx) => {
    await lockThread(tx, threadId);
    await publishInboxesChanged(tx, await tx.notification.findMany({ where: { commentId: id } }));
    await tx.comment.deleteMany({ where: { id } });
    const thread = await logThread(tx, context, threadId, 'COMMENT_DELETED', 'deleted a comment');
    if (await tx.comment.count({ where: { threadId } })) return thread;
    // The log keeps its entries.
    await tx.activity.updateMany({ where: { threadId }, data: { threadId: null } });
    await tx.thread.delete({ where: { id: threadId } });
    return null;
  });
}
