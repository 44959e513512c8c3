import { Ctx, FieldResolver, ID, InputType, Mutation, Resolver, Root } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { BeyondOneTeam } from '../../graphql/conventions.js';
import { Has, Input, MayHave } from '../../graphql/fields.js';
import { sql } from '../../graphql/paginate.js';
import { payloadType } from '../../graphql/payload.js';
import { inVisibleTeam, viewerId } from '../../graphql/permissions.js';
import { userError } from '../../graphql/user-error.js';
import { NotificationKind, type User } from '../../platform/database/generated/client.js';
import { publishInboxesChanged } from '../../platform/events/inbox-changed.js';
import { AccountType } from '../accounts/user-types.js';
import { findOwnNotification } from './load-notification.js';
import { NotificationKindEnum, NotificationType } from './notification-types.js';

@InputType({ description: 'A notification to mark.' })
class NotificationMarkReadInput {
  @Has(() => ID, 'One of yours.') notificationId!: string;
  @MayHave(() => Boolean, 'False marks it as unread again.') isRead?: boolean | null;
}

@InputType({ description: 'Which notifications you also get by mail.' })
class MailPreferencesUpdateInput {
  @Has(() => [NotificationKindEnum], 'These, and no others.') mailedKinds!: NotificationKind[];
}

const MarkReadPayload = payloadType('notificationMarkRead', {
  notification: [() => NotificationType, 'The notification.'],
});
const MarkAllReadPayload = payloadType('notificationMarkAllRead');
const PreferencesPayload = payloadType('mailPreferencesUpdate', {
  account: [() => AccountType, 'Your account.'],
});

const allBut = (kinds: NotificationKind[]) =>
  Object.values(NotificationKind).filter((kind) => !kinds.includes(kind));

@Resolver()
export class NotificationMutations {
  @Mutation(() => MarkReadPayload, { description: 'Marks a notification as read, or as unread.' })
  async notificationMarkRead(
    @Input(() => NotificationMarkReadInput) input: NotificationMarkReadInput,
    @Ctx() context: Context,
  ) {
    const found = await findOwnNotification(context, input.notificationId);
    if (!found) throw userError('NOT_FOUND', 'No notification of yours has this id.', ['notificationId']);
    const readAt = input.isRead === false ? null : (found.readAt ?? new Date());
    await context.db.notification.updateMany({ where: { id: found.id }, data: { readAt } });
    await publishInboxesChanged(context.db, [found]);
    return { notification: { ...found, readAt } };
  }

  @Mutation(() => MarkAllReadPayload, { description: 'Marks all of your notifications as read.' })
  async notificationMarkAllRead(@Ctx() context: Context) {
    const userId = viewerId(context);
    await context.db.$executeRaw`UPDATE "Notification" SET "readAt" = now()
      WHERE "userId" = ${userId}::uuid AND "readAt" IS NULL AND ${await inVisibleTeam(context, sql`"teamId"`)}`;
    await publishInboxesChanged(context.db, [{ userId }]);
  }

  @BeyondOneTeam()
  @Mutation(() => PreferencesPayload, { description: 'Chooses which notifications are mailed to you.' })
  async mailPreferencesUpdate(
    @Input(() => MailPreferencesUpdateInput) { mailedKinds }: MailPreferencesUpdateInput,
    @Ctx() context: Context,
  ) {
    const data = { unmailedKinds: allBut(mailedKinds) };
    return { account: await context.db.user.update({ where: { id: viewerId(context) }, data }) };
  }
}

@Resolver(() => AccountType)
export class AccountMail {
  @FieldResolver(() => [NotificationKindEnum], { description: 'The notifications that are mailed to you.' })
  mailedKinds(@Root() user: User) {
    return allBut(user.unmailedKinds);
  }
}
