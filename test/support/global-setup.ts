import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { promisify } from 'node:util';
import type { TestProject } from 'vitest/node';
import { packagePath } from '../../src/server/platform/package-path.js';
import { withDatabaseName } from './database-name.js';

const cleanUps: (() => Promise<unknown>)[] = [];

/** What a test run makes once, and only if a test asks for it: see `sharedResource`. */
const resources: Record<string, () => Promise<string>> = {
  /** The URL of a migrated database to clone. TEST_DATABASE_URL names a PostgreSQL to make it in. */
  async template() {
    const { withConnection } = await import('../../src/server/platform/database/connection.js');
    const { migrate } = await import('../../src/server/platform/database/migrate.js');
    const server = process.env.TEST_DATABASE_URL ?? (await scratchPostgres());
    const name = `heatloom_test_${randomUUID().slice(0, 8)}`;
    await withConnection(server, (client) => client.query(`CREATE DATABASE ${name}`));
    // The names of its clones begin with its own.
    cleanUps.push(() =>
      withConnection(server, async (client) => {
        const { rows } = await client.query(
          'SELECT datname FROM pg_database WHERE starts_with(datname, $1)',
          [name],
        );
        for (const { datname } of rows) await client.query(`DROP DATABASE ${datname} WITH (FORCE)`);
      }),
    );
    await migrate(withDatabaseName(server, name));
    // With a query, to which tests append
    const url = new URL(withDatabaseName(server, name));
    if (!url.search) url.search = 'application_name=heatloom';
    return url.href;
  },
  /** The folder of the built web app, which every server of this checkout serves. */
  async web() {
    const build = ['--import', 'tsx', 'scripts/build.ts', 'web'];
    await promisify(execFile)(process.execPath, build, { cwd: packagePath('') });
    return packagePath('dist/web');
  },
};

async function scratchPostgres() {
  const { startScratchPostgres } = await import('../../scripts/scratch-postgres.js');
  const { url, remove } = await startScratchPostgres();
  cleanUps.push(remove);
  return url;
}

export default async function setup(project: TestProject) {
  const made = new Map<string, Promise<string>>();
  const secret = randomUUID();
  const server = createServer((request, response) => {
    const name = Object.keys(resources).find((key) => request.url === `/${secret}/${key}`);
    if (!name) return void response.writeHead(404).end();
    const resource = made.get(name) ?? resources[name]();
    made.set(name, resource);
    resource.then(
      (value) => response.end(value),
      (error) => response.writeHead(500).end(String(error)),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  project.provide('resources', `http://127.0.0.1:${(server.address() as AddressInfo).port}/${secret}`);

  return async () => {
    server.close();
    await Promise.allSettled(made.values());
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  };
}

declare module 'vitest' {
  interface ProvidedContext {
    resources: string;
  }
}
