import {
  Args,
  Ctx,
  FieldResolver,
  Query,
  Resolver,
  Root,
  Subscription,
  type SubscribeResolverData,
} from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { viewerId } from '../../graphql/permissions.js';
import type { Notification } from '../../platform/database/generated/client.js';
import { inboxTopic } from '../../platform/events/inbox-changed.js';
import { ActivityType } from '../activity/activity-types.js';
import { pathOf } from '../activity/describe-activity.js';
import { loadActivity } from '../activity/load-activity.js';
import { loadTeam } from '../teams/load-team.js';
import { teamFeed } from '../teams/team-feed.js';
import { TeamType } from '../teams/team-types.js';
import { loadComment } from '../threads/load-thread.js';
import { CommentType } from '../threads/thread-types.js';
import { listNotifications, summaryOf } from './load-notification.js';
import {
  InboxType,
  NotificationArgs,
  NotificationConnection,
  NotificationType,
} from './notification-types.js';

function watchInbox({ context }: SubscribeResolverData<unknown, object, Context>) {
  let sent: string | undefined;
  async function read(): Promise<InboxType[]> {
    const unread = await listNotifications(context, { first: 1, filter: { isRead: false } });
    const [unreadCount, [latest = null]] = await Promise.all([unread.totalCount, unread.nodes]);
    const before = sent;
    sent = `${unreadCount} ${latest?.id}`;
    return sent === before ? [] : [{ unreadCount, latest }];
  }
  return teamFeed(context, { teamId: null, topic: inboxTopic(viewerId(context)), read });
}

@Resolver(() => NotificationType)
export class NotificationFields {
  @Query(() => NotificationConnection, { description: 'Your inbox across your teams, newest first.' })
  notifications(@Args(() => NotificationArgs) args: NotificationArgs, @Ctx() context: Context) {
    return listNotifications(context, args);
  }

  @Subscription(() => InboxType, {
    subscribe: watchInbox,
    description: 'Your inbox: at once, and after every change. It ends with your sign-in or token.',
  })
  inboxChanged(@Root() inbox: InboxType) {
    return inbox;
  }

  @FieldResolver(() => String, { description: 'What happened, as a sentence.' })
  summary(@Root() notification: Notification, @Ctx() context: Context) {
    return summaryOf(context, notification);
  }

  @FieldResolver(() => Boolean, { description: 'Whether you have marked it as read.' })
  isRead(@Root() { readAt }: Notification) {
    return readAt !== null;
  }

  @FieldResolver(() => String, { description: 'The path of the page in the web app that it is about.' })
  async path(@Root() { activityId }: Notification, @Ctx() context: Context) {
    return pathOf(await loadActivity(context, activityId));
  }

  @FieldResolver(() => TeamType, { description: 'Where it happened.' })
  team(@Root() { teamId }: Notification, @Ctx() context: Context) {
    return loadTeam(context, teamId);
  }

  @FieldResolver(() => ActivityType, { description: "The entry in the team's log, which links the objects." })
  activity(@Root() { activityId }: Notification, @Ctx() context: Context) {
    return loadActivity(context, activityId);
  }

  @FieldResolver(() => CommentType, { nullable: true, description: 'The comment that it is about, if any.' })
  comment(@Root() { commentId }: Notification, @Ctx() context: Context) {
    return loadComment.orNull(context, commentId);
  }
}
