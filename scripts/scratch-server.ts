import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Database } from '../src/server/platform/database/client.js';
import { packagePath } from '../src/server/platform/package-path.js';
import { startScratchPostgres } from './scratch-postgres.js';

export interface ScratchServer {
  url: string;
  databaseUrl: string;
  db: Database;
}

/** Runs the built `heatloom serve` on loopback and an empty database for as long as `use` takes. */
export async function withScratchServer(
  use: (server: ScratchServer) => Promise<void>,
  command = packagePath('dist/cli/main.js'),
): Promise<void> {
  const { createDatabase } = await import('../src/server/platform/database/client.js');
  const { url: databaseUrl, remove } = await startScratchPostgres({ durable: true });
  const db = createDatabase(databaseUrl);
  const server = spawn(process.execPath, [command, 'serve', '--no-starter-team'], {
    env: {
      ...process.env,
      DATABASE_URL: databaseUrl,
      HOST: '127.0.0.1',
      PORT: '0',
      HEATLOOM_LOG_LEVEL: 'warn',
    },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  try {
    for await (const line of createInterface(server.stdout)) {
      const url = /GraphQL +(\S+)\/graphql/.exec(line)?.[1];
      if (url) return await use({ url, databaseUrl, db });
    }
    throw new Error('The server did not start.');
  } finally {
    server.kill();
    await Promise.all([exited, db.$disconnect()]);
    await remove();
  }
}
