import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { restoreBackup } from '../../../src/server/backup/restore-backup.js';
import { writeBackup } from '../../../src/server/backup/write-backup.js';
import { readMigrations, tablesOf } from '../../../src/server/platform/database/migration-files.js';
import { companyDatabase, FIRST_BACKUP } from '../../support/company-database.js';
import { dumpTables } from '../../support/design-record.js';
import { command } from '../../support/processes.js';
import { temporaryFolder } from '../../support/temporary-folder.js';

const unpacked = (file: string) => gunzipSync(readFileSync(file)).toString();
const PAYROLL = "CREATE TABLE payroll (id serial, name text); INSERT INTO payroll (name) VALUES ('secret')";

it('knows every table that the migrations make', async () => {
  const { url } = await companyDatabase();
  expect([...tablesOf(readMigrations())].sort()).toEqual(Object.keys(await dumpTables(url)).sort());
});

it("backs up a read-only database without others' tables, and restores beside such tables", async () => {
  const [from, to] = [await companyDatabase({ migrated: false }), await companyDatabase({ migrated: false })];
  await restoreBackup(from.url, FIRST_BACKUP);
  for (const { sql } of [from, to]) await sql(PAYROLL);
  await from.setDefaults({ default_transaction_read_only: 'on' });
  const file = join(temporaryFolder(), 'a.gz');
  await writeBackup(from.url, file);
  expect(unpacked(file)).not.toContain('payroll');

  await restoreBackup(to.url, file);
  expect(await dumpTables(to.url)).toEqual(await dumpTables(from.url));
});

it("restores a backup into which 0.1.0 took others' tables, sequences and migrations, and names what it left out", async () => {
  const entries = unpacked(FIRST_BACKUP)
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  const { rows } = entries.pop();
  entries[0].migrations.push({ name: '20250101120000_payroll', checksum: 'x' });
  entries.push({ table: 'payroll', columns: ['id'] }, ['1'], {
    rows: rows + 1,
    sequences: { payroll_id_seq: '1' },
  });
  const file = join(temporaryFolder(), 'a.gz');
  writeFileSync(file, gzipSync(entries.map((entry) => `${JSON.stringify(entry)}\n`).join('')));

  const { url } = await companyDatabase({ migrated: false });
  expect(await command(['restore', file], { DATABASE_URL: url })).toEqual({
    code: 0,
    stdout: expect.stringContaining(`Restored ${rows} rows`),
    stderr: 'Left out the tables of other applications: payroll.\n',
  });
  // A later migration works out the tags.
  expect(Object.values({ ...(await dumpTables(url)), ExchangerTag: [] }).flat()).toHaveLength(rows);
});

it('keeps no row where a later migration fails', async () => {
  const { url } = await companyDatabase({ migrated: false });
  const broken = { name: '9999_broken', checksum: 'x', sql: 'SELECT 1 / 0' };
  await expect(restoreBackup(url, FIRST_BACKUP, [...readMigrations(), broken])).rejects.toThrow('by zero');
  expect(await dumpTables(url)).toEqual({});
});
