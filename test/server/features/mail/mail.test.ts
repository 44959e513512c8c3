import { beforeEach, expect, it } from 'vitest';
import { clientOf, faultsOf } from '../../../support/client.js';
import { openReview } from '../../../support/collaboration.js';
import { dumpTables } from '../../../support/design-record.js';
import { codeIn, linkIn, useMailbox } from '../../../support/mailbox.js';
import { PASSWORD, seedMembers, seedTeam, seedUser } from '../../../support/team.js';
import { until } from '../../../support/until.js';
import { useServer } from '../../../support/use-server.js';

const mailbox = useMailbox();
const server = useServer(() => ({
  worker: true,
  env: { HEATLOOM_SMTP_URL: mailbox.url, HEATLOOM_MAIL_FROM: 'Heatloom <heatloom@example.com>' },
}));
const allSent = () => until(async () => (await server.db.mail.count()) === 0);

beforeEach(() => {
  mailbox.state = 'working';
});

it('mails what each user has chosen, and keeps what users wrote as text', async () => {
  const team = await seedTeam(server);
  const { owner, designer, reviewer, viewer, revisionId } = team;
  await owner.mutate('mailPreferencesUpdate', { mailedKinds: ['MENTION'] });
  await server.db.user.update({
    where: { id: designer.userId },
    data: { name: 'Dé\r\nBcc: spy@example.com' },
  });
  const { reviewId } = await openReview(team, [owner, reviewer]);
  await designer.mutate('threadStart', { revisionId, body: '@Owner <b>why</b>?\n.\nQUIT' });
  await allSent();

  const [request] = mailbox.to(reviewer.email);
  expect(request).toMatchObject({
    recipients: [reviewer.email],
    html: false,
    from: { value: [{ address: 'heatloom@example.com' }] },
  });
  expect(request.subject).toMatch(/^Dé +Bcc: spy@example.com requested review 1/);
  expect(request.headers.has('bcc')).toBe(false);
  expect(linkIn(request)).toBe(`${server.url}/reviews/${reviewId}`);
  expect(mailbox.to(owner.email)).toMatchObject([
    { text: expect.stringContaining('> @Owner <b>why</b>?\n> .\n> QUIT') },
  ]);
  expect([designer, viewer].flatMap(({ email }) => mailbox.to(email))).toEqual([]);
});

it('keeps mail while the server is down, and then sends none of what may no longer be seen', async () => {
  const team = await seedTeam(server);
  const { owner, reviewer, teamId } = team;
  const removed = await team.addMember('REVIEWER');
  mailbox.state = 'refusing';
  await openReview(team, [reviewer, removed]);
  const invitation = { teamId, role: 'VIEWER', email: 'withdrawn@example.com' };
  const { id: invitationId } = (await owner.mutate('invitationCreate', invitation, 'invitation { id }'))
    .invitation;
  await until(
    async () => (await server.db.mail.count({ where: { attempts: { gt: 0 }, claimedBy: null } })) === 3,
  );
  await owner.mutate('memberRemove', { teamId, userId: removed.id });
  await owner.mutate('invitationRevoke', { invitationId });
  mailbox.state = 'working';
  await server.db.mail.updateMany({ where: { claimedBy: null }, data: { dueAt: new Date() } });
  await allSent();
  expect([reviewer, removed, invitation].map(({ email }) => mailbox.to(email).length)).toEqual([1, 0, 0]);
  expect(server.logs.join()).toContain('Could not send a mail');
  expect(server.logs.join()).not.toContain(reviewer.email);
});

it('mails an invitation that works once, alike to those with an account and without', async () => {
  const [{ owner, teamId }, known] = [await seedMembers(server), await seedUser(server)];
  const email = 'new@example.com';
  for (const to of [email, known.email])
    await owner.mutate('invitationCreate', { teamId, role: 'REVIEWER', email: to });
  const mails = [await mailbox.next(email), await mailbox.next(known.email)];
  const [first, second] = mails.map((mail) => mail.text.replace(linkIn(mail), '').replace(/until .*/, ''));
  expect(first).toBe(second);
  const code = codeIn(mails[0]);
  expect(JSON.stringify(await dumpTables(server.databaseUrl))).not.toContain(code);
  const account = { email, name: 'New', password: PASSWORD, invitationCode: code };
  expect((await clientOf(server).mutate('signUp', account, 'team { id }')).team.id).toBe(teamId);
  expect((await known.attempt('invitationAccept', { code })).userErrors[0].message).toContain(
    'already been used',
  );
});

it('resets a password by a link that works once, and ends every other way in', async () => {
  const [user, anyone] = [await seedUser(server), clientOf(server)];
  const answers = [];
  for (const email of [user.email, 'nobody@example.com'])
    answers.push(await anyone.attempt('passwordResetRequest', { email }));
  expect(answers).toEqual([{ userErrors: [] }, { userErrors: [] }]);
  await allSent();
  expect(mailbox.to('nobody@example.com')).toEqual([]);
  const input = { code: codeIn(await mailbox.next(user.email)), newPassword: 'a new password' };

  expect(faultsOf(await anyone.attempt('passwordReset', { ...input, newPassword: 'short' }))).toEqual([
    'INVALID newPassword',
  ]);
  const both = await Promise.all([1, 2].map(() => anyone.attempt('passwordReset', input)));
  expect(both.flatMap(faultsOf)).toEqual(['NOT_FOUND code']);
  expect(await user.query('{ viewer { id } }')).toEqual({ viewer: null });
  await anyone.mutate('signIn', { email: user.email, password: input.newPassword });
});

it('lets a link expire, and limits requests alike for every address', async () => {
  const [user, anyone] = [await seedUser(server), clientOf(server)];
  for (const email of [user.email, 'no.one@example.com']) {
    const faults = [];
    for (let n = 0; n < 4; n++)
      faults.push(faultsOf(await anyone.attempt('passwordResetRequest', { email })));
    expect(faults).toEqual([[], [], [], ['RATE_LIMITED']]);
  }
  await allSent();
  await server.db.$executeRaw`UPDATE "PasswordReset" SET "expiresAt" = "expiresAt" - interval '61 minutes'`;
  const input = { code: codeIn(await mailbox.next(user.email)), newPassword: 'a new password' };
  expect(faultsOf(await anyone.attempt('passwordReset', input))).toEqual(['NOT_FOUND code']);
});
