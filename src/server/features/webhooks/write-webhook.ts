import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { parseShape, textShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { viewerId } from '../../graphql/permissions.js';
import { userError } from '../../graphql/user-error.js';
import type { Transaction } from '../../platform/database/client.js';
import type { ActivityKind, Webhook, WebhookDelivery } from '../../platform/database/generated/client.js';
import { announceJob } from '../../platform/jobs.js';
import { recordActivity } from '../../platform/record-activity.js';
import { lockAsManager } from '../teams/write-member.js';
import { isListed, isPlainlyPrivate, PrivateAddressError } from './destination.js';
import { loadWebhook } from './load-webhook.js';
import type { WebhookCreateInput, WebhookUpdateInput } from './webhook-types.js';

const MOST_WEBHOOKS = 20;

/** As the Standard Webhooks scheme writes a key */
const newKey = (): string => `whsec_${randomBytes(32).toString('base64')}`;

function parseUrl({ platform }: Context, given: string): string {
  const url = URL.parse(parseShape(z.object({ url: textShape(2000).trim() }), { url: given }).url);
  const refuse = (message: string) => userError('INVALID', message, ['url']);
  if (!url || !/^https?:$/.test(url.protocol))
    throw refuse('Give an address like https://example.com/hooks.');
  if (url.username || url.password)
    throw refuse('The address must hold no password. The signature proves the sender.');
  if (isPlainlyPrivate(url) && !isListed(url, platform.config.webhookPrivateHosts)) {
    throw refuse(new PrivateAddressError(url.hostname).message);
  }
  return url.href;
}

/** Every member reads the log, and the rest of an address is often a secret. */
function log(
  tx: Transaction,
  context: Context,
  { teamId, url }: Pick<Webhook, 'teamId' | 'url'>,
  kind: ActivityKind,
  verb: string,
) {
  const summary = `${verb} a webhook to ${new URL(url).host}`;
  return recordActivity(tx, { teamId, actorId: viewerId(context), kind, summary });
}

export function createWebhook(context: Context, teamId: string, input: WebhookCreateInput) {
  const data = {
    teamId,
    url: parseUrl(context, input.url),
    kinds: [...new Set(input.kinds)],
    secret: newKey(),
  };
  return context.db.$transaction(async (tx) => {
    await lockAsManager(context, tx, teamId);
    if ((await tx.webhook.count({ where: { teamId } })) >= MOST_WEBHOOKS) {
      throw userError('LIMIT_EXCEEDED', `A team has at most ${MOST_WEBHOOKS} webhooks.`, ['teamId']);
    }
    await log(tx, context, data, 'WEBHOOK_CREATED', 'added');
    return {
      webhook: await tx.webhook.create({ data: { ...data, authorId: viewerId(context) } }),
      secret: data.secret,
    };
  });
}

async function lockWebhook(tx: Transaction, context: Context, { id, teamId }: Webhook): Promise<Webhook> {
  await lockAsManager(context, tx, teamId);
  const webhook = await tx.webhook.findUnique({ where: { id } });
  if (!webhook) throw userError('NOT_FOUND', 'The webhook has just been deleted.', ['webhookId']);
  return webhook;
}

export function updateWebhook(context: Context, found: Webhook, input: WebhookUpdateInput) {
  const data = {
    url: input.url == null ? undefined : parseUrl(context, input.url),
    kinds: input.kinds ? [...new Set(input.kinds)] : undefined,
    isActive: input.isActive ?? undefined,
    secret: input.renewSecret ? newKey() : undefined,
    authorId: input.url != null || input.isActive ? viewerId(context) : undefined,
  };
  return context.db.$transaction(async (tx) => {
    const { id, teamId, url } = await lockWebhook(tx, context, found);
    await log(tx, context, { teamId, url: data.url ?? url }, 'WEBHOOK_UPDATED', 'changed');
    return { webhook: await tx.webhook.update({ where: { id }, data }), secret: data.secret };
  });
}

export function deleteWebhook(context: Context, found: Webhook): Promise<void> {
  return context.db.$transaction(async (tx) => {
    const webhook = await lockWebhook(tx, context, found);
    await tx.webhook.delete({ where: { id: webhook.id } });
    await log(tx, context, webhook, 'WEBHOOK_DELETED', 'deleted');
  });
}

export async function resendDelivery(context: Context, { id, webhookId }: WebhookDelivery) {
  if (!(await loadWebhook(context, webhookId)).isActive) {
    throw userError('INVALID', 'The webhook is paused. Resume it first.', ['deliveryId']);
  }
  return context.db.$transaction(async (tx) => {
    await announceJob(tx, 'WebhookDelivery');
    return tx.webhookDelivery.update({
      where: { id },
      data: { dueAt: new Date(), attempts: 0, claimedBy: null },
    });
  });
}
