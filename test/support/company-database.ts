import { randomUUID } from 'node:crypto';
import { pino } from 'pino';
import { onTestFinished } from 'vitest';
import { restoreBackup } from '../../src/server/backup/restore-backup.js';
import { readConfig } from '../../src/server/platform/config.js';
import { withConnection } from '../../src/server/platform/database/connection.js';
import { ownDatabase } from '../../src/server/platform/database/locate.js';
import { migrate } from '../../src/server/platform/database/migrate.js';
import { readMigrations } from '../../src/server/platform/database/migration-files.js';
import { createTestDatabase } from './database.js';
import { startTestServer } from './server.js';

export const FIRST_BACKUP = 'test/fixtures/releases/0.1.0/database.backup.gz';

/** A database for this test, and what its administrator can do to it. */
export async function companyDatabase(options: Parameters<typeof createTestDatabase>[0] = {}) {
  const { url, db, close } = await createTestDatabase(options);
  const name = new URL(url).pathname.slice(1);
  const roles: string[] = [];
  const sql = (text: string) =>
    withConnection(url, async (client) => {
      await client.query('SET default_transaction_read_only = off');
      return (await client.query(text)).rows;
    });
  onTestFinished(async () => {
    for (const role of roles) await sql(`DROP OWNED BY ${role} CASCADE; DROP ROLE ${role}`);
    await close();
  });
  return {
    url,
    db,
    sql,
    /** For sessions that begin from now on */
    setDefaults: (settings: Record<string, string>) =>
      sql(
        Object.entries(settings)
          .map(([key, value]) => `ALTER DATABASE ${name} SET ${key} = ${value}`)
          .join(';'),
      ),
    /** One that may connect, and no more */
    async addRole() {
      const [username, password] = [`guest_${randomUUID().slice(0, 8)}`, randomUUID()];
      await sql(`CREATE ROLE ${username} LOGIN PASSWORD '${password}'`);
      roles.push(username);
      return { role: username, url: Object.assign(new URL(url), { username, password }).href };
    },
    /** The tables and rows of release 0.1.0, not migrated any further */
    fillAsFirstRelease: () => restoreBackup(url, FIRST_BACKUP, readMigrations().slice(0, 2)),
  };
}

/** What a start does to the database. Gives the URL of the data. */
export async function setUpAt(url: string) {
  const located = await ownDatabase(readConfig({ DATABASE_URL: url }));
  await migrate(located.url);
  return located.url;
}

/** A server in this process, which ends with the test. */
export async function serverAt(url: string, { worker = false, env = {} } = {}) {
  const server = await startTestServer({ worker, env: { DATABASE_URL: url, ...env } });
  onTestFinished(server.close);
  const logged = (level: string) =>
    server.logs
      .map((line) => JSON.parse(line))
      .filter((line) => line.level === pino.levels.values[level])
      .map(({ msg }) => msg);
  const readiness = async () => {
    const response = await fetch(`${server.url}/health/ready`);
    return `${response.status} ${(await response.json()).status}`;
  };
  return { ...server, logged, readiness };
}
