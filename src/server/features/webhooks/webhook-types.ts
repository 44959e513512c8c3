import { ArgsType, ID, InputType, Int, ObjectType } from 'type-graphql';
import { connectionType, PageArgs } from '../../graphql/connection.js';
import { enumType, Has, MayHave } from '../../graphql/fields.js';
import { Node } from '../../graphql/node.js';
import type { ActivityKind } from '../../platform/database/generated/enums.js';
import { ActivityKindEnum } from '../activity/activity-types.js';

/** Its root is a `Webhook` row. */
@ObjectType('Webhook', {
  implements: Node,
  description: "An address to which a team's events are posted. Only owners see it.",
})
export class WebhookType {
  @Has(() => String, 'Where they go.') url!: string;
  @Has(() => Boolean, 'False while it is paused, and hears of nothing.') isActive!: boolean;
  @Has(() => Date, 'When it was made.') createdAt!: Date;
}

const STATUSES = {
  PENDING: ['PENDING', 'It waits for an attempt: the first, or another.'],
  DELIVERED: ['DELIVERED', 'The receiver answered with a status from 200 to 299.'],
  FAILED: ['FAILED', 'It was given up. It can be sent again.'],
} as const;

export type DeliveryStatus = keyof typeof STATUSES;

export const DeliveryStatusEnum = enumType('WebhookDeliveryStatus', 'How far a delivery has come.', STATUSES);

/** Its root is a `WebhookDelivery` row. */
@ObjectType('WebhookDelivery', {
  implements: Node,
  description: 'One event for one webhook. Its id is the header `webhook-id` of every attempt.',
})
export class WebhookDeliveryType {
  @Has(() => Date, 'When it was queued.') createdAt!: Date;
  @Has(() => Int, 'How often it has been tried since it was queued or sent again.') attempts!: number;
  @MayHave(() => Date, 'When the latest attempt ended.') attemptedAt!: Date | null;
  @MayHave(() => Int, "The HTTP status of that attempt's answer, if it got one.") responseStatus!:
    number | null;
  @MayHave(() => String, 'Why it failed, if it did.') failure!: string | null;
}

export const WebhookConnection = connectionType('Webhook', () => WebhookType);
export const WebhookDeliveryConnection = connectionType('WebhookDelivery', () => WebhookDeliveryType);

@InputType({ description: 'Which deliveries to list.' })
class WebhookDeliveryFilter {
  @MayHave(() => DeliveryStatusEnum, 'With this status.') status?: DeliveryStatus | null;
}

@ArgsType()
export class DeliveryArgs extends PageArgs {
  @MayHave(() => WebhookDeliveryFilter, 'Which to list.') filter?: WebhookDeliveryFilter | null;
}

const URL_RULE = 'An http or https address of at most 2,000 characters, on a public host.';

@InputType({ description: 'A new webhook.' })
export class WebhookCreateInput {
  @Has(() => ID, 'The team.') teamId!: string;
  @Has(() => String, URL_RULE) url!: string;
  @MayHave(() => [ActivityKindEnum], 'Which events; all if none is given.') kinds?: ActivityKind[] | null;
}

@InputType({ description: 'The webhook to delete.' })
export class WebhookDeleteInput {
  @Has(() => ID, 'The webhook.') webhookId!: string;
}

@InputType({ description: 'New details for a webhook. What is not given stays.' })
export class WebhookUpdateInput extends WebhookDeleteInput {
  @MayHave(() => String, URL_RULE) url?: string | null;
  @MayHave(() => [ActivityKindEnum], 'Which events; empty for all.') kinds?: ActivityKind[] | null;
  @MayHave(() => Boolean, 'False pauses it, and true resumes it.') isActive?: boolean | null;
  @MayHave(() => Boolean, 'True replaces its secret at once.') renewSecret?: boolean | null;
}

@InputType({ description: 'The delivery to send again.' })
export class WebhookDeliveryResendInput {
  @Has(() => ID, 'The delivery.') deliveryId!: string;
}
