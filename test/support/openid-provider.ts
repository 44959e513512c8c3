import { generateKeyPairSync } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';
import { afterAll, beforeAll } from 'vitest';

const CLIENT = { client_id: 'heatloom', client_secret: 'a secret: with + and %' };

/** The library's own pages load a font from the internet. */
const LOGIN_PAGE = `<!doctype html><title>Provider</title><link rel="icon" href="data:,">
  <form method="post"><label>Subject <input name="subject"></label><button>Log in</button></form>`;

/**
 * A real OpenID provider on loopback, which demands PKCE. It is named `localhost`, so that to a browser it is
 * another site than the app on 127.0.0.1. `people` has the claims of each subject; any other is denied.
 */
export function useProvider() {
  const server = createServer();
  const provider = { issuer: '', people: {}, env: {}, register };

  /** Once the app knows its address */
  function register(...origins: string[]) {
    const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });
    const oidc = new Provider(provider.issuer, {
      clients: [{ ...CLIENT, redirect_uris: origins.map((origin) => `${origin}/sso/callback`) }],
      jwks: { keys: [key] },
      cookies: { keys: ['test'], long: { sameSite: 'lax' } },
      pkce: { required: () => true },
      claims: { openid: ['sub'], email: ['email', 'email_verified'], profile: ['name'] },
      features: { devInteractions: { enabled: false } },
      ttl: { Interaction: 600, Session: 600, Grant: 600, AccessToken: 600, IdToken: 600 },
      findAccount: (_, sub) => ({ accountId: sub, claims: () => ({ sub, ...provider.people[sub] }) }),
    });
    const answer = oidc.callback();
    server.on('request', async (request, response) => {
      if (!request.url.startsWith('/interaction/')) return answer(request, response);
      if (request.method === 'GET') return response.setHeader('content-type', 'text/html').end(LOGIN_PAGE);
      const accountId = new URLSearchParams(await text(request)).get('subject');
      if (!provider.people[accountId])
        return oidc.interactionFinished(request, response, { error: 'access_denied' });
      const grant = new oidc.Grant({ accountId, clientId: CLIENT.client_id });
      grant.addOIDCScope('openid email profile');
      await oidc.interactionFinished(request, response, {
        login: { accountId },
        consent: { grantId: await grant.save() },
      });
    });
  }

  beforeAll(async () => {
    await once(server.listen(0, '127.0.0.1'), 'listening');
    provider.issuer = `http://localhost:${server.address().port}`;
    provider.env = {
      HEATLOOM_OIDC_ISSUER: provider.issuer,
      HEATLOOM_OIDC_CLIENT_ID: CLIENT.client_id,
      HEATLOOM_OIDC_CLIENT_SECRET: CLIENT.client_secret,
      HEATLOOM_OIDC_NAME: 'Company ID',
    };
  });
  afterAll(() => void server.close().closeAllConnections());
  return provider;
}
