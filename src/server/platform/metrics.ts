import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Database } from './database/client.js';
import { RunStatus } from './database/generated/client.js';

export type Metrics = ReturnType<typeof createMetrics>;

/** The gauges describe the database and agree between processes; the rest describe this process. */
export function createMetrics(db: Database) {
  const registry = new Registry();
  const registers = [registry];
  return {
    registry,
    runs: new Gauge({
      name: 'heatloom_runs',
      help: 'Stored runs by status. Those that are queued are the length of the queue.',
      labelNames: ['status'],
      registers,
      async collect() {
        const groups = await db.run.groupBy({ by: ['status'], _count: true });
        for (const status of Object.values(RunStatus)) {
          const count = groups.find((group) => group.status === status)?._count ?? 0;
          this.set({ status: status.toLowerCase() }, count);
        }
      },
    }),
    queueAge: new Gauge({
      name: 'heatloom_queue_oldest_seconds',
      help: 'Age of the oldest queued run.',
      registers,
      async collect() {
        const [{ age }] = await db.$queryRaw<{ age: number | null }[]>`
          SELECT extract(epoch FROM now() - min("createdAt"))::float8 AS age FROM "Run" WHERE status = 'QUEUED'`;
        this.set(age ?? 0);
      },
    }),
    jobs: new Gauge({
      name: 'heatloom_jobs_waiting',
      help: 'Mail, webhook deliveries and checks of baselines that are not done.',
      labelNames: ['queue'],
      registers,
      async collect() {
        const waiting = { where: { dueAt: { not: null } } };
        this.set({ queue: 'mail' }, await db.mail.count(waiting));
        this.set({ queue: 'webhooks' }, await db.webhookDelivery.count(waiting));
        this.set({ queue: 'baselines' }, await db.baselineCheck.count(waiting));
      },
    }),
    attempts: new Histogram({
      name: 'heatloom_run_attempt_seconds',
      help: 'Duration of the attempts at runs, by outcome.',
      labelNames: ['outcome'],
      buckets: [1, 3, 10, 30, 100, 300, 1000, 3600],
      registers,
    }),
    recoveries: new Counter({
      name: 'heatloom_runs_recovered_total',
      help: 'Runs taken from workers that stopped answering.',
      registers,
    }),
    requests: new Histogram({
      name: 'heatloom_http_request_seconds',
      help: 'Duration of HTTP requests, by route and status.',
      labelNames: ['route', 'status'],
      registers,
    }),
  };
}
