import pg from 'pg';
import {
  applyMigration,
  beginHistory,
  isOurMigration,
  readHistory,
  splitMigrations,
} from '../platform/database/history.js';
import { changeTables } from '../platform/database/migrate.js';
import { readMigrations, tablesOf } from '../platform/database/migration-files.js';
import { OperatorError } from '../platform/operator-error.js';
import { damaged, type Entry, FORMAT_VERSION, readEntries } from './backup-file.js';
import { listForeignKeys, listTables, quote, type Table } from './catalogue.js';

const CHARACTERS_AN_INSERT = 2 ** 20;

export interface Restored {
  rows: number;
  /** Other applications' tables, which release 0.1.0 took into its backups */
  leftOut: string[];
}

/**
 * Fills a schema that holds no Heatloom data, wholly or not at all. The tables are built as they were at
 * the time of the backup, and later migrations then run on the restored rows.
 */
export async function restoreBackup(
  url: string,
  path: string,
  migrations = readMigrations(),
): Promise<Restored> {
  const entries = readEntries(path);
  try {
    const header = (await entries.next()).value as Entry | undefined;
    if (!header || !('format' in header)) throw damaged(path, 'it has no header');
    if (header.version > FORMAT_VERSION)
      throw new OperatorError(`${path} needs a newer version of Heatloom.`);
    const { done, pending } = splitMigrations(header.migrations.filter(isOurMigration), migrations);
    if (!done.length) throw damaged(path, 'it holds no Heatloom data');

    return await changeTables(url, async (client, schema) => {
      if ((await readHistory(client, schema)).applied.length) {
        throw new OperatorError(
          'A backup is restored into a new database only, and this one has tables of Heatloom. ' +
            'Set HEATLOOM_DATA_DIR to a new folder, or DATABASE_URL to another database or schema.',
        );
      }
      await client.query('BEGIN');
      await beginHistory(client, schema);
      for (const migration of done) await applyMigration(client, migration);
      const tables = await listTables(client, tablesOf(done));
      const fill = () => load(client, tables, entries, path);
      const restored = await withoutForeignKeys(client, tables, fill).catch((error: unknown) => {
        // Classes 22 and 23: a value or a key that does not fit.
        const isData = error instanceof pg.DatabaseError && /^2[23]/.test(error.code ?? '');
        throw isData ? damaged(path, 'its rows do not fit the tables') : error;
      });
      for (const migration of pending) await applyMigration(client, migration);
      await client.query(`ANALYZE ${[...tablesOf(migrations)].map(quote).join(', ')}`);
      await client.query('COMMIT');
      return restored;
    });
  } finally {
    await entries.return(undefined);
  }
}

/** Tables refer to one another in circles. Adding the keys again also checks every reference. */
async function withoutForeignKeys<T>(client: pg.Client, tables: Table[], fill: () => Promise<T>): Promise<T> {
  const keys = await listForeignKeys(client, tables);
  for (const { table, name } of keys)
    await client.query(`ALTER TABLE ${table} DROP CONSTRAINT ${quote(name)}`);
  const result = await fill();
  for (const { table, name, definition } of keys) {
    await client.query(`ALTER TABLE ${table} ADD CONSTRAINT ${quote(name)} ${definition}`);
  }
  return result;
}

async function load(
  client: pg.Client,
  tables: Table[],
  entries: AsyncIterable<Entry>,
  path: string,
): Promise<Restored> {
  const restored: Restored = { rows: 0, leftOut: [] };
  const missing = new Set(tables.map(({ name }) => name));
  /** Undefined while the rows are those of a table that is left out */
  let table: Table | undefined;
  let width: number | undefined;
  let batch: (string | null)[][] = [];
  let characters = 0;
  let rowsRead = 0;
  let isComplete = false;
  const flush = async () => {
    if (table && batch.length) await insert(client, table, batch);
    if (table) restored.rows += batch.length;
    batch = [];
    characters = 0;
  };

  for await (const entry of entries) {
    if (isComplete) throw damaged(path, 'something follows its end');
    if (Array.isArray(entry)) {
      rowsRead++;
      if (entry.length !== width) throw damaged(path, `row ${rowsRead} does not fit its table`);
      batch.push(entry);
      for (const value of entry) characters += value?.length ?? 1;
      if (characters > CHARACTERS_AN_INSERT) await flush();
      continue;
    }
    await flush();
    if ('table' in entry) {
      const known = tables.find(({ name }) => name === entry.table);
      table = known && inOrder(known, entry.columns, path);
      width = entry.columns.length;
      if (known) missing.delete(entry.table);
      else restored.leftOut.push(entry.table);
    } else if ('rows' in entry) {
      isComplete = entry.rows === rowsRead;
    }
  }
  if (!isComplete) throw damaged(path, 'rows are missing');
  if (missing.size) {
    const stranger = restored.leftOut.length ? `, and the table ${restored.leftOut[0]} is not ours` : '';
    throw damaged(path, `the table ${[...missing][0]} is missing${stranger}`);
  }
  return restored;
}

function inOrder({ name, columns }: Table, order: string[], path: string): Table {
  const find = (wanted: string) => {
    const column = columns.find((each) => each.name === wanted);
    if (!column) throw damaged(path, `the column ${wanted} of the table ${name} is not ours`);
    return column;
  };
  return { name, columns: order.map(find) };
}

function insert(client: pg.Client, { name, columns }: Table, rows: (string | null)[][]) {
  const names = columns.map((column) => quote(column.name)).join(', ');
  const values = columns.map(({ type }, at) => `(entry ->> ${at})::${type}`).join(', ');
  return client.query(
    `INSERT INTO ${quote(name)} (${names}) OVERRIDING SYSTEM VALUE SELECT ${values} FROM jsonb_array_elements($1) entry`,
    [JSON.stringify(rows)],
  );
}
