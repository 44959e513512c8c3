import { expect, it } from 'vitest';
import { describeInBrowser } from '../../support/chromium.js';
import { openReview } from '../../support/collaboration.js';
import { linkIn, useMailbox } from '../../support/mailbox.js';
import { LOOPBACK_HOOKS, startReceiver } from '../../support/receiver.js';
import { PASSWORD, seedMembers, seedTeam } from '../../support/team.js';
import { until } from '../../support/until.js';
import { click, expectAccessible, field, fill, sees, setUpApp } from './harness.js';

describeInBrowser('in a company', () => {
  const mailbox = useMailbox();
  const app = setUpApp(() => ({ worker: true, env: { ...LOOPBACK_HOOKS, HEATLOOM_SMTP_URL: mailbox.url } }));

  it('shows a request in the badge at once, and leads from the inbox to the review', async () => {
    const team = await seedTeam(app.server);
    const page = await app.open('/account', team.reviewer, 390);
    await field(page, 'A run of mine ends').uncheck();
    await click(page, 'Save choice');
    await expectAccessible(page);
    const { reviewId } = await openReview(team);
    await click(page, /^Inbox ?1 unread$/);
    await sees(page, 'Designer requested review 1');
    await expectAccessible(page);
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(390);
    await click(page, /^Designer requested review 1/);
    await page.waitForURL(`**/reviews/${reviewId}`);
    await page.getByRole('link', { name: 'Inbox', exact: true }).waitFor();
    expect((await team.reviewer.query('{ account { mailedKinds } }')).account.mailedKinds).not.toContain(
      'RUN_ENDED',
    );
  });

  it('invites by mail, and resets a forgotten password', async () => {
    const { owner, designer, teamId } = await seedMembers(app.server);
    const page = await app.open(`/teams/${teamId}/members`, owner);
    await click(page, 'Invite');
    await fill(page, 'Mail it to', 'guest@example.com');
    await click(page, 'Send invitation');
    const guest = await app.open(linkIn(await mailbox.next('guest@example.com')));
    await sees(guest, 'Join Process design');

    await guest.goto('/');
    await click(guest, 'Forgot password');
    await sees(guest, 'Forgot your password?');
    await fill(guest, 'Email', designer.email);
    await click(guest, 'Mail me a link');
    await guest.goto(linkIn(await mailbox.next(designer.email)));
    await fill(guest, 'New password', 'a new password');
    await expectAccessible(guest);
    await click(guest, 'Set password');
    await sees(guest, 'Your role: Designer');
  });

  it('adds a webhook, shows its delivery and sends that again', async () => {
    const { owner, teamId } = await seedMembers(app.server);
    const receiver = await startReceiver();
    const page = await app.open(`/teams/${teamId}/settings`, owner);
    await click(page, 'New webhook');
    await fill(page, 'Address', receiver.url);
    await field(page, 'All events').uncheck();
    await field(page, 'Team updated').check();
    await expectAccessible(page);
    await click(page, 'Create webhook');
    receiver.secret = await page.getByRole('textbox', { name: 'Signing secret' }).inputValue();
    await click(page, 'Done');
    await owner.mutate('teamUpdate', { teamId, name: 'Renamed' });
    await click(page, 'Deliveries');
    await sees(page, /^Delivered$/);
    await click(page, 'Resend');
    await until(() => receiver.calls.length === 2);
    expect(receiver.calls.map(({ event }) => event.type)).toEqual(['team.updated', 'team.updated']);
  });

  it('deletes a comment, a case, a team and an account', async () => {
    const { owner, teamId, caseId, revisionId } = await seedTeam(app.server);
    await owner.mutate('threadStart', { revisionId, body: 'A slip' });
    const page = await app.open(`/revisions/${revisionId}`, owner);
    await click(page, 'Delete');
    await click(page, 'Delete comment');
    await page.getByText('A slip').waitFor({ state: 'detached' });

    await owner.mutate('caseArchive', { caseId });
    await page.goto(`/cases/${caseId}`);
    await click(page, 'Delete');
    await click(page, 'Delete for good');
    await sees(page, 'deleted a case');

    async function deleteAccount() {
      await page.goto('/account');
      await click(page, 'Delete account');
      await fill(page, 'Your password', PASSWORD);
      await click(page, 'Delete for good');
    }
    await deleteAccount();
    await sees(page, 'You are the only owner of "Process design"');
    await page.goto(`/teams/${teamId}/settings`);
    await click(page, 'Delete team');
    await fill(page, 'Type Process design to confirm', 'Process design');
    await click(page, 'Delete for good');
    await page.waitForURL('**/new-team');
    await deleteAccount();
    await sees(page, 'Welcome');
  });
});
