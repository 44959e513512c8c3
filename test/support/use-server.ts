import { afterAll, beforeAll } from 'vitest';
import { readMigrations, tablesOf } from '../../src/server/platform/database/migration-files.js';
import { startTestServer, type TestServer } from './server.js';

type Options = Parameters<typeof startTestServer>[0];

/** A server is slow until it has compiled its queries, so the files of one process take turns at this one. */
let plain: Promise<TestServer> | undefined;

async function emptiedPlainServer() {
  const server = await (plain ??= startTestServer({ worker: false }));
  const tables = [...tablesOf(readMigrations())].map((name) => `"${name}"`);
  await server.db.$executeRawUnsafe(`TRUNCATE ${tables.join(', ')}`);
  server.logs.length = 0;
  return server;
}

/**
 * A server with an empty database for the tests of one file; it is filled in before the first of them.
 * No worker by default. A function can give options that an earlier `beforeAll` settles.
 */
export function useServer(options?: Options | (() => Options)): TestServer {
  const server = {} as TestServer;
  beforeAll(async () => {
    Object.assign(
      server,
      await (options
        ? startTestServer({ worker: false, ...(typeof options === 'function' ? options() : options) })
        : emptiedPlainServer()),
    );
  });
  if (options) afterAll(() => server.close());
  return server;
}
