import { pino } from 'pino';
import { afterAll, beforeAll, it } from 'vitest';
import { connect, withConnection } from '../../../../src/server/platform/database/connection.js';
import { isDatabaseUnavailable } from '../../../../src/server/platform/database/unavailable.js';
import { Events, publish, RESYNC } from '../../../../src/server/platform/events/events.js';
import { createTestDatabase, type TestDatabase } from '../../../support/database.js';
import { startRelay } from '../../../support/relay.js';
import { startTestServer } from '../../../support/server.js';
import { seedUser } from '../../../support/team.js';
import { until } from '../../../support/until.js';

// These wait for real deadlines, so they wait together.

let database: TestDatabase;
beforeAll(async () => void (database = await createTestDatabase()));
afterAll(() => database.close());

it.concurrent('notices that events no longer arrive, and listens again', async ({ expect }) => {
  const relay = await startRelay(database.url);
  const events = await Events.open(relay.url, pino({ level: 'silent' }));
  const inbox = events.subscribe('a');
  relay.forget();
  expect((await inbox.next()).value).toBe(RESYNC);
  await publish(database.db, 'a', { n: 1 });
  expect((await inbox.next()).value).toEqual({ n: 1 });
  await events.close();
  relay.close();
});

it.concurrent('answers a request and fails the probe while the network is down', async ({ expect }) => {
  const relay = await startRelay(database.url);
  const server = await startTestServer({ worker: false, env: { DATABASE_URL: relay.url } });
  const user = await seedUser(server);
  const ask = () => user.send('{ viewer { name } }');
  relay.goDown();
  const [{ errors }, probe] = await Promise.all([ask(), fetch(`${server.url}/health/ready`)]);
  expect([errors[0].extensions.code, probe.status]).toEqual(['SERVICE_UNAVAILABLE', 503]);

  relay.comeBack();
  await until(async () => (await ask()).data?.viewer.name === 'Outsider');
  relay.close();
  await server.close();
});

it.concurrent('frees the locks of a transaction whose connection has died', async ({ expect }) => {
  const relay = await startRelay(database.url);
  const client = await connect(relay.url);
  await client.query('BEGIN; SET idle_in_transaction_session_timeout = 0; SELECT pg_advisory_xact_lock(1)');
  relay.forget();
  expect(await client.query('COMMIT').catch(isDatabaseUnavailable)).toBe(true);
  await withConnection(database.url, (other) => other.query('SELECT pg_advisory_xact_lock(1)'));
  relay.close();
});

it.concurrent('lets a statement take longer than the deadlines', async ({ expect }) => {
  const slow = 'SELECT 1 AS one FROM pg_sleep(9)';
  expect((await withConnection(database.url, (client) => client.query(slow))).rows).toEqual([{ one: 1 }]);
});
