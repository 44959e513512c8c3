import { groupBy } from '../../engine/model/lists.js';
import type { Transaction } from './database/client.js';
import type { NotificationKind } from './database/generated/enums.js';
import { publishInboxesChanged } from './events/inbox-changed.js';
import { announceJob } from './jobs.js';

/** Whom to tell of an activity, and why. Of several reasons for one user, the first counts. */
export type Notices = Partial<Record<NotificationKind, (string | null)[]>>;

interface Cause {
  activityId: string;
  teamId: string;
  actorId: string | null;
  commentId?: string;
}

/** Tells members alone, and nobody of their own act. Their mail is queued with it. */
export async function notify(tx: Transaction, cause: Cause, notices: Notices): Promise<void> {
  const wanted = Object.entries(notices).flatMap(([kind, userIds]) =>
    userIds.flatMap((userId) => (userId === null || userId === cause.actorId ? [] : { userId, kind })),
  );
  const chosen = [...groupBy(wanted, ({ userId }) => userId).values()].map(([first]) => first);
  if (!chosen.length) return;
  const told = await tx.$queryRaw<{ userId: string }[]>`
    WITH told AS (
      INSERT INTO "Notification" (id, "userId", "teamId", "activityId", "commentId", kind, "createdAt")
      SELECT gen_random_uuid(), "userId", m."teamId", ${cause.activityId}::uuid, ${cause.commentId ?? null}::uuid,
        kind, clock_timestamp()
      FROM json_to_recordset(${JSON.stringify(chosen)}::json) chosen("userId" uuid, kind "NotificationKind")
      JOIN "Membership" m USING ("userId") WHERE m."teamId" = ${cause.teamId}::uuid
      RETURNING id, "userId", kind),
    mailed AS (
      INSERT INTO "Mail" (id, "notificationId") SELECT gen_random_uuid(), told.id
      FROM told JOIN "User" u ON u.id = "userId" WHERE kind <> ALL(u."unmailedKinds"))
    SELECT "userId" FROM told`;
  await publishInboxesChanged(tx, told);
  await announceJob(tx, 'Mail');
}
