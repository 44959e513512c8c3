import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { vi } from 'vitest';
import { createDatabase } from '../../src/server/platform/database/client.js';
import { withConnection } from '../../src/server/platform/database/connection.js';
import { PING } from '../../src/server/platform/database/watchdog.js';
import { withDatabaseName } from './database-name.js';
import { sharedResource } from './shared-resource.js';

/** A database of the caller's own, with the tables but no rows; or with nothing, if not `migrated`. */
export async function createTestDatabase({ migrated = true, encoding = '' } = {}) {
  const template = await sharedResource('template');
  const admin = (sql: string) =>
    withConnection(withDatabaseName(template, 'postgres'), (client) => client.query(sql));
  const name = `${new URL(template).pathname.slice(1)}_${randomUUID().slice(0, 8)}`;
  await admin(
    `CREATE DATABASE ${name} TEMPLATE ${migrated ? new URL(template).pathname.slice(1) : 'template0'} ${encoding && `ENCODING ${encoding} LOCALE 'C' LOCALE_PROVIDER libc`}`,
  );
  const url = withDatabaseName(template, name);
  const db = createDatabase(url);
  const close = async () => {
    await db.$disconnect();
    await admin(`DROP DATABASE ${name} WITH (FORCE)`);
  };
  return { url, db, close };
}

export type TestDatabase = Awaited<ReturnType<typeof createTestDatabase>>;

/** The SQL statements that this process sends during `action`. Use it where no worker runs. */
export async function recordStatements(action: () => Promise<unknown>): Promise<string[]> {
  const query = vi.spyOn(pg.Client.prototype, 'query');
  try {
    await action();
    return query.mock.calls
      .map(([sent]) => (sent as { text?: string }).text ?? sent)
      .filter((text) => text !== PING);
  } finally {
    query.mockRestore();
  }
}
