import pg from 'pg';
import { withConnection } from '../platform/database/connection.js';
import {
  appliedMigrations,
  applyMigration,
  migrate,
  MIGRATION_LOCK,
  pendingMigrations,
} from '../platform/database/migrate.js';
import { readMigrations } from '../platform/database/migration-files.js';
import { OperatorError } from '../platform/operator-error.js';
import { damaged, type Entry, FORMAT_VERSION, readEntries } from './backup-file.js';
import { listForeignKeys, listTables, quote, type Table, TRANSFER_SETTINGS } from './catalogue.js';

const CHARACTERS_AN_INSERT = 2 ** 20;

/**
 * Fills an empty database, wholly or not at all, and returns the number of rows. The tables are built as
 * they were at the time of the backup, and later migrations then run on the restored rows.
 */
export async function restoreBackup(
  url: string,
  path: string,
  migrations = readMigrations(),
): Promise<number> {
  const entries = readEntries(path);
  try {
    const header = (await entries.next()).value as Entry | undefined;
    if (!header || !('format' in header)) throw damaged(path, 'it has no header');
    if (header.version > FORMAT_VERSION)
      throw new OperatorError(`${path} needs a newer version of Heatloom.`);
    const later = pendingMigrations(header.migrations, migrations);

    const rows = await withConnection(url, async (client) => {
      await client.query(TRANSFER_SETTINGS);
      await client.query('BEGIN');
      await client.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
      if ((await appliedMigrations(client)).length || (await listTables(client)).length) {
        throw new OperatorError(
          'A backup is restored into a new database only, and this one has tables. ' +
            'Set HEATLOOM_DATA_DIR to a new folder, or DATABASE_URL to an empty database.',
        );
      }
      for (const migration of migrations)
        if (!later.includes(migration)) await applyMigration(client, migration);
      const count = await withoutForeignKeys(client, () => load(client, entries, path)).catch(
        (error: unknown) => {
          // Classes 22 and 23: a value or a key that does not fit.
          const isData = error instanceof pg.DatabaseError && /^2[23]/.test(error.code ?? '');
          throw isData ? damaged(path, 'its rows do not fit the tables') : error;
        },
      );
      await client.query('COMMIT');
      await client.query('ANALYZE');
      return count;
    });
    await migrate(url, migrations);
    return rows;
  } finally {
    await entries.return(undefined);
  }
}

/** Tables refer to one another in circles. Adding the keys again also checks every reference. */
async function withoutForeignKeys<T>(client: pg.Client, fill: () => Promise<T>): Promise<T> {
  const keys = await listForeignKeys(client);
  for (const { table, name } of keys)
    await client.query(`ALTER TABLE ${table} DROP CONSTRAINT ${quote(name)}`);
  const result = await fill();
  for (const { table, name, definition } of keys) {
    await client.query(`ALTER TABLE ${table} ADD CONSTRAINT ${quote(name)} ${definition}`);
  }
  return result;
}

async function load(client: pg.Client, entries: AsyncIterable<Entry>, path: string): Promise<number> {
  const tables = await listTables(client);
  let table: Table | undefined;
  let batch: (string | null)[][] = [];
  let characters = 0;
  let rows = 0;
  let isComplete = false;
  const flush = async () => {
    if (table && batch.length) await insert(client, table, batch);
    batch = [];
    characters = 0;
  };

  for await (const entry of entries) {
    if (isComplete) throw damaged(path, 'something follows its end');
    if (Array.isArray(entry)) {
      if (entry.length !== table?.columns.length)
        throw damaged(path, `row ${rows + 1} does not fit its table`);
      rows++;
      batch.push(entry);
      for (const value of entry) characters += value?.length ?? 1;
      if (characters > CHARACTERS_AN_INSERT) await flush();
      continue;
    }
    await flush();
    if ('table' in entry) {
      const known = tables.find(({ name }) => name === entry.table)?.columns ?? [];
      const columns = entry.columns.flatMap((column) => known.filter(({ name }) => name === column));
      if (columns.length < entry.columns.length) throw damaged(path, `the table ${entry.table} is not ours`);
      table = { name: entry.table, columns };
    } else if ('rows' in entry) {
      isComplete = entry.rows === rows;
      for (const [name, value] of Object.entries(entry.sequences)) {
        await client.query('SELECT setval($1, $2)', [quote(name), value]);
      }
    }
  }
  if (!isComplete) throw damaged(path, 'rows are missing');
  return rows;
}

function insert(client: pg.Client, { name, columns }: Table, rows: (string | null)[][]) {
  const names = columns.map((column) => quote(column.name)).join(', ');
  const values = columns.map(({ type }, at) => `(entry ->> ${at})::${type}`).join(', ');
  return client.query(
    `INSERT INTO ${quote(name)} (${names}) OVERRIDING SYSTEM VALUE SELECT ${values} FROM jsonb_array_elements($1) entry`,
    [JSON.stringify(rows)],
  );
}
