import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { OperatorError } from '../operator-error.js';
import type { Migration } from './migration-files.js';

export type AppliedMigration = Pick<Migration, 'name' | 'checksum'>;

/** Prisma's own table, so that `prisma migrate deploy` agrees with our runner. */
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

export const OWN_SCHEMA_ADVICE = 'Give Heatloom a schema of its own: add ?schema=heatloom to DATABASE_URL.';

/** Another application may have added to our history. Prisma begins its names with a time, and we with a count. */
export const isOurMigration = ({ name }: AppliedMigration): boolean => /^\d{4}_/.test(name);

/** Reads only. `isForeign`: the history there is that of another application. */
export async function readHistory(client: pg.Client, schema: string) {
  const { rows: tables } = await client.query<{ relname: string }>(
    `SELECT relname FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
     WHERE nspname = $1 AND relname IN ('_prisma_migrations', 'CaseVersion', 'ShellCheckIteration')`,
    [schema],
  );
  if (!tables.some(({ relname }) => relname === '_prisma_migrations'))
    return { applied: [], isForeign: false };
  if (tables.length < 3) return { applied: [], isForeign: true };
  const { rows } = await client.query<AppliedMigration>(
    `SELECT migration_name AS name, checksum FROM ${pg.escapeIdentifier(schema)}._prisma_migrations
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name`,
  );
  return { applied: rows.filter(isOurMigration), isForeign: false };
}

/** Those that the data has had, and those that it lacks. Refuses data whose history is not a part of ours. */
export function splitMigrations(applied: AppliedMigration[], migrations: Migration[]) {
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
  const isDone = ({ name }: Migration) => applied.some((done) => done.name === name);
  return { done: migrations.filter(isDone), pending: migrations.filter((migration) => !isDone(migration)) };
}

/** Makes the schema and an empty history, where `readHistory` found none of ours. */
export async function beginHistory(client: pg.Client, schema: string): Promise<void> {
  // IF NOT EXISTS would ask for the right to create schemas even where this one is there.
  const { rowCount } = await client.query('SELECT FROM pg_namespace WHERE nspname = $1', [schema]);
  if (!rowCount) await client.query(`CREATE SCHEMA ${pg.escapeIdentifier(schema)}`);
  const { isForeign } = await readHistory(client, schema);
  if (isForeign && !(await isEmptyHistory(client))) {
    throw new OperatorError(
      `The table _prisma_migrations in the schema ${schema} belongs to another application. ${OWN_SCHEMA_ADVICE}`,
    );
  }
  await client.query(HISTORY_TABLE);
}

async function isEmptyHistory(client: pg.Client): Promise<boolean> {
  const { rows } = await client.query<{ may: boolean }>(
    "SELECT has_table_privilege('_prisma_migrations', 'SELECT') AS may",
  );
  return rows[0].may && !(await client.query('SELECT FROM _prisma_migrations LIMIT 1')).rowCount;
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
