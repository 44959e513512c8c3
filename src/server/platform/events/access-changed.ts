import type { Transaction } from '../database/client.js';
import { publishToEach } from './events.js';
import { inboxTopic } from './inbox-changed.js';

export const accessTopic = (userId: string): string => `access:${userId}`;

/** Makes a user's open subscriptions check their access at once. Call it where access is taken away. */
export function publishAccessChanged(tx: Transaction, userId: string): Promise<void> {
  return publishToEach(tx, [accessTopic(userId), inboxTopic(userId)]);
}
