import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { restoreBackup } from '../../../../src/server/backup/restore-backup.js';
import { withConnection } from '../../../../src/server/platform/database/connection.js';
import { migrate } from '../../../../src/server/platform/database/migrate.js';
import { checkUrl } from '../../../../src/server/platform/database/url.js';
import { companyDatabase, serverAt, setUpAt } from '../../../support/company-database.js';
import { command } from '../../../support/processes.js';
import { queueRun } from '../../../support/runs.js';
import { seedTeam } from '../../../support/team.js';
import { temporaryFolder } from '../../../support/temporary-folder.js';

it('works alike whatever the defaults of the database and the options of the URL', async () => {
  const { url, sql, setDefaults } = await companyDatabase();
  await setDefaults({
    DateStyle: "'SQL, DMY'",
    TimeZone: "'Asia/Tokyo'",
    default_transaction_isolation: "'repeatable read'",
    extra_float_digits: '-12',
    idle_session_timeout: "'1s'",
    lock_timeout: "'1ms'",
    standard_conforming_strings: 'off',
  });
  const server = await serverAt(`${url}&options=${encodeURIComponent('-c TimeZone=America/Lima')}`);
  const team = await seedTeam(server);

  const runs = await Promise.all([1, 2, 3, 4].map(() => queueRun(team)));
  expect(new Set(runs).size).toBe(4);
  const [stored] = await sql('SELECT "totalAnnualCost", "createdAt", now() FROM "Revision"');
  expect(Math.abs(stored.createdAt - stored.now)).toBeLessThan(3600_000);
  const query = 'query ($id: ID!) { revision(id: $id) { totalAnnualCost createdAt } }';
  expect((await team.viewer.query(query, { id: team.revisionId })).revision).toEqual({
    totalAnnualCost: expect.closeTo(stored.totalAnnualCost, 8),
    createdAt: stored.createdAt.toISOString(),
  });

  await sql(`UPDATE "Token" SET "expiresAt" = '2020-01-25'`);
  await sleep(1100);
  expect(await team.viewer.query('{ viewer { id } }')).toEqual({ viewer: null });
  expect(await server.readiness()).toBe('200 ready');
  expect(server.logged('warn')).toEqual([]);
});

it('leaves a time limit to the URL', async () => {
  const { url } = await companyDatabase();
  const limitAt = async (address: string) =>
    (await withConnection(address, (client) => client.query('SHOW statement_timeout'))).rows[0]
      .statement_timeout;
  expect([await limitAt(url), await limitAt(`${url}&options=-c%20statement_timeout%3D7s`)]).toEqual([
    '2min',
    '7s',
  ]);
});

it('refuses an encoding that cannot hold every name, and lets the data move out of it', async () => {
  const latin = await companyDatabase({ migrated: false, encoding: 'LATIN1' });
  await expect(setUpAt(latin.url)).rejects.toThrow(/encoding is LATIN1.*ENCODING 'UTF8'.*heatloom backup/);

  await migrate(latin.url);
  await latin.db.team.create({ data: { name: 'Wärme' } });
  const file = join(temporaryFolder(), 'latin.gz');
  expect((await command(['backup', file], { DATABASE_URL: latin.url })).code).toBe(0);
  const { url, db } = await companyDatabase({ migrated: false });
  await restoreBackup(url, file);
  expect(await db.team.findFirst()).toMatchObject({ name: 'Wärme' });
});

it.each(['hun#ter', 'hun/ter', 'hun?ter', '123/hunter', '123#hunter', '123?hunter', 'a@hun#ter'])(
  'says how to write the password %s, and does not quote it',
  (password) => {
    const check = () => checkUrl(`postgresql://me:${password}@localhost:5432/heat`);
    expect(check).toThrow(/^(?!.*hun).*write # as %23, \/ as %2F/);
  },
);

it.each([
  'postgresql://me:a%23b%2Fc@localhost/heat',
  'postgresql://me:a@b@[::1]:5432/heat',
  'postgresql://localhost:5432/heat?user=me@example.com',
  'postgresql://me:secret@/heat?host=/run/postgresql',
  'postgresql:///heat',
])('takes %s', (url) => expect(() => checkUrl(url)).not.toThrow());
