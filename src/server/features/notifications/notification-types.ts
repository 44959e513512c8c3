import { ArgsType, InputType, ID, Int, ObjectType } from 'type-graphql';
import { connectionType, PageArgs } from '../../graphql/connection.js';
import { enumType, Has, MayHave } from '../../graphql/fields.js';
import { Node } from '../../graphql/node.js';
import type { Notification, NotificationKind } from '../../platform/database/generated/client.js';

export const NotificationKindEnum = enumType('NotificationKind', 'Why you are told of something.', {
  REVIEW_REQUESTED: ['REVIEW_REQUESTED', 'A review is asked of you, or is asked again after a move.'],
  REVIEW_DECIDED: ['REVIEW_DECIDED', 'A reviewer approved your work, or requested changes.'],
  REPLY: ['REPLY', 'Someone answered in a thread in which you wrote, or commented on your review.'],
  MENTION: ['MENTION', 'Someone wrote @ and your name.'],
  RUN_ENDED: ['RUN_ENDED', 'A run of yours ended, or someone else cancelled it.'],
  BASELINE_UNFIT: ['BASELINE_UNFIT', "A case's data changed, and its baseline no longer serves them."],
} satisfies Record<NotificationKind, [NotificationKind, string]>);

/** Its root is a `Notification` row. */
@ObjectType('Notification', {
  implements: Node,
  description: 'Something that concerns you. Only you see it.',
})
export class NotificationType {
  @Has(() => NotificationKindEnum, 'Why you are told.') kind!: NotificationKind;
  @Has(() => Date, 'When it happened.') createdAt!: Date;
}

export const NotificationConnection = connectionType('Notification', () => NotificationType);

@ObjectType('Inbox', { description: 'The state of your notifications.' })
export class InboxType {
  @Has(() => Int, 'How many you have not read.') unreadCount!: number;
  @MayHave(() => NotificationType, 'The newest of those.') latest!: Notification | null;
}

@InputType({ description: 'Which notifications to list. All conditions given must hold.' })
export class NotificationFilter {
  @MayHave(() => Boolean, 'Read ones, or unread ones.') isRead?: boolean | null;
  @MayHave(() => [NotificationKindEnum], 'Any of these kinds.') kinds?: NotificationKind[] | null;
  @MayHave(() => ID, 'From this team.') teamId?: string | null;
}

@ArgsType()
export class NotificationArgs extends PageArgs {
  @MayHave(() => NotificationFilter, 'Which to list.') filter?: NotificationFilter | null;
}
