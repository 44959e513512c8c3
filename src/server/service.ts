import { collectDefaultMetrics } from 'prom-client';
import type { Config } from './platform/config.js';
import { ownDatabase } from './platform/database/locate.js';
import { migrate } from './platform/database/migrate.js';
import { createLog } from './platform/log.js';
import { packagePath } from './platform/package-path.js';
import { closePlatform, openPlatform, type Platform } from './platform/platform.js';
import { repeat } from './platform/repeat.js';

export interface Roles {
  api: boolean;
  worker: boolean;
  /** Where a process without the API answers for its health and metrics */
  healthPort?: number;
}

export interface Service {
  platform: Platform;
  /** Null where it does not listen. */
  url: string | null;
  /** Answers the requests under way, hands back unfinished runs, and frees everything. */
  stop(): Promise<void>;
}

const WATCH_POSTGRES_MS = 1000;

export async function startService(config: Config, roles: Roles, log = createLog(config)): Promise<Service> {
  const resources: (() => Promise<unknown>)[] = [];
  const parts: { url?: string; stop(): Promise<void> }[] = [];
  const stop = async () => {
    await Promise.all(parts.splice(0).map((part) => part.stop()));
    for (const close of resources.splice(0).reverse()) await close();
  };

  try {
    const { url: databaseUrl, embedded, insteadOf } = await ownDatabase(config);
    if (insteadOf)
      log.warn(`The data is in the schema public, where Heatloom 0.1.0 put it, and not in ${insteadOf}.`);
    if (embedded) {
      log.info({ programs: embedded.binaries.bin }, 'Started the embedded PostgreSQL');
      const revive = async () => (await embedded.start()) && log.warn('Restarted the embedded PostgreSQL');
      resources.push(() => embedded.close(), repeat(WATCH_POSTGRES_MS, log, revive));
    }
    await migrate(databaseUrl);
    const platform = await openPlatform(databaseUrl, config, log);
    resources.push(() => closePlatform(platform));
    collectDefaultMetrics({ register: platform.metrics.registry });

    // Each role loads only what it needs.
    if (roles.api) {
      for (const warning of config.warnings) log.warn(warning);
      const { startApiServer } = await import('./http/api-server.js');
      const { createSchema } = await import('./schema.js');
      parts.push(await startApiServer(platform, createSchema(), packagePath('dist/web')));
    } else if (roles.healthPort !== undefined) {
      const { startHealthServer } = await import('./http/health-server.js');
      parts.push(await startHealthServer(platform, roles.healthPort));
    }
    if (roles.worker) {
      const { startWorker } = await import('./worker/worker.js');
      const { startFollowUps } = await import('./worker/follow-ups.js');
      const ownUrl = roles.api ? parts[0].url : undefined;
      const origin = config.publicOrigin ?? ownUrl ?? `http://localhost:${config.port}`;
      parts.push(startWorker(platform), startFollowUps(platform, origin));
    }
    return { platform, url: parts.at(0)?.url ?? null, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}
