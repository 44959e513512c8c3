import { createWriteStream, existsSync, renameSync, rmSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { withConnection } from '../platform/database/connection.js';
import { readHistory, splitMigrations } from '../platform/database/history.js';
import { readMigrations, tablesOf } from '../platform/database/migration-files.js';
import { NO_TIME_LIMITS } from '../platform/database/session-settings.js';
import { schemaOf } from '../platform/database/url.js';
import { OperatorError } from '../platform/operator-error.js';
import { type Entry, FORMAT, FORMAT_VERSION } from './backup-file.js';
import { listTables, quote } from './catalogue.js';

const ROWS_A_FETCH = 200;

/** Writes one consistent snapshot of our tables, while the server goes on working. Returns the number of rows. */
export async function writeBackup(url: string, path: string): Promise<number> {
  if (existsSync(path)) throw new OperatorError(`${path} exists already. Choose another name.`);
  const draft = `${path}.${process.pid}.partial`;
  const count = { rows: 0 };
  try {
    await withConnection(url, (client) =>
      pipeline(
        snapshot(client, schemaOf(url), count),
        createGzip(),
        createWriteStream(draft, { mode: 0o600, flush: true }),
      ),
    );
    renameSync(draft, path);
    return count.rows;
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException;
    if (existsSync(draft)) rmSync(draft);
    throw syscall === 'open' || code === 'ENOSPC'
      ? new OperatorError(`Cannot write ${path}: ${code}.`)
      : error;
  }
}

async function* snapshot(client: pg.Client, schema: string, count: { rows: number }): AsyncGenerator<string> {
  const line = (entry: Entry) => `${JSON.stringify(entry)}\n`;
  await client.query(NO_TIME_LIMITS);
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ, READ ONLY');
  const { applied: migrations } = await readHistory(client, schema);
  if (!migrations.length) throw new OperatorError('This database holds no Heatloom data.');
  const ours = tablesOf(splitMigrations(migrations, readMigrations()).done);
  yield line({ format: FORMAT, version: FORMAT_VERSION, createdAt: new Date().toISOString(), migrations });

  for (const table of await listTables(client, ours)) {
    const columns = table.columns.map(({ name }) => name);
    yield line({ table: table.name, columns });
    const texts = columns.map((name) => `${quote(name)}::text`).join(', ');
    await client.query(`DECLARE backup CURSOR FOR SELECT ${texts} FROM ${quote(table.name)}`);
    for (;;) {
      const { rows } = await client.query<(string | null)[]>({
        text: `FETCH ${ROWS_A_FETCH} backup`,
        rowMode: 'array',
      });
      if (!rows.length) break;
      count.rows += rows.length;
      yield rows.map(line).join('');
    }
    await client.query('CLOSE backup');
  }
  // The format has a place for sequences, and our tables have none.
  yield line({ rows: count.rows, sequences: {} });
}
