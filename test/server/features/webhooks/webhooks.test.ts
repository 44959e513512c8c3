import { expect, it } from 'vitest';
import { post } from '../../../../src/server/features/webhooks/post.js';
import { faultsOf } from '../../../support/client.js';
import { read } from '../../../support/collaboration.js';
import { listenOnLoopback, LOOPBACK_HOOKS, startReceiver, subscribe } from '../../../support/receiver.js';
import { TINY_CASE } from '../../../support/small-case.js';
import { rowId, seedMembers } from '../../../support/team.js';
import { until } from '../../../support/until.js';
import { useServer } from '../../../support/use-server.js';

const server = useServer({ worker: true, env: LOOPBACK_HOOKS });

const rename = ({ owner, teamId }, name = 'Renamed') => owner.mutate('teamUpdate', { teamId, name });

const webhookOf = ({ owner }, { webhookId }) =>
  read(
    owner,
    'node',
    webhookId,
    '... on Webhook { isActive deliveries { nodes { id status attempts responseStatus failure nextAttemptAt } } }',
  );

/** The latest delivery, once that many attempts at it have ended */
const attempted = (team, receiver, attempts: number) =>
  until(async () => {
    const [latest] = (await webhookOf(team, receiver)).deliveries.nodes;
    return latest.attempts === attempts && (latest.status !== 'PENDING' || latest.nextAttemptAt) && latest;
  });

const hurry = ({ webhookId }, data = {}) =>
  server.db.webhookDelivery.updateMany({
    where: { webhookId: rowId('Webhook', webhookId) },
    data: { dueAt: new Date(), ...data },
  });

it('signs an event, tries it again after a failure, lists it and resends it', async () => {
  const team = await seedMembers(server);
  const receiver = await subscribe(team, [500]);
  await rename(team);
  const delivery = await attempted(team, receiver, 2);
  expect(delivery).toMatchObject({ status: 'DELIVERED', responseStatus: 204, failure: null });
  await team.owner.mutate('webhookDeliveryResend', { deliveryId: delivery.id });
  await attempted(team, receiver, 1);
  const event = {
    type: 'team.updated',
    data: { team: { id: team.teamId, name: 'Renamed' }, actor: { id: team.owner.id } },
  };
  expect(receiver.calls).toMatchObject([500, 204, 204].map((status) => ({ id: delivery.id, event, status })));
});

