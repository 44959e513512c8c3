import pg from 'pg';
import { OperatorError } from '../operator-error.js';
import { withConnection } from './connection.js';
import { applyMigration, beginHistory, OWN_SCHEMA_ADVICE, readHistory, splitMigrations } from './history.js';
import { readMigrations } from './migration-files.js';
import { NO_TIME_LIMITS } from './session-settings.js';
import { writeRefusal } from './unavailable.js';
import { schemaOf } from './url.js';

/** Prisma's own lock */
const MIGRATION_LOCK = 72707369;

/** Brings a database up to date, and writes nothing to one that is. Many processes may call it at once. */
export function migrate(url: string, migrations = readMigrations()): Promise<void> {
  return changeTables(url, async (client, schema) => {
    const { applied } = await readHistory(client, schema);
    for (const [at, migration] of splitMigrations(applied, migrations).pending.entries()) {
      await client.query('BEGIN');
      if (!applied.length && at === 0) await beginHistory(client, schema);
      await applyMigration(client, migration);
      await client.query('COMMIT');
    }
  });
}

/** Runs `change` while no other process migrates, and explains what the database would not allow. */
export function changeTables<T>(url: string, change: (client: pg.Client, schema: string) => Promise<T>) {
  const schema = schemaOf(url);
  return withConnection(url, async (client) => {
    await client.query(NO_TIME_LIMITS);
    await client.query('SELECT pg_advisory_lock($1)', [MIGRATION_LOCK]);
    return change(client, schema).catch((error: unknown) => {
      throw explained(error, schema, client.user ?? '');
    });
  });
}

function explained(error: unknown, schema: string, role: string): unknown {
  if (!(error instanceof pg.DatabaseError)) return error;
  const cannot = (remedy: string) =>
    new OperatorError(`Cannot set up the tables in the schema ${schema}: ${error.message}. ${remedy}`);
  const refusal = writeRefusal(error);
  if (refusal) return cannot(`Try again when the database is no longer ${refusal}.`);
  // A table, or a type, of the same name
  if (error.code === '42P07' || error.code === '42710') return cannot(OWN_SCHEMA_ADVICE);
  // No right to something, or no schema that may be used
  if (error.code !== '42501' && error.code !== '3F000') return error;
  const [name, user] = [schema, role].map((text) => pg.escapeIdentifier(text));
  return cannot(
    "The role must own Heatloom's tables. Have an administrator run: " +
      `CREATE SCHEMA IF NOT EXISTS ${name}; GRANT USAGE, CREATE ON SCHEMA ${name} TO ${user};`,
  );
}
