import { expect, it } from 'vitest';
import { tidy } from '../../../src/server/worker/follow-ups.js';
import { readConfig } from '../../../src/server/platform/config.js';
import { Designer } from '../../support/designer.js';
import { useMailbox } from '../../support/mailbox.js';
import { serve, serveApi, sharedDatabase } from '../../support/processes.js';
import { LOOPBACK_HOOKS, subscribe } from '../../support/receiver.js';
import { until } from '../../support/until.js';

const mailbox = useMailbox();

it('loses no mail and no event when the server is killed before their delivery, and again during it', async () => {
  const { db, env } = await sharedDatabase({ ...LOOPBACK_HOOKS, HEATLOOM_SMTP_URL: mailbox.url });
  const api = await serveApi(env);
  const owner = await Designer.joinWithTinyCase(api.url);
  const { teamId } = owner;
  const receiver = await subscribe({ owner, teamId }, [null]);
  await owner.mutate('invitationCreate', { teamId, role: 'VIEWER', email: 'guest@example.com' });
  await api.kill('SIGKILL');

  mailbox.state = 'silent';
  const second = await serve(env);
  await until(() => receiver.calls.length && mailbox.connections);
  // Requests are answered while both hang.
  await owner.at(second.url).mutate('profileUpdate', { name: 'Patient' });
  expect(mailbox.mails).toEqual([]);
  await second.kill('SIGKILL');

  mailbox.state = 'working';
  await serve(env);
  await until(async () => !(await db.mail.count()) && db.webhookDelivery.count({ where: { dueAt: null } }));
  expect(mailbox.to('guest@example.com')).toHaveLength(1);
  const call = { id: receiver.calls[0].id, event: { type: 'invitation.created' } };
  expect(receiver.calls).toMatchObject([
    { ...call, status: null },
    { ...call, status: 204 },
  ]);
});

it('drops old deliveries that are done, and old notification mail only where nobody sends it', async () => {
  const { db } = await sharedDatabase();
  const createdAt = new Date('2000');
  const { id: userId } = await db.user.create({ data: { name: 'Owner', email: 'owner@example.com' } });
  const { id: teamId } = await db.team.create({ data: { name: 'Team' } });
  const { id: activityId } = await db.activity.create({
    data: { teamId, kind: 'TEAM_CREATED', summary: '' },
  });
  const deliveries = {
    create: [{ createdAt, dueAt: null }, { createdAt }, { dueAt: null }].map((row) => ({
      ...row,
      activityId,
    })),
  };
  await db.webhook.create({ data: { teamId, authorId: userId, url: '', secret: '', deliveries } });
  for (const create of [{ createdAt }, { createdAt, attempts: 1 }, {}]) {
    await db.notification.create({ data: { userId, teamId, activityId, kind: 'REPLY', mail: { create } } });
  }
  const leftAfter = async (env: Record<string, string>) => {
    await tidy({ db, config: readConfig(env) });
    return [await db.webhookDelivery.count(), await db.mail.count()];
  };
  expect(await leftAfter({ HEATLOOM_SMTP_URL: mailbox.url })).toEqual([2, 3]);
  expect(await leftAfter({})).toEqual([2, 2]);
});
