import type { Transaction } from './database/client.js';
import type { ActivityKind } from './database/generated/enums.js';
import { publish } from './events/events.js';
import { announceJob } from './jobs.js';
import { notify, type Notices } from './notify.js';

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
  notices?: Notices;
  /** The comment that the notices are about */
  commentId?: string;
}

export const activityTopic = (teamId: string): string => `activity:${teamId}`;

/** The lock keeps a webhook from being deleted between its reading and the check of the new row's key. */
async function queueDeliveries(tx: Transaction, activityId: string, { teamId, kind }: ActivityEntry) {
  const queued = await tx.$executeRaw`
    INSERT INTO "WebhookDelivery" (id, "webhookId", "activityId", "createdAt", "dueAt")
    SELECT gen_random_uuid(), id, ${activityId}::uuid, clock_timestamp(), clock_timestamp() FROM "Webhook"
    WHERE "teamId" = ${teamId}::uuid AND "isActive" AND (kinds = '{}' OR ${kind}::"ActivityKind" = ANY(kinds))
    FOR KEY SHARE`;
  if (queued) await announceJob(tx, 'WebhookDelivery');
}

async function queueBaselineCheck(tx: Transaction, { kind, caseId, actorId }: ActivityEntry) {
  if (kind !== 'CASE_EDITED' && kind !== 'BASELINE_SET') return;
  const queued = await tx.$executeRaw`
    INSERT INTO "BaselineCheck" (id, "caseId", "actorId") SELECT gen_random_uuid(), id, ${actorId}::uuid
    FROM "Case" WHERE id = ${caseId}::uuid AND "baselineRevisionId" IS NOT NULL
    ON CONFLICT ("caseId") DO UPDATE SET "actorId" = excluded."actorId", "dueAt" = now(), attempts = 0, "claimedBy" = NULL`;
  if (queued) await announceJob(tx, 'BaselineCheck');
}

/** Call it in the transaction of the write itself: the entry and all that follows from it stand or fall with that. */
export async function recordActivity(tx: Transaction, entry: ActivityEntry): Promise<void> {
  const { notices = {}, commentId, ...data } = entry;
  const { id } = await tx.activity.create({ data, select: { id: true } });
  await publish(tx, activityTopic(entry.teamId), { id });
  await queueDeliveries(tx, id, entry);
  await queueBaselineCheck(tx, entry);
  await notify(tx, { activityId: id, teamId: entry.teamId, actorId: entry.actorId, commentId }, notices);
}
