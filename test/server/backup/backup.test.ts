import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { schemaDiff } from '../../../scripts/schema-diff.js';
import { restoreBackup } from '../../../src/server/backup/restore-backup.js';
import { writeBackup } from '../../../src/server/backup/write-backup.js';
import { readMigrations } from '../../../src/server/platform/database/migration-files.js';
import { createTestDatabase } from '../../support/database.js';
import type { Designer } from '../../support/designer.js';
import { startTestServer, type TestServer } from '../../support/server.js';
import { temporaryFolder } from '../../support/temporary-folder.js';
import { dumpTables, fillEveryTable, RECORD_QUERY } from '../../support/design-record.js';
import { command, serve } from '../../support/processes.js';

let server: TestServer;
let designer: Designer;
beforeAll(async () => {
  server = await startTestServer();
  designer = await fillEveryTable(server);
});
afterAll(() => server.close());

async function emptyDatabase() {
  const database = await createTestDatabase({ migrated: false });
  onTestFinished(database.close);
  return database;
}

async function backup() {
  const file = join(temporaryFolder(), 'heatloom.backup.gz');
  await writeBackup(server.databaseUrl, file);
  return file;
}

it('carries every row through the embedded database and back, by the commands', async () => {
  const original = await dumpTables(server.databaseUrl);
  expect(Object.keys(original).filter((table) => !original[table].length)).toEqual([]);
  const folder = temporaryFolder();
  const [first, second, data] = ['first.gz', 'second.gz', 'data'].map((name) => join(folder, name));
  const embedded = { HEATLOOM_DATA_DIR: data };
  const rows = Object.values(original).flat().length;

  expect(await command(['backup', first], { DATABASE_URL: server.databaseUrl })).toMatchObject({ code: 0 });
  expect(statSync(first).mode & 0o077).toBe(0);
  expect((await command(['restore', first], embedded)).stdout).toContain(`Restored ${rows} rows`);
  const copy = designer.at((await serve(embedded)).url);
  expect(await copy.query(RECORD_QUERY)).toEqual(await designer.query(RECORD_QUERY));

  expect(await command(['backup', second], embedded)).toMatchObject({ code: 0 });
  const { url } = await emptyDatabase();
  await restoreBackup(url, second);
  expect(await dumpTables(url)).toEqual(original);
  expect(await schemaDiff(url)).toBe('');
  expect((await copy.finished(await copy.startRun())).status).toBe('SUCCEEDED');
});

it('runs later migrations on the restored rows', async () => {
  const { url, db } = await emptyDatabase();
  const later = { name: '9999_later', checksum: 'x', sql: 'UPDATE "Team" SET name = upper(name)' };
  await restoreBackup(url, await backup(), [...readMigrations(), later]);
  expect((await db.team.findFirst())?.name).toBe('TEAM');
});

it('overwrites neither a file nor a database', async () => {
  const file = await backup();
  await expect(writeBackup(server.databaseUrl, file)).rejects.toThrow('exists already');
  await expect(writeBackup(server.databaseUrl, join(file, '..', 'no', 'such.gz'))).rejects.toThrow(
    'Cannot write',
  );
  await expect(restoreBackup(server.databaseUrl, file)).rejects.toThrow('this one has tables');
  expect(readdirSync(join(file, '..'))).toEqual(['heatloom.backup.gz']);
});

it('restores nothing of a damaged backup', async () => {
  const file = await backup();
  const bytes = readFileSync(file);
  const text = gunzipSync(bytes).toString();
  const { url } = await emptyDatabase();
  for (const [content, reason] of [
    [bytes.subarray(0, -4), 'does not unpack'],
    [bytes.map((byte, at) => (at === bytes.length - 6 ? ~byte : byte)), 'does not unpack'],
    [text, 'does not unpack'],
    [gzipSync(''), 'no header'],
    [gzipSync(text.replace(/\n\[.*/, '')), 'rows are missing'],
    [gzipSync(text.replace(/\n\[/, '\n<')), 'line 3 is malformed'],
    [gzipSync(text.replace(/\n\["\w/, '\n["?')), 'do not fit'],
    [gzipSync(text.replace('{"table":"Team"', '{"table":"pg_class"')), 'is not ours'],
    [gzipSync(text.replace('"version":1', '"version":2')), 'needs a newer version'],
  ] as const) {
    writeFileSync(file, content);
    await expect(restoreBackup(url, file)).rejects.toThrow(reason);
    expect(await dumpTables(url)).toEqual({});
  }
  await expect(restoreBackup(url, `${file}.absent`)).rejects.toThrow('Cannot read');
});
