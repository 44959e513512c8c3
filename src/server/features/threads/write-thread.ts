import { z } from 'zod';
import { parseShape, textShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { viewerId } from '../../graphql/permissions.js';
import { FaultList, userError } from '../../graphql/user-error.js';
import type { Transaction } from '../../platform/database/client.js';
import type { ActivityKind, Comment, Thread } from '../../platform/database/generated/client.js';
import { recordActivity } from '../../platform/record-activity.js';
import { loadCaseRow } from '../cases/load-case.js';
import { requireWritable } from '../cases/lock-case.js';
import { MAX_BODY_LENGTH } from '../reviews/write-review.js';
import { revisionNode } from '../revisions/load-revision.js';
import { findAnchor } from './anchor.js';
import { commentNode, loadThread, threadNode } from './load-thread.js';
import type { CommentUpdateInput, ThreadReplyInput, ThreadStartInput } from './thread-inputs.js';

const commentShape = z.object({
  body: textShape(MAX_BODY_LENGTH)
    .trim()
    .refine((body) => body !== '', 'must not be empty'),
});

async function logThread(tx: Transaction, context: Context, id: string, kind: ActivityKind, verb: string) {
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
    const { id } = await tx.thread.create({
      data: { teamId, caseId, revisionId, authorId, ...anchor, comments: { create: { authorId, body } } },
    });
    return logThread(tx, context, id, 'THREAD_STARTED', 'started a thread');
  });
}

export async function replyToThread(context: Context, input: ThreadReplyInput) {
  const { id: threadId } = await writableThread(context, input.threadId);
  const { body } = parseShape(commentShape, input);
  return context.db.$transaction(async (tx) => ({
    comment: await tx.comment.create({ data: { threadId, authorId: viewerId(context), body } }),
    thread: await logThread(tx, context, threadId, 'THREAD_REPLIED', 'replied to a thread'),
  }));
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

export async function updateComment(context: Context, input: CommentUpdateInput): Promise<Comment> {
  const { id, threadId, authorId } = await commentNode.require(context, input.commentId, 'review', [
    'commentId',
  ]);
  if (authorId !== viewerId(context)) {
    throw userError('FORBIDDEN', 'Only its author may edit a comment.', ['commentId']);
  }
  const { caseId } = await loadThread(context, threadId);
  requireWritable(await loadCaseRow(context, caseId));
  const { body } = parseShape(commentShape, input);
  return context.db.$transaction(async (tx) => {
    await logThread(tx, context, threadId, 'COMMENT_EDITED', 'edited a comment');
    return tx.comment.update({ where: { id }, data: { body, editedAt: new Date() } });
  });
}
