import { Ctx, Mutation, Resolver } from 'type-graphql';
import type { Context } from '../../graphql/context.js';
import { Input } from '../../graphql/fields.js';
import { payloadType } from '../../graphql/payload.js';
import { teamNode } from '../teams/load-team.js';
import { deliveryNode, webhookNode } from './load-webhook.js';
import {
  WebhookCreateInput,
  WebhookDeleteInput,
  WebhookDeliveryResendInput,
  WebhookDeliveryType,
  WebhookType,
  WebhookUpdateInput,
} from './webhook-types.js';
import { createWebhook, deleteWebhook, resendDelivery, updateWebhook } from './write-webhook.js';

const withSecret = (mutation: string, secret: string) =>
  payloadType(mutation, {
    webhook: [() => WebhookType, 'The webhook.'],
    secret: [() => String, `${secret} It is shown only here.`],
  });

const CreatePayload = withSecret('webhookCreate', 'The key with which its receiver verifies signatures.');
const UpdatePayload = withSecret('webhookUpdate', 'The new key, with `renewSecret`.');
const DeletePayload = payloadType('webhookDelete');
const ResendPayload = payloadType('webhookDeliveryResend', {
  delivery: [() => WebhookDeliveryType, 'The delivery.'],
});

@Resolver()
export class WebhookMutations {
  @Mutation(() => CreatePayload, { description: "Subscribes an address to a team's events." })
  async webhookCreate(@Input(() => WebhookCreateInput) input: WebhookCreateInput, @Ctx() context: Context) {
    const { id } = await teamNode.require(context, input.teamId, 'manage', ['teamId']);
    return createWebhook(context, id, input);
  }

  @Mutation(() => UpdatePayload, {
    description: 'Changes, pauses or resumes a webhook, or renews its secret.',
  })
  async webhookUpdate(@Input(() => WebhookUpdateInput) input: WebhookUpdateInput, @Ctx() context: Context) {
    return updateWebhook(
      context,
      await webhookNode.require(context, input.webhookId, 'manage', ['webhookId']),
      input,
    );
  }

  @Mutation(() => DeletePayload, { description: 'Deletes a webhook with its deliveries.' })
  async webhookDelete(@Input(() => WebhookDeleteInput) input: WebhookDeleteInput, @Ctx() context: Context) {
    await deleteWebhook(
      context,
      await webhookNode.require(context, input.webhookId, 'manage', ['webhookId']),
    );
  }

  @Mutation(() => ResendPayload, {
    description: 'Sends a delivery again at once, with all its retries anew.',
  })
  async webhookDeliveryResend(
    @Input(() => WebhookDeliveryResendInput) input: WebhookDeliveryResendInput,
    @Ctx() context: Context,
  ) {
    const delivery = await deliveryNode.require(context, input.deliveryId, 'manage', ['deliveryId']);
    return { delivery: await resendDelivery(context, delivery) };
  }
}
