import { TaskPool } from '../../compute/task-pool.js';
import type { Config } from './config.js';
import { createDatabase, type Database } from './database/client.js';
import { Events } from './events/events.js';
import type { Log } from './log.js';
import { createMetrics, type Metrics } from './metrics.js';

/** What all features of one process share. */
export interface Platform {
  db: Database;
  events: Events;
  tasks: TaskPool;
  config: Config;
  log: Log;
  metrics: Metrics;
}

export async function openPlatform(databaseUrl: string, config: Config, log: Log): Promise<Platform> {
  const events = await Events.open(databaseUrl, log);
  const db = createDatabase(databaseUrl, config.databaseConnections);
  return {
    db,
    events,
    tasks: new TaskPool({ seconds: config.limits.taskSeconds, memoryMb: config.limits.taskMemoryMb }),
    config,
    log,
    metrics: createMetrics(db),
  };
}

export async function closePlatform({ db, events, tasks }: Platform): Promise<void> {
  await Promise.all([events.close(), tasks.close(), db.$disconnect()]);
}
