import { TaskPool } from '../../compute/task-pool.js';
import type { Config } from './config.js';
import { createDatabase, type Database } from './database/client.js';
import { Events } from './events/events.js';
import type { Log } from './log.js';
import { createMetrics, type Metrics } from './metrics.js';
import { announcePresence, newProcessId } from './presence.js';
import { WriteWatch } from './write-watch.js';

/** What all features of one process share. */
export interface Platform {
  processId: string;
  db: Database;
  writes: WriteWatch;
  events: Events;
  tasks: TaskPool;
  config: Config;
  log: Log;
  metrics: Metrics;
}

export async function openPlatform(databaseUrl: string, config: Config, log: Log): Promise<Platform> {
  const processId = newProcessId();
  const events = await Events.open(databaseUrl, log, (connection) => announcePresence(connection, processId));
  const db = createDatabase(databaseUrl, config.databaseConnections, (refusal) => writes.note(refusal));
  const writes: WriteWatch = new WriteWatch(db, events, log);
  return {
    processId,
    db,
    writes,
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
