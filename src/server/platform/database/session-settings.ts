import pg from 'pg';

/** What values and locks mean depends on these, so nothing overrides them. */
const REQUIRED = {
  TimeZone: 'UTC',
  DateStyle: 'ISO, MDY',
  IntervalStyle: 'postgres',
  client_encoding: 'UTF8',
  // At 0 or below, every number that is read is rounded.
  extra_float_digits: '3',
  standard_conforming_strings: 'on',
  array_nulls: 'on',
  transform_null_equals: 'off',
  exit_on_error: 'off',
  // Writers wait for a row's lock, and must then see what its holder wrote.
  default_transaction_isolation: 'read committed',
  idle_session_timeout: '0',
};

/** These replace the defaults of the database and the role, and yield to `options` in the URL. */
const PREFERRED = {
  // Compiling costs more than our queries do.
  jit: 'off',
  statement_timeout: '120s',
  lock_timeout: '0',
  transaction_timeout: '0',
  // A process that freezes in a transaction must not keep its locks for ever.
  idle_in_transaction_session_timeout: '60s',
};

/** For migrations and backups, which take as long as the data needs */
export const NO_TIME_LIMITS = 'SET statement_timeout = 0; SET idle_in_transaction_session_timeout = 0';

/**
 * By a statement, since poolers refuse or drop startup parameters. A setting that this version of
 * PostgreSQL lacks is passed over.
 */
export async function applySessionSettings(client: pg.ClientBase, schema: string): Promise<void> {
  await client.query(
    `SELECT set_config(name, coalesce($1::jsonb ->> name, $2::jsonb ->> name), false) FROM pg_settings
     WHERE $1::jsonb ? name OR ($2::jsonb ? name AND source <> 'client')`,
    [{ ...REQUIRED, search_path: pg.escapeIdentifier(schema) }, PREFERRED],
  );
}
