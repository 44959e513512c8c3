import type { Transaction } from '../../platform/database/client.js';
import { publish } from '../../platform/events/events.js';

export const runTopic = (runId: string): string => `run:${runId}`;

/** Tells the run's subscribers to look at it again. */
export const publishRunChanged = (tx: Transaction, runId: string): Promise<void> =>
  publish(tx, runTopic(runId));
