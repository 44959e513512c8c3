import { expect, it, onTestFinished } from 'vitest';
import { schemaDiff } from '../../../../scripts/schema-diff.js';
import { migrate } from '../../../../src/server/platform/database/migrate.js';
import { readMigrations } from '../../../../src/server/platform/database/migration-files.js';
import { createTestDatabase } from '../../../support/database.js';

async function database(migrated = true) {
  const created = await createTestDatabase({ migrated });
  onTestFinished(created.close);
  return created;
}

it('builds exactly what prisma/schema describes (if not: npm run migration -- NAME)', async () => {
  const { url, db } = await database();
  expect(await schemaDiff(url)).toBe('');

  await db.$executeRaw`ALTER TABLE "Run" DROP COLUMN message`;
  expect(await schemaDiff(url)).toMatch(/ALTER TABLE "Run" ADD COLUMN\s+"message"/);
});

it('applies each migration once when several processes start together', async () => {
  const { url, db } = await database(false);
  await Promise.all([migrate(url), migrate(url), migrate(url)]);
  expect(
    await db.$queryRaw`SELECT migration_name AS name, checksum FROM _prisma_migrations ORDER BY 1`,
  ).toEqual(readMigrations().map(({ name, checksum }) => ({ name, checksum })));
  expect(await db.$queryRaw`SELECT id FROM "Run"`).toEqual([]);
});

it('leaves nothing of a migration that fails', async () => {
  const { url, db } = await database();
  const broken = { name: '9999_broken', checksum: 'x', sql: 'CREATE TABLE half (id int); SELECT 1 / 0;' };
  await expect(migrate(url, [...readMigrations(), broken])).rejects.toThrow('division by zero');
  expect(await db.$queryRaw`SELECT to_regclass('half')::text AS found`).toEqual([{ found: null }]);
  await migrate(url);
});

it('refuses the data of a newer version, and a migration that was changed', async () => {
  const { url } = await database();
  const [first, ...rest] = readMigrations();
  await expect(migrate(url, [{ ...first, checksum: 'x' }, ...rest])).rejects.toThrow(
    `${first.name} has changed`,
  );

  await migrate(url, [first, ...rest, { name: '9999_future', checksum: 'x', sql: 'SELECT 1' }]);
  await expect(migrate(url)).rejects.toThrow(/9999_future.*Install a newer version/);
});
