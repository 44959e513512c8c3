import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { describeInBrowser } from '../../support/chromium.js';
import { clientOf, faultsOf } from '../../support/client.js';
import { useProvider } from '../../support/openid-provider.js';
import { startTestServer, type TestServer } from '../../support/server.js';
import { PASSWORD, seedMembers, seedUser } from '../../support/team.js';
import { click, expectAccessible, fill, sees, setUpApp } from './harness.js';

async function logIn(page: Page, subject: string, link = 'Continue with Company ID') {
  await click(page, link);
  await fill(page, 'Subject', subject);
  await click(page, 'Log in');
}

describeInBrowser('single sign-on', () => {
  const provider = useProvider();
  const app = setUpApp(() => ({ env: { ...provider.env, HEATLOOM_EMAIL_DOMAINS: 'example.com' } }), provider);
  /** On the same database, for a company that allows nothing else */
  let strict: TestServer;
  const person = (subject: string, email: string, more = {}) => {
    provider.people[subject] = { email, email_verified: true, name: `Person ${subject}`, ...more };
    return subject;
  };
  const signedInAs = (page: Page, name: string) => page.getByRole('banner').getByText(name).waitFor();

  beforeAll(async () => {
    const env = { ...provider.env, HEATLOOM_PASSWORDS: 'off', HEATLOOM_SIGN_UP: 'invitation' };
    strict = await startTestServer({ worker: false, env: { ...env, DATABASE_URL: app.server.databaseUrl } });
    provider.register(app.server.url, strict.url);
  });
  afterAll(() => strict.close());

  it('makes an account, leads back to the page asked for, and knows the subject under a new address', async () => {
    const page = await app.open('/search?q=steam');
    await expectAccessible(page);
    await logIn(page, person('1', 'One@example.com'));
    await signedInAs(page, 'Person 1');
    expect(page.url()).toBe(`${app.server.url}/search?q=steam`);

    const again = await app.open('/account');
    await logIn(again, person('1', 'first@example.com'));
    await sees(again, 'first@example.com');
    expect(await app.server.db.user.count({ where: { name: 'Person 1' } })).toBe(1);
    expect(await again.getByLabel('Current password').count()).toBe(0);
    await click(again, 'Delete account');
    await fill(again, 'Type first@example.com to confirm', 'first@example.com');
    await click(again, 'Delete for good');
    await sees(again, 'Welcome');
  });

  it('opens an account with the same address only after its password', async () => {
    const user = await seedUser(app.server, 'Veteran');
    const page = await app.open('/account');
    await logIn(page, person('2', user.email));
    await fill(page, 'Password', 'a wrong password');
    await expectAccessible(page);
    await click(page, 'Link account');
    await sees(page, 'the password is wrong');
    expect(await app.server.db.identity.count({ where: { subject: '2' } })).toBe(0);
    await fill(page, 'Password', PASSWORD);
    await click(page, 'Link account');
    await sees(page, 'You can sign in with Company ID.');

    const later = await app.open('/');
    await logIn(later, '2');
    await signedInAs(later, 'Veteran');
  });

  it('links the identity of someone who is signed in, in that browser alone and once', async () => {
    const [user, other] = [await seedUser(app.server, 'Linker'), await seedUser(app.server)];
    const page = await app.open('/account', user);
    await logIn(page, person('3', 'three@example.com'), 'Link Company ID');
    await sees(page, 'will open the account of Linker');
    const elsewhere = await app.open(page.url(), other);
    await sees(elsewhere, 'Single sign-on failed');
    await click(page, 'Link account');
    await sees(page, 'You can sign in with Company ID.');

    await elsewhere.goto('/account');
    await logIn(elsewhere, '3', 'Link Company ID');
    await sees(elsewhere, 'linked to an account already');
  });

  it.each([
    ['another domain', () => person('4', 'four@example.com.invalid'), 'your domain'],
    [
      'an unverified address',
      () => person('5', 'five@example.com', { email_verified: false }),
      'not verified',
    ],
    ['no address', () => person('6', undefined), 'no email address'],
    ['someone whom the provider denies', () => 'stranger', 'does not let you in'],
  ])('refuses %s', async (_, subject, words) => {
    const users = await app.server.db.user.count();
    const page = await app.open('/');
    await logIn(page, subject());
    await sees(page, words);
    expect(await app.server.db.user.count()).toBe(users);
  });

  it('takes no answer that its browser did not ask for, and leads to no other site', async () => {
    const page = await app.open(
      `/sso/start?to=${encodeURIComponent(`/.//${new URL(provider.issuer).host}/`)}`,
    );
    const answer = page.waitForRequest(/\/sso\/callback/);
    await fill(page, 'Subject', person('7', 'seven@example.com'));
    const [{ name, value }] = (await page.context().cookies()).filter(({ path }) => path === '/sso');
    await click(page, 'Log in');
    await signedInAs(page, 'Person 7');
    expect(new URL(page.url()).origin).toBe(app.server.url);
    for (const problem of app.takeProblems()) expect(problem).toMatch(/404/);

    const replay = async (cookie: string) =>
      (await fetch((await answer).url(), { redirect: 'manual', headers: { cookie } })).headers.get(
        'location',
      );
    expect(await replay('')).toBe('/sign-on?failure=expired');
    expect(await replay(`${name}=${value}`)).toBe('/sign-on?failure=provider');
  });

  it('can be the only way in, and for the invited only', async () => {
    const { owner, teamId } = await seedMembers(app.server);
    const credentials = { email: owner.email, password: PASSWORD };
    expect(faultsOf(await clientOf(strict).attempt('signIn', credentials))).toEqual(['FORBIDDEN']);
    const outsider = { email: 'a@other.invalid', name: 'A', password: PASSWORD };
    expect(faultsOf(await clientOf(app.server).attempt('signUp', outsider))).toEqual(['FORBIDDEN email']);

    const page = await app.open(strict.url);
    await sees(page, 'Continue with Company ID');
    expect(await page.getByLabel('Password').count()).toBe(0);
    await logIn(page, person('8', 'eight@example.com'));
    await sees(page, 'needs an invitation');
    const { code } = await owner.mutate('invitationCreate', { teamId, role: 'VIEWER' }, 'code');
    await page.goto(`${strict.url}/invitations/${code}`);
    await click(page, 'Continue with Company ID');
    await click(page, 'Join the team');
    await sees(page, 'Your role: Viewer');
    expect(app.takeProblems().filter((problem) => !problem.startsWith(`Asked for ${strict.url}`))).toEqual(
      [],
    );
  });
});
