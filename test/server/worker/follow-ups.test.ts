import { expect, it } from 'vitest';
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
