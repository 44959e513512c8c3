import { join } from 'node:path';
import { expect, it } from 'vitest';
import { restoreBackup } from '../../../../src/server/backup/restore-backup.js';
import { writeBackup } from '../../../../src/server/backup/write-backup.js';
import { schemaOf } from '../../../../src/server/platform/database/url.js';
import { companyDatabase, FIRST_BACKUP, serverAt, setUpAt } from '../../../support/company-database.js';
import { Designer } from '../../../support/designer.js';
import { temporaryFolder } from '../../../support/temporary-folder.js';

const SCHEMAS_IN_USE = `SELECT DISTINCT schemaname AS name FROM pg_tables
  WHERE schemaname NOT IN ('pg_catalog', 'information_schema') ORDER BY 1`;
const FOREIGN_HISTORY = `CREATE TABLE _prisma_migrations AS
  SELECT '0001_init' AS migration_name, 'x' AS checksum, now() AS finished_at, NULL::timestamptz AS rolled_back_at`;

it('keeps to the schema of the URL, with a role that may create nothing outside it', async () => {
  const { sql, addRole } = await companyDatabase({ migrated: false });
  const { role, url } = await addRole();
  await sql(`${FOREIGN_HISTORY}; CREATE TABLE "User" (id int)`);
  const named = `${url}&schema=Heat%20loom`;
  const refusal = await setUpAt(named).catch((error) => error);
  expect(refusal.message).toMatch(/^Cannot set up the tables in the schema Heat loom: permission denied/);
  await sql(refusal.message.split('Have an administrator run: ')[1]);

  const server = await serverAt(named, { worker: true });
  const designer = await Designer.joinWithTinyCase(server.url);
  await designer.mutate('signIn', { email: designer.email, password: designer.password });
  expect((await designer.finished(await designer.startRun())).status).toBe('SUCCEEDED');
  expect(await sql(`SELECT DISTINCT schemaname FROM pg_tables WHERE tableowner = '${role}'`)).toEqual([
    { schemaname: 'Heat loom' },
  ]);
  const file = join(temporaryFolder(), 'a.gz');
  await writeBackup(named, file);
  const copy = await companyDatabase({ migrated: false });
  await restoreBackup(copy.url, file);
  expect(await copy.db.revision.count()).toBe(1);
});

it('follows the search path, and stays with its data when another schema comes first', async () => {
  const { url, sql, setDefaults } = await companyDatabase({ migrated: false });
  await setDefaults({ search_path: 'later, plant' });
  await expect(setUpAt(url)).rejects.toThrow(/search_path names no schema.*\?schema=/);

  await sql('CREATE SCHEMA plant');
  await Designer.join((await serverAt(url)).url);
  await sql('CREATE SCHEMA later');
  expect(schemaOf(await setUpAt(url))).toBe('plant');
  expect(await sql(SCHEMAS_IN_USE)).toEqual([{ name: 'plant' }]);
});

it('finds the data that 0.1.0 put in public whatever its URL said, and leaves it to no other installation', async () => {
  const { url, sql, fillAsFirstRelease } = await companyDatabase({ migrated: false });
  await fillAsFirstRelease();
  await setUpAt(`${url}&schema=heat`);

  const server = await serverAt(`${url}&schema=heat`);
  await new Designer(server.url).mutate('signIn', {
    email: 'designer@example.com',
    password: 'example password',
  });
  expect(server.logged('warn')).toEqual([expect.stringMatching(/in the schema public.*not in heat/)]);
  expect(schemaOf(await setUpAt(`${url}&schema=staging`))).toBe('staging');
  expect(await sql(SCHEMAS_IN_USE)).toEqual([{ name: 'public' }, { name: 'staging' }]);
});

it("names another application's tables that are in the way, and changes nothing", async () => {
  const { url, sql } = await companyDatabase({ migrated: false });
  await sql('CREATE TABLE "User" (id int)');
  await expect(setUpAt(url)).rejects.toThrow(/"User" already exists.*\?schema=heatloom/);
  await sql(`DROP TABLE "User"; ${FOREIGN_HISTORY}`);
  await expect(setUpAt(url)).rejects.toThrow(/_prisma_migrations.*another application.*\?schema=heatloom/);
  expect(await sql("SELECT tablename FROM pg_tables WHERE schemaname = 'public'")).toHaveLength(1);
  expect(schemaOf(await setUpAt(`${url}&schema=heatloom`))).toBe('heatloom');
});

it('passes over the migrations that another application adds to its history', async () => {
  const { url, sql } = await companyDatabase();
  await sql(`INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at)
    VALUES ('1', 'x', '20250101120000_orders', now())`);
  expect(schemaOf(await setUpAt(url))).toBe('public');
});

it('restores nothing for a role without rights, and all at the second try', async () => {
  const { sql, addRole } = await companyDatabase({ migrated: false });
  const { role, url } = await addRole();
  await expect(restoreBackup(url, FIRST_BACKUP)).rejects.toThrow(`ON SCHEMA "public" TO "${role}"`);
  await sql(`GRANT CREATE ON SCHEMA public TO ${role}`);
  await restoreBackup(url, FIRST_BACKUP);
  expect(await sql('SELECT FROM "Revision"')).toHaveLength(2);
});
