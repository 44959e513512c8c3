import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { resetPassword } from '../../../../src/server/features/accounts/passwords.js';
import { clientOf, faultsOf, type Client } from '../../../support/client.js';
import { PASSWORD, rowId, seedTeam, seedUser } from '../../../support/team.js';
import { useServer } from '../../../support/use-server.js';

const server = useServer({ env: { HEATLOOM_MAX_SIGN_IN_ATTEMPTS: '3' } });

const newAccount = () => ({
  email: `designer.${randomUUID()}@example.com`,
  name: 'Designer',
  password: PASSWORD,
});
const viewerOf = async (client: Client) => (await client.query('{ viewer { name } }')).viewer?.name ?? null;
const signIn = (email: string, password = PASSWORD) =>
  clientOf(server).attempt('signIn', { email, password }, 'token');

describe('sign-up', () => {
  test('signs the new user in, also for its own payload, and stores no secret', async () => {
    const account = { ...newAccount(), email: ' New.Designer@Example.com ' };
    const { token, user } = await clientOf(server).mutate('signUp', account, 'token user { email isViewer }');
    expect(user).toEqual({ email: 'new.designer@example.com', isViewer: true });
    expect(await viewerOf(clientOf(server, token))).toBe('Designer');
    const kept = JSON.stringify([
      await server.db.user.findMany(),
      await server.db.token.findMany(),
      server.logs,
    ]);
    expect(kept).not.toContain(token);
    expect(kept).not.toContain(PASSWORD);
  });

  test('reports every fault at once, without quoting the password', async () => {
    const payload = await clientOf(server).attempt('signUp', {
      email: 'nobody',
      name: ' ',
      password: 'shell',
    });
    expect(faultsOf(payload)).toEqual(['INVALID email', 'INVALID name', 'INVALID password']);
    expect(JSON.stringify(payload)).not.toContain('shell');
  });

  test('gives an email address to one of two who ask at once, in any letter case', async () => {
    const account = newAccount();
    const both = [account, { ...account, email: account.email.toUpperCase() }];
    const payloads = await Promise.all(both.map((input) => clientOf(server).attempt('signUp', input)));
    expect(payloads.flatMap(faultsOf)).toEqual(['CONFLICT email']);
  });

  test('needs an invitation behind a proxy, and then joins its team', async () => {
    const proxied = clientOf(server, undefined, { 'x-forwarded-for': '203.0.113.7' });
    expect(await proxied.query('{ isSignUpOpen }')).toEqual({ isSignUpOpen: false });
    expect(faultsOf(await proxied.attempt('signUp', newAccount()))).toEqual(['FORBIDDEN invitationCode']);
    const guess = { ...newAccount(), invitationCode: 'guess' };
    expect(faultsOf(await proxied.attempt('signUp', guess))).toEqual(['NOT_FOUND invitationCode']);

    const { owner, teamId } = await seedTeam(server);
    const { code } = await owner.mutate('invitationCreate', { teamId, role: 'REVIEWER' }, 'code');
    const inputs = [newAccount(), newAccount()].map((account) => ({ ...account, invitationCode: code }));
    const payloads = await Promise.all(
      inputs.map((input) => proxied.attempt('signUp', input, 'team { id viewerRole }')),
    );
    expect(payloads.flatMap(({ team }) => team ?? [])).toEqual([{ id: teamId, viewerRole: 'REVIEWER' }]);
    expect(await server.db.user.count({ where: { email: { in: inputs.map(({ email }) => email) } } })).toBe(
      1,
    );
  });

  describe.each([
    ['open', { 'x-forwarded-for': '203.0.113.7' }, []],
    ['invitation', {}, ['FORBIDDEN invitationCode']],
  ])('with the setting %s', (setting, headers, faults) => {
    const configured = useServer({ env: { HEATLOOM_SIGN_UP: setting } });
    test('follows the setting', async () => {
      expect(
        faultsOf(await clientOf(configured, undefined, headers).attempt('signUp', newAccount())),
      ).toEqual(faults);
    });
  });
});

