import { pino } from 'pino';
import { readConfig } from '../../src/server/platform/config.js';
import { describeError } from '../../src/server/platform/log.js';
import { startService } from '../../src/server/service.js';
import { createTestDatabase } from './database.js';

/**
 * The whole server in this process, on a free port and a database of its own, unless `env` names one.
 * `env` sets what docs/hosting.md lists. `logs` collects every log line; errors are also printed.
 */
export async function startTestServer({ worker = true, env = {} as Record<string, string> } = {}) {
  const database = env.DATABASE_URL ? null : await createTestDatabase();
  const databaseUrl = env.DATABASE_URL ?? database.url;
  // A busy test machine must not look like a dead worker.
  const defaults = { PORT: '0', DATABASE_URL: databaseUrl, HEATLOOM_WORKER_TIMEOUT_SECONDS: '60' };
  const logs: string[] = [];
  const write = (line: string) => {
    logs.push(line);
    if (JSON.parse(line).level >= pino.levels.values.error) console.error(line);
  };
  const log = pino({ level: 'debug', serializers: { err: describeError } }, { write });
  const service = await startService(readConfig({ ...defaults, ...env }), { api: true, worker }, log);
  const url = String(service.url);
  return {
    url,
    graphqlUrl: `${url}/graphql`,
    wsUrl: `${url.replace('http', 'ws')}/graphql`,
    databaseUrl,
    platform: service.platform,
    db: service.platform.db,
    logs,
    async close() {
      await service.stop();
      await database?.close();
    },
  };
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;
