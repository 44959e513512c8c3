import { rowLoader } from '../../graphql/loader.js';
import { nodeLookup } from '../../graphql/node.js';
import type { Thread } from '../../platform/database/generated/client.js';
import { teamIdOfCase } from '../cases/load-case.js';

export const loadThread = rowLoader((db, ids) => db.thread.findMany({ where: { id: { in: ids } } }));

export const loadComment = rowLoader((db, ids) => db.comment.findMany({ where: { id: { in: ids } } }));

export const threadNode = nodeLookup<Thread>('Thread', loadThread, teamIdOfCase);

export const commentNode = nodeLookup('Comment', loadComment, async ({ threadId }, reader) =>
  teamIdOfCase(await loadThread(reader, threadId), reader),
);
