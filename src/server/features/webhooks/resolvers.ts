import { TeamWebhooks, WebhookDeliveryFields, WebhookFields } from './webhook-fields.js';
import { WebhookMutations } from './webhook-mutations.js';

export const webhookResolvers = [TeamWebhooks, WebhookFields, WebhookDeliveryFields, WebhookMutations];
