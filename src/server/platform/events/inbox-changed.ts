import type { Transaction } from '../database/client.js';
import { publishToEach } from './events.js';

export const inboxTopic = (userId: string): string => `inbox:${userId}`;

/** Makes the open badges of these users count again. */
export function publishInboxesChanged(tx: Transaction, users: { userId: string }[]): Promise<void> {
  return publishToEach(
    tx,
    users.map(({ userId }) => inboxTopic(userId)),
  );
}
