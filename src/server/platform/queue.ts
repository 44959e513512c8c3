import type { Transaction } from './database/client.js';
import { Prisma } from './database/generated/client.js';
import { publish } from './events/events.js';

export const QUEUE_TOPIC = 'queue';

/** The queue is the runs whose status is QUEUED. This only spares a new one the wait for a worker's next look. */
export const wakeWorkers = (tx: Transaction): Promise<void> => publish(tx, QUEUE_TOPIC);

/** Locks the oldest waiting run of the team whose last turn is longest ago, and gives its id. */
export const NEXT_RUN = Prisma.sql`
  SELECT id FROM "Run" waiting WHERE status = 'QUEUED'
  ORDER BY (SELECT max("startedAt") FROM "Run" WHERE "teamId" = waiting."teamId") NULLS FIRST, id
  LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED`;
