import { Args, Ctx, FieldResolver, Resolver, Root } from 'type-graphql';
import { PageArgs } from '../../graphql/connection.js';
import type { Context } from '../../graphql/context.js';
import { BY_CREATION, given, paginate, sql, type Sql } from '../../graphql/paginate.js';
import { can } from '../../graphql/permissions.js';
import type { Team, Webhook, WebhookDelivery } from '../../platform/database/generated/client.js';
import { loadUser } from '../accounts/load-user.js';
import { UserType } from '../accounts/user-types.js';
import { ActivityKindEnum, ActivityType } from '../activity/activity-types.js';
import { loadActivity } from '../activity/load-activity.js';
import { TeamType } from '../teams/team-types.js';
import { loadWebhook } from './load-webhook.js';
import {
  DeliveryArgs,
  DeliveryStatusEnum,
  WebhookConnection,
  WebhookDeliveryConnection,
  WebhookDeliveryType,
  WebhookType,
  type DeliveryStatus,
} from './webhook-types.js';

const NEWEST_FIRST = { sortBy: BY_CREATION, direction: 'DESC' } as const;

const HAS_STATUS: Record<DeliveryStatus, Sql> = {
  PENDING: sql`t."dueAt" IS NOT NULL`,
  DELIVERED: sql`t."dueAt" IS NULL AND t.failure IS NULL`,
  FAILED: sql`t."dueAt" IS NULL AND t.failure IS NOT NULL`,
};

@Resolver(() => TeamType)
export class TeamWebhooks {
  @FieldResolver(() => WebhookConnection, {
    nullable: true,
    description: 'Its webhooks, newest first; null unless you are an owner.',
  })
  async webhooks(@Root() { id }: Team, @Args(() => PageArgs) page: PageArgs, @Ctx() context: Context) {
    if (!(await can(context, id, 'viewWebhooks'))) return null;
    return paginate(context, page, {
      from: sql`"Webhook" t`,
      parent: [sql`t."teamId"`, id],
      ...NEWEST_FIRST,
    });
  }
}

@Resolver(() => WebhookType)
export class WebhookFields {
  /** Read anew, since a list's raw SQL gives an array of enums as text. */
  @FieldResolver(() => [ActivityKindEnum], { description: 'Which events it gets; empty for all.' })
  async kinds(@Root() { id }: Webhook, @Ctx() context: Context) {
    return (await loadWebhook(context, id)).kinds;
  }

  @FieldResolver(() => UserType, { description: 'The owner who last set its address or resumed it.' })
  author(@Root() { authorId }: Webhook, @Ctx() context: Context) {
    return loadUser(context, authorId);
  }

  @FieldResolver(() => WebhookDeliveryConnection, { description: 'Those of the last 30 days, newest first.' })
  deliveries(@Root() { id }: Webhook, @Args(() => DeliveryArgs) args: DeliveryArgs, @Ctx() context: Context) {
    return paginate(context, args, {
      from: sql`"WebhookDelivery" t`,
      parent: [sql`t."webhookId"`, id],
      where: [given(args.filter?.status, (status) => HAS_STATUS[status])],
      ...NEWEST_FIRST,
    });
  }
}

@Resolver(() => WebhookDeliveryType)
export class WebhookDeliveryFields {
  @FieldResolver(() => DeliveryStatusEnum, { description: 'How far it has come.' })
  status(@Root() { dueAt, failure }: WebhookDelivery): DeliveryStatus {
    if (dueAt) return 'PENDING';
    return failure ? 'FAILED' : 'DELIVERED';
  }

  @FieldResolver(() => Date, { nullable: true, description: 'When it is tried next; null unless it waits.' })
  nextAttemptAt(@Root() { dueAt, claimedBy }: WebhookDelivery) {
    return claimedBy ? null : dueAt;
  }

  @FieldResolver(() => WebhookType, { description: 'Where it goes.' })
  webhook(@Root() { webhookId }: WebhookDelivery, @Ctx() context: Context) {
    return loadWebhook(context, webhookId);
  }

  @FieldResolver(() => ActivityType, { description: 'The event.' })
  activity(@Root() { activityId }: WebhookDelivery, @Ctx() context: Context) {
    return loadActivity(context, activityId);
  }
}