describe('sign-in', () => {
  test('answers a wrong password and an unknown address alike', async () => {
    const { email } = await seedUser(server);
    const wrong = await signIn(email, 'not the password');
    expect(faultsOf(wrong)).toEqual(['UNAUTHENTICATED']);
    expect(await signIn('unknown@example.com')).toEqual(wrong);
    expect((await signIn(email.toUpperCase())).token).toEqual(expect.any(String));
  });

  test('limits wrong passwords, also those sent at once, until the time is over', async () => {
    const [{ email }, other] = await Promise.all([seedUser(server), seedUser(server)]);
    const guesses = await Promise.all([1, 2, 3, 4, 5].map((n) => signIn(email, `guess number ${n}`)));
    expect(guesses.flatMap(faultsOf).filter((code) => code === 'UNAUTHENTICATED')).toHaveLength(3);
    const refused = await signIn(email);
    expect(refused.userErrors).toMatchObject([
      { code: 'RATE_LIMITED', message: expect.stringContaining('limit is 3') },
    ]);
    expect(faultsOf(await signIn(other.email))).toEqual([]);
    await server.db.rateLimit.updateMany({ data: { expire: Date.now() - 1 } });
    expect(faultsOf(await signIn(email))).toEqual([]);
  });

  test('does not count right passwords', async () => {
    const { email } = await seedUser(server);
    for (let time = 0; time < 4; time++) expect(faultsOf(await signIn(email))).toEqual([]);
  });

  test('sign-out ends that sign-in alone', async () => {
    const user = await seedUser(server);
    const second = clientOf(server, (await signIn(user.email)).token);
    await second.query('mutation { signOut { userErrors { code } } }');
    expect([await viewerOf(second), await viewerOf(user)]).toEqual([null, 'Outsider']);
  });
});

describe('passwords', () => {
  test('a change needs the current password, and ends the other sign-ins but no API token', async () => {
    const user = await seedUser(server);
    const other = clientOf(server, (await signIn(user.email)).token);
    const script = clientOf(server, (await user.mutate('apiTokenCreate', { name: 'Script' }, 'token')).token);
    const change = { currentPassword: 'not the password', newPassword: 'caf\u00e9 au lait' };
    expect(faultsOf(await user.attempt('passwordChange', change))).toEqual(['INVALID currentPassword']);
    await user.mutate('passwordChange', { ...change, currentPassword: PASSWORD });
    expect(await Promise.all([user, other, script].map(viewerOf))).toEqual(['Outsider', null, 'Outsider']);
    expect(faultsOf(await signIn(user.email))).toEqual(['UNAUTHENTICATED']);
    expect(faultsOf(await signIn(user.email, 'cafe\u0301 au lait'))).toEqual([]);
  });

  test("an operator's reset revokes every token and lifts the limit on attempts", async () => {
    const user = await seedUser(server);
    const script = clientOf(server, (await user.mutate('apiTokenCreate', { name: 'Script' }, 'token')).token);
    await Promise.all([1, 2, 3, 4].map(() => signIn(user.email, 'not the password')));
    const password = await resetPassword(server.db, user.email.toUpperCase());
    expect(await Promise.all([user, script].map(viewerOf))).toEqual([null, null]);
    expect(faultsOf(await signIn(user.email, password))).toEqual([]);
    await expect(resetPassword(server.db, 'unknown@example.com')).rejects.toThrow('unknown@example.com');
  });
});

describe('API tokens', () => {
  const LIST = '{ apiTokens { nodes { name readOnly isActive lastUsedAt } } }';

  test('a read-only token reads, and its objects say that it may do nothing', async () => {
    const { owner, caseId } = await seedTeam(server);
    const { token } = await owner.mutate('apiTokenCreate', { name: 'Report', readOnly: true }, 'token');
    const data = await clientOf(server, token).query(
      'query ($caseId: ID!) { case(id: $caseId) { viewerCanEdit team { viewerRole viewerCanManage } } }',
      { caseId },
    );
    expect(data.case).toEqual({
      viewerCanEdit: false,
      team: { viewerRole: 'OWNER', viewerCanManage: false },
    });
    expect((await owner.query(LIST)).apiTokens.nodes).toEqual([
      { name: 'Report', readOnly: true, isActive: true, lastUsedAt: expect.any(String) },
    ]);
  });

  test('a token stops when it expires or is revoked', async () => {
    const user = await seedUser(server);
    const create = (name: string) =>
      user.mutate('apiTokenCreate', { name, expiresInDays: 2 }, 'token apiToken { id expiresAt }');
    const [expiring, revoked] = [await create('Expiring'), await create('Revoked')];
    expect((Date.parse(expiring.apiToken.expiresAt) - Date.now()) / 86_400_000).toBeCloseTo(2, 1);
    const viewers = () =>
      Promise.all([expiring, revoked].map(({ token }) => viewerOf(clientOf(server, token))));
    expect(await viewers()).toEqual(['Outsider', 'Outsider']);

    const where = { id: rowId('ApiToken', expiring.apiToken.id) };
    await server.db.token.update({ where, data: { expiresAt: new Date(Date.now() - 1) } });
    await user.mutate('apiTokenRevoke', { apiTokenId: revoked.apiToken.id });
    expect(await viewers()).toEqual([null, null]);
    expect((await user.query(LIST)).apiTokens.nodes).toMatchObject([{ name: 'Expiring', isActive: false }]);
  });
});
