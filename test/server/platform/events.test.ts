import { pino } from 'pino';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Events, publish, RESYNC } from '../../../src/server/platform/events/events.js';
import { Inbox } from '../../../src/server/platform/events/inbox.js';
import { createTestDatabase, type TestDatabase } from '../../support/database.js';

let database: TestDatabase;
let events: Events;
beforeAll(async () => {
  database = await createTestDatabase();
  events = await Events.open(`${database.url}&application_name=listener`, pino({ level: 'silent' }));
});
afterAll(async () => {
  await events.close();
  await database.close();
});

it('delivers what commits, in order, to every subscriber of its topic', async () => {
  const { db } = database;
  const inboxes = [events.subscribe('a'), events.subscribe('a')];
  const rolledBack = db.$transaction(async (tx) => {
    await publish(tx, 'a', { n: 0 });
    throw new Error('undo');
  });
  await expect(rolledBack).rejects.toThrow('undo');
  await publish(db, 'b', { n: 1 });
  await db.$executeRaw`SELECT pg_notify('heatloom', 'not an event')`;
  await publish(db, 'a', { n: 2 });
  await publish(db, 'a', { n: "'3'" });
  for (const inbox of inboxes) {
    expect([(await inbox.next()).value, (await inbox.next()).value]).toEqual([{ n: 2 }, { n: "'3'" }]);
  }
});

it('ends a subscription whose reader is waiting', async () => {
  const inbox = events.subscribe('quiet');
  const waiting = inbox.next();
  await inbox.return();
  expect(await waiting).toEqual({ done: true });
});

it('reconnects, says that events may have been missed, and goes on', async () => {
  const inbox = events.subscribe('c');
  await database.db.$executeRaw`
    SELECT pg_terminate_backend(pid) FROM pg_stat_activity
    WHERE datname = current_database() AND application_name = 'listener'`;
  expect(await inbox.next()).toEqual({ done: false, value: RESYNC });
  await publish(database.db, 'c', { n: 1 });
  expect((await inbox.next()).value).toEqual({ n: 1 });
});

it('does not hoard events for a subscriber that does not read', async () => {
  const inbox = new Inbox<number>(() => undefined);
  for (let n = 0; n <= 1001; n++) inbox.push(n);
  expect([(await inbox.next()).value, (await inbox.next()).value]).toEqual([RESYNC, 1001]);
});
