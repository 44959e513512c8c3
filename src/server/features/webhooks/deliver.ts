import { Webhook as Signer } from 'standardwebhooks';
import { toGlobalId } from '../../graphql/global-id.js';
import { readerOf } from '../../graphql/loader.js';
import { userMay } from '../../graphql/permissions.js';
import type { Webhook, WebhookDelivery } from '../../platform/database/generated/client.js';
import { released, stillClaimed, type JobQueue } from '../../platform/jobs.js';
import type { Platform } from '../../platform/platform.js';
import { eventBody } from './event-body.js';
import { ANSWER_SECONDS, post } from './post.js';

/** After each failed attempt. With the first, that makes eleven in two days. */
const WAIT_SECONDS = [2, 10, 60, 300, 1800, 3600, 7200, 25_200, 43_200, 86_400];
const GONE = 410;

function signed({ secret }: Webhook, delivery: WebhookDelivery, body: string) {
  const [id, now] = [toGlobalId('WebhookDelivery', delivery.id), new Date()];
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Heatloom',
    'webhook-id': id,
    'webhook-timestamp': String(Math.floor(now.getTime() / 1000)),
    'webhook-signature': new Signer(secret).sign(id, now, body),
  };
  return { headers, body };
}

async function deliver({ db, config }: Platform, delivery: WebhookDelivery, origin: string): Promise<void> {
  const where = stillClaimed(delivery);
  const webhook = await db.webhook.findUnique({ where: { id: delivery.webhookId } });
  const body = await eventBody(db, delivery.activityId, origin);
  if (!webhook || !body) return;
  if (!webhook.isActive || !(await userMay(readerOf(db), webhook.authorId, webhook.teamId, 'manage'))) {
    const data = { ...released(), attempts: delivery.attempts - 1, failure: 'The webhook was paused.' };
    return void (await db.webhookDelivery.updateMany({ where, data }));
  }
  const outcome = await post(
    new URL(webhook.url),
    signed(webhook, delivery, body),
    config.webhookPrivateHosts,
  );
  const isGone = outcome.responseStatus === GONE;
  if (isGone)
    await db.webhook.updateMany({ where: { id: webhook.id, url: webhook.url }, data: { isActive: false } });
  const wait = outcome.failure && !isGone ? WAIT_SECONDS.at(delivery.attempts - 1) : undefined;
  await db.webhookDelivery.updateMany({
    where,
    data: { ...outcome, ...released(wait), attemptedAt: new Date() },
  });
}

/** `origin` begins the link in each event. */
export const webhookQueue = (platform: Platform, origin: string): JobQueue<WebhookDelivery> => ({
  table: 'WebhookDelivery',
  lane: 'webhookId',
  atOnce: 32,
  claimSeconds: ANSWER_SECONDS + 50,
  perform: (delivery) => deliver(platform, delivery, origin),
});
