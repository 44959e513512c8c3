import { rowLoader } from '../../graphql/loader.js';
import { guardedNodeLookup } from '../../graphql/node.js';

export const loadWebhook = rowLoader((db, ids) => db.webhook.findMany({ where: { id: { in: ids } } }));

export const webhookNode = guardedNodeLookup('viewWebhooks', 'Webhook', loadWebhook, ({ teamId }) => teamId);

export const deliveryNode = guardedNodeLookup(
  'viewWebhooks',
  'WebhookDelivery',
  rowLoader((db, ids) => db.webhookDelivery.findMany({ where: { id: { in: ids } } })),
  async ({ webhookId }, reader) => (await loadWebhook(reader, webhookId)).teamId,
);
