import { randomUUID } from 'node:crypto';
import { Logger, runMigrations } from 'graphile-worker';
import type pg from 'pg';
import { OperatorError } from '../operator-error.js';
import { createPool, withConnection } from './connection.js';
import { type Migration, readMigrations } from './migration-files.js';

/** Prisma's own lock and table, so that `prisma migrate deploy` agrees with this runner. */
export const MIGRATION_LOCK = 72707369;
const HISTORY_TABLE = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id varchar(36) PRIMARY KEY,
  checksum varchar(64) NOT NULL,
  finished_at timestamptz,
  migration_name varchar(255) NOT NULL,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0
)`;
const OLDEST_POSTGRES = 15;

type AppliedMigration = Pick<Migration, 'name' | 'checksum'>;

/** Brings a database up to date, the job queue included. Many processes may call it at once. */
export function migrate(url: string, migrations = readMigrations()): Promise<void> {
  return withConnection(url, async (client) => {
    await requireSupportedVersion(client);
    await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
    for (const migration of pendingMigrations(await appliedMigrations(client), migrations)) {
      await client.query('BEGIN');
      await applyMigration(client, migration);
      await client.query('COMMIT');
    }
    await migrateQueue(url);
  });
}

export async function appliedMigrations(client: pg.Client): Promise<AppliedMigration[]> {
  await client.query(HISTORY_TABLE);
  const { rows } = await client.query<AppliedMigration>(
    `SELECT migration_name AS name, checksum FROM _prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name`,
  );
  return rows;
}

/** Refuses data whose history is not a part of ours. */
export function pendingMigrations(applied: AppliedMigration[], migrations: Migration[]): Migration[] {
  for (const { name, checksum } of applied) {
    const known = migrations.find((migration) => migration.name === name);
    if (!known) {
      throw new OperatorError(
        `The data has the migration ${name}, which this version of Heatloom lacks. Install a newer version.`,
      );
    }
    if (known.checksum !== checksum) {
      throw new OperatorError(`The migration ${name} has changed since it was applied to this data.`);
    }
  }
  return migrations.filter(({ name }) => !applied.some((done) => done.name === name));
}

/** The caller holds the lock and a transaction. */
export async function applyMigration(client: pg.Client, { name, sql, checksum }: Migration): Promise<void> {
  await client.query(sql);
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, now(), 1)`,
    [randomUUID(), checksum, name],
  );
}

async function requireSupportedVersion(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ server_version: string }>('SHOW server_version');
  const version = rows[0].server_version;
  if (parseInt(version) < OLDEST_POSTGRES) {
    throw new OperatorError(`Heatloom needs PostgreSQL ${OLDEST_POSTGRES} or later, and found ${version}.`);
  }
}

async function migrateQueue(url: string): Promise<void> {
  const pgPool = createPool(url, 2);
  try {
    await runMigrations({ pgPool, logger: new Logger(() => () => undefined) });
  } finally {
    await pgPool.end();
  }
}
