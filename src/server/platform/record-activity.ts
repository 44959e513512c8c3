import type { Transaction } from './database/client.js';
import type { ActivityKind } from './database/generated/enums.js';
import { publish } from './events/events.js';

interface ActivityEntry {
  teamId: string;
  /** Null for what the server did by itself */
  actorId: string | null;
  kind: ActivityKind;
  /** A sentence without its subject: `saved revision 4 of "Plant"` */
  summary: string;
  caseId?: string;
  caseVersionId?: string;
  runId?: string;
  revisionId?: string;
  reviewId?: string;
  threadId?: string;
}

export const activityTopic = (teamId: string): string => `activity:${teamId}`;

/** Call it in the transaction of the write itself: the entry and its event then stand or fall with it. */
export async function recordActivity(tx: Transaction, entry: ActivityEntry): Promise<void> {
  const { id } = await tx.activity.create({ data: entry, select: { id: true } });
  await publish(tx, activityTopic(entry.teamId), { id });
}