it("sends all of its team's events by default, the end of a run among them, and no other team's", async () => {
  const [team, other] = [await seedMembers(server), await seedMembers(server)];
  const [all, some, others] = [
    await subscribe(team),
    await subscribe(team, [], ['RUN_FINISHED']),
    await subscribe(other),
  ];
  const made = await team.designer.mutate(
    'caseCreate',
    { teamId: team.teamId, case: TINY_CASE },
    'case { id }',
  );
  await team.designer.mutate('runStart', {
    caseId: made.case.id,
    settings: { method: 'HYBRID', threads: 1 },
  });
  const isEnd = ({ event }) => event.type === 'run.finished';
  await until(() => all.calls.some(isEnd) && some.calls.length);
  expect(all.calls.map(({ event }) => event.type)).toEqual(
    expect.arrayContaining(['case.created', 'run.started']),
  );
  const { run, revision } = all.calls.find(isEnd).event.data;
  expect(run.status).toBe('SUCCEEDED');
  expect(revision).toEqual(await read(team.viewer, 'revision', revision.id, 'id number totalAnnualCost'));
  const { webhooks } = await read(team.owner, 'team', team.teamId, 'webhooks { nodes { kinds } }');
  expect(webhooks.nodes).toEqual([{ kinds: ['RUN_FINISHED'] }, { kinds: [] }]);
  expect([some.calls.length, others.calls.length]).toEqual([1, 0]);
  expect(
    JSON.stringify(
      await read(team.viewer, 'team', team.teamId, 'webhooks { totalCount } activity { nodes { summary } }'),
    ),
  ).toMatch(/^\{"webhooks":null(?!.*private)/);
});

it('follows no redirect, waits ever longer, and gives up in the end', async () => {
  const team = await seedMembers(server);
  const receiver = await subscribe(team, Array(12).fill(307));
  await rename(team);
  const second = await attempted(team, receiver, 2);
  expect(second.failure).toBe('The receiver answered 307. Redirects are not followed.');
  await hurry(receiver, { attempts: 9 });
  const tenth = await attempted(team, receiver, 10);
  expect(Date.parse(tenth.nextAttemptAt) - Date.parse(second.nextAttemptAt)).toBeGreaterThan(23 * 3_600_000);
  await hurry(receiver);
  expect(await attempted(team, receiver, 11)).toMatchObject({ status: 'FAILED', nextAttemptAt: null });
  expect(new Set(receiver.calls.map(({ path }) => path))).toEqual(new Set(['/hooks?key=private']));
});

it('pauses when the receiver is gone, or when its owner is one no longer', async () => {
  const team = await seedMembers(server);
  const gone = await subscribe(team, [410], ['TEAM_UPDATED']);
  await rename(team);
  const { id: deliveryId } = await attempted(team, gone, 1);
  expect(faultsOf(await team.owner.attempt('webhookDeliveryResend', { deliveryId }))).toEqual([
    'INVALID deliveryId',
  ]);

  const leaver = await team.addMember('OWNER');
  const theirs = await subscribe({ ...team, owner: leaver });
  await team.owner.mutate('memberRemove', { teamId: team.teamId, userId: leaver.id });
  await rename(team, 'Secret');
  expect(await webhookOf(team, theirs)).toEqual({ isActive: false, deliveries: { nodes: [] } });
  expect((await webhookOf(team, gone)).deliveries.nodes).toHaveLength(1);
});

it('signs with a renewed secret', async () => {
  const team = await seedMembers(server);
  const receiver = await subscribe(team, [], ['TEAM_UPDATED']);
  const { secret } = await team.owner.mutate(
    'webhookUpdate',
    { webhookId: receiver.webhookId, renewSecret: true },
    'secret',
  );
  await rename(team);
  await until(() => receiver.calls.length);
  receiver.secret = secret;
  await attempted(team, receiver, 2);
  expect(receiver.calls.map(({ status }) => status)).toEqual([401, 204]);
});

it('refuses an address that is malformed, holds a password or is private and not listed', async () => {
  const { owner, teamId } = await seedMembers(server);
  const { url } = await startReceiver();
  for (const bad of [
    'hooks',
    url.replace('http', 'ftp'),
    url.replace('//', '//me:secret@'),
    url.replace('127.0.0.1', 'localhost'),
  ]) {
    expect(faultsOf(await owner.attempt('webhookCreate', { teamId, url: bad })), bad).toEqual([
      'INVALID url',
    ]);
  }
});

const MESSAGE = { headers: {}, body: '{}' };

it('does not call a loopback receiver whose host is not listed', async () => {
  const receiver = await startReceiver();
  expect((await post(new URL(receiver.url), MESSAGE, [])).failure).toContain('is not a public address');
  expect(receiver.calls).toEqual([]);
});

it('limits the time and the size of an answer', async () => {
  const origin = await listenOnLoopback(({ url }, response) => {
    if (url === '/endless') response.write('x'.repeat(1e6));
    if (url === '/head') response.setHeader('filler', 'x'.repeat(20_000)).end();
  });
  const call = (path: string, seconds?: number) =>
    post(new URL(origin + path), MESSAGE, ['127.0.0.1'], seconds);
  expect((await call('/silent', 0.05)).failure).toBe('The receiver did not answer within 0.05 s.');
  expect(await call('/endless')).toEqual({ responseStatus: 200, failure: null });
  expect((await call('/head')).failure).toContain('HPE_HEADER_OVERFLOW');
});
