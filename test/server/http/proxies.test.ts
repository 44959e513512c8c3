import { expect, it } from 'vitest';
import { clientOf } from '../../support/client.js';
import { companyDatabase, serverAt } from '../../support/company-database.js';
import { PASSWORD, seedUser } from '../../support/team.js';

it('limits the wrong passwords of one client, whatever its port or its address in a /64, and locks out no other', async () => {
  const env = { HEATLOOM_PROXIES: '1', HEATLOOM_MAX_SIGN_IN_ATTEMPTS: '1' };
  const server = await serverAt((await companyDatabase()).url, { env });
  const { email } = await seedUser(server);
  const signIn = async (from: string, password = 'a wrong password') =>
    (await clientOf(server, undefined, { 'x-forwarded-for': from }).attempt('signIn', { email, password }))
      .userErrors[0]?.code;

  for (const [first, second] of [
    ['192.0.2.1:1001', '192.0.2.1:1002'],
    ['2001:db8::1', '[2001:db8::2]:1002'],
  ]) {
    expect([await signIn(first), await signIn(second)]).toEqual(['UNAUTHENTICATED', 'RATE_LIMITED']);
  }
  expect(await signIn('192.0.2.2:1001', PASSWORD)).toBeUndefined();
});

it('warns of a proxy that is not counted, and of a path in the public URL', async () => {
  const { url } = await companyDatabase();
  const uncounted = expect.stringContaining('HEATLOOM_PROXIES is 0');
  const published = await serverAt(url, { env: { HEATLOOM_PUBLIC_URL: 'https://example.com/heat' } });
  expect(published.logged('warn')).toEqual([
    expect.stringContaining('path in HEATLOOM_PUBLIC_URL'),
    uncounted,
  ]);

  const plain = await serverAt(url);
  expect(plain.logged('warn')).toEqual([]);
  const proxied = clientOf(plain, undefined, { 'x-forwarded-for': '192.0.2.1' });
  await Promise.all([proxied.query('{ __typename }'), proxied.query('{ __typename }')]);
  expect(plain.logged('warn')).toEqual([uncounted]);
});
