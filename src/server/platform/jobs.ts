import { setTimeout as sleep } from 'node:timers/promises';
import type { Transaction } from './database/client.js';
import { Prisma } from './database/generated/client.js';
import { isDatabaseUnavailable } from './database/unavailable.js';
import { publish } from './events/events.js';
import type { Platform } from './platform.js';
import { isPresent } from './presence.js';

// Short work that follows a write: its row is made in the write's transaction, and a worker does it at least once.

const LOOK_MS = 1000;
/** What is still under way after this is left to the next worker. */
const STOP_MS = 5000;

type JobTable = 'Mail' | 'WebhookDelivery' | 'BaselineCheck';

export interface Job {
  id: string;
  /** Null once there is nothing left to do. While it is claimed, the time at which the claim lapses. */
  dueAt: Date | null;
  attempts: number;
  /** The process that is at work on it */
  claimedBy: string | null;
}

export interface JobQueue<Row extends Job> {
  table: JobTable;
  /** A process does one job at a time for each value of this uuid column, so that a slow one holds up only its like. */
  lane: keyof Row & string;
  atOnce: number;
  /** Longer than an attempt can take */
  claimSeconds: number;
  /** It must end the claim. If it throws, the job is tried again when the claim lapses. */
  perform(job: Row): Promise<void>;
}

export const jobTopic = (table: JobTable): string => `jobs:${table}`;

/** Only spares a new job the wait for a worker's next look. */
export const announceJob = (tx: Transaction, table: JobTable): Promise<void> => publish(tx, jobTopic(table));

/** The condition on a job's row that nobody has taken it over or queued it anew. */
export const stillClaimed = ({ id, attempts, claimedBy }: Job) => ({ id, attempts, claimedBy });

/** The columns that end a claim: with the wait until the next attempt, or without one for good. */
export const released = (seconds?: number) => ({
  claimedBy: null,
  dueAt: seconds === undefined ? null : new Date(Date.now() + seconds * 1000),
});

async function claim<Row extends Job>({ db, processId }: Platform, queue: JobQueue<Row>, busy: string[]) {
  const [table, lane] = [queue.table, queue.lane].map((name) => Prisma.raw(`"${name}"`));
  const rows = await db.$queryRaw<Row[]>`
    UPDATE ${table} SET attempts = attempts + 1, "claimedBy" = ${processId},
      "dueAt" = now() + make_interval(secs => ${queue.claimSeconds})
    WHERE id = (
      SELECT id FROM ${table} WHERE "dueAt" IS NOT NULL AND ${lane} <> ALL(${busy}::uuid[])
        AND ("dueAt" <= now() + interval '1 millisecond'
          OR "claimedBy" IS NOT NULL AND NOT ${isPresent(Prisma.sql`"claimedBy"`)})
      ORDER BY "dueAt" LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED)
    RETURNING *`;
  return rows.at(0);
}

/** Works on the jobs that are due, and those of processes that have ended. Returns the function that ends this. */
export function workOn<Row extends Job>(platform: Platform, queue: JobQueue<Row>): () => Promise<void> {
  const calls = platform.events.subscribe(jobTopic(queue.table));
  const underWay = new Map<string, Promise<void>>();
  let isStopping = false;
  let isCalled = false;
  const call = () => {
    if (!isCalled) calls.push({});
    isCalled = true;
  };
  const report = (error: unknown) => {
    if (isStopping || isDatabaseUnavailable(error)) return;
    platform.log.error({ err: error, queue: queue.table }, 'A job failed');
  };

  async function takeJobs(): Promise<void> {
    isCalled = false;
    while (underWay.size < queue.atOnce && !isStopping) {
      const job = await claim(platform, queue, [...underWay.keys()]);
      if (!job) return;
      const lane = String(job[queue.lane]);
      const makeRoom = () => {
        underWay.delete(lane);
        call();
      };
      underWay.set(lane, queue.perform(job).catch(report).finally(makeRoom));
    }
  }
  const taking = (async () => {
    while (!(await calls.next()).done) await takeJobs().catch(report);
  })();
  const looking = setInterval(call, LOOK_MS);
  call();

  return async () => {
    isStopping = true;
    clearInterval(looking);
    await calls.return();
    await Promise.race([
      taking.then(() => Promise.all(underWay.values())),
      sleep(STOP_MS, null, { ref: false }),
    ]);
  };
}
