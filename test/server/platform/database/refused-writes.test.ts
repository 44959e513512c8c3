import { expect, it } from 'vitest';
import { issueToken } from '../../../../src/server/features/accounts/tokens.js';
import { clientOf } from '../../../support/client.js';
import { companyDatabase, serverAt } from '../../../support/company-database.js';
import { queueRun } from '../../../support/runs.js';
import { seedTeam } from '../../../support/team.js';
import { until } from '../../../support/until.js';

const CREATE_TEAM = 'mutation { teamCreate(input: { name: "New" }) { team { id } } }';
const HYBRID = { settings: { method: 'HYBRID' } };

const refusedAs = (state: string) => [
  expect.objectContaining({
    message: expect.stringContaining(`database is ${state}`),
    extensions: { code: 'SERVICE_UNAVAILABLE' },
  }),
];

it('keeps a result while the disk is full, and says so to clients and to the probes of every process', async () => {
  const { url, db, sql } = await companyDatabase();
  const [api, worker] = await Promise.all([serverAt(url), serverAt(url, { worker: true })]);
  const team = await seedTeam(api);
  // The error that PostgreSQL gives for a full disk. A sequence counts what is rolled back.
  await sql(`CREATE SEQUENCE tries;
    CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN
      PERFORM nextval('tries'); RAISE disk_full; END $$;
    CREATE TRIGGER no_room BEFORE INSERT ON "Revision" EXECUTE FUNCTION no_room();
    CREATE TRIGGER no_room BEFORE INSERT ON "Team" EXECUTE FUNCTION no_room()`);
  await queueRun(team, HYBRID);

  await until(async () => (await api.readiness()) === '503 database full');
  expect(await worker.readiness()).toBe('503 database full');
  await until(async () => (await sql('SELECT FROM tries WHERE last_value >= 3')).length);
  expect((await team.owner.send(CREATE_TEAM)).errors).toEqual(refusedAs('full'));

  await sql('DROP FUNCTION no_room CASCADE');
  const run = await until(() => db.run.findFirst({ where: { finishedAt: { not: null } } }));
  expect(run).toMatchObject({ status: 'SUCCEEDED', attempt: 1, crashes: 0 });
  await until(async () => (await api.readiness()) === '200 ready');
  expect([...api.logged('error'), ...worker.logged('error')]).toEqual([]);
});

it('starts on a read-only database, answers queries, and goes on when it takes writes again', async () => {
  const { url, db, setDefaults } = await companyDatabase();
  const first = await serverAt(url);
  const team = await seedTeam(first);
  await queueRun(team, HYBRID);
  const { secret } = await issueToken(db, { userId: team.owner.userId, kind: 'API', expiresAt: null });
  await setDefaults({ default_transaction_read_only: 'on' });

  const server = await serverAt(url, { worker: true });
  expect(await clientOf(server, secret).query('{ viewer { name } }')).toEqual({ viewer: { name: 'Owner' } });
  const owner = clientOf(server, team.owner.token);
  expect((await owner.send(CREATE_TEAM)).errors).toEqual(refusedAs('read-only'));
  expect(await server.readiness()).toBe('503 database read-only');

  await setDefaults({ default_transaction_read_only: 'off' });
  await until(() => db.run.findFirst({ where: { status: 'SUCCEEDED', attempt: 1 } }));
  await until(
    async () => (await server.readiness()) === '200 ready' && !(await owner.send(CREATE_TEAM)).errors,
  );
  expect(server.logged('error')).toEqual([]);
});
