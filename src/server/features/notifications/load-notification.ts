import type { Context } from '../../graphql/context.js';
import { refersTo } from '../../graphql/list-args.js';
import { rowLoader, type Reader } from '../../graphql/loader.js';
import { registerNode, teamLookup } from '../../graphql/node.js';
import { BY_CREATION, given, isOneOf, paginate, sql } from '../../graphql/paginate.js';
import { inVisibleTeam, viewerId } from '../../graphql/permissions.js';
import type { Notification } from '../../platform/database/generated/client.js';
import { sentenceOf } from '../activity/describe-activity.js';
import { loadActivity } from '../activity/load-activity.js';
import type { NotificationArgs } from './notification-types.js';

export const loadNotification = rowLoader((db, ids) =>
  db.notification.findMany({ where: { id: { in: ids } } }),
);

const lookup = teamLookup('Notification', loadNotification, ({ teamId }) => teamId);

export async function findOwnNotification(context: Context, globalId: string): Promise<Notification | null> {
  const found = await lookup.find(context, globalId);
  return found?.userId === viewerId(context) ? found : null;
}

registerNode('Notification', findOwnNotification);

export async function listNotifications(context: Context, args: NotificationArgs) {
  const { isRead, kinds, teamId } = args.filter ?? {};
  return paginate<Notification>(context, args, {
    from: sql`"Notification" t`,
    parent: [sql`t."userId"`, viewerId(context)],
    where: [
      await inVisibleTeam(context, sql`t."teamId"`),
      given(isRead, (read) => (read ? sql`t."readAt" IS NOT NULL` : sql`t."readAt" IS NULL`)),
      given(kinds, (any) => isOneOf(sql`t.kind`, any)),
      refersTo(sql`t."teamId"`, 'Team', teamId),
    ],
    sortBy: BY_CREATION,
    direction: 'DESC',
  });
}

export async function summaryOf(reader: Reader, { activityId, kind }: Notification): Promise<string> {
  return sentenceOf(
    reader,
    await loadActivity(reader, activityId),
    kind === 'MENTION' ? 'mentioned you and ' : '',
  );
}
