import * as openid from 'openid-client';
import type { Config } from '../../platform/config.js';

const ANSWER_SECONDS = 10;
const METADATA_MS = 3_600_000;

/** What a browser keeps while it is at the provider, and which ties the answer to it */
export interface Challenge {
  state: string;
  nonce: string;
  verifier: string;
}

/** Who the provider says has signed in. Only the issuer and the subject are sure to be there. */
export interface Claims {
  issuer: string;
  subject: string;
  email: unknown;
  name: unknown;
  /** Some providers, such as Microsoft's, say nothing either way. */
  isUnverified: boolean;
}

type Settings = NonNullable<Config['provider']>;

function discover({ issuer, clientId, secret }: Settings): Promise<openid.Configuration> {
  // In the body where that is offered: providers disagree on how the header is encoded.
  const authenticate: openid.ClientAuth = (server, ...request) => {
    const takesPost = server.token_endpoint_auth_methods_supported?.includes('client_secret_post');
    (takesPost ? openid.ClientSecretPost : openid.ClientSecretBasic)(secret)(server, ...request);
  };
  const url = new URL(issuer);
  // The settings allow plain HTTP on loopback only.
  const plain = url.protocol === 'http:' ? [openid.allowInsecureRequests] : [];
  const execute = [...plain, openid.enableNonRepudiationChecks];
  return openid.discovery(url, clientId, undefined, authenticate, { execute, timeout: ANSWER_SECONDS });
}

/** The code flow of OpenID Connect, with PKCE. A provider that is down keeps no server from starting. */
export class Provider {
  private known?: { configuration: openid.Configuration; until: number };

  constructor(private readonly settings: Settings) {}

  async begin(redirectUri: string): Promise<{ url: URL; challenge: Challenge }> {
    const [state, nonce] = [openid.randomState(), openid.randomNonce()];
    const verifier = openid.randomPKCECodeVerifier();
    const url = openid.buildAuthorizationUrl(await this.configuration(), {
      redirect_uri: redirectUri,
      scope: 'openid email profile',
      state,
      nonce,
      code_challenge: await openid.calculatePKCECodeChallenge(verifier),
      code_challenge_method: 'S256',
    });
    return { url, challenge: { state, nonce, verifier } };
  }

  /** `url` is the one to which the provider has sent the browser back. */
  async complete(url: URL, { state, nonce, verifier }: Challenge): Promise<Claims> {
    const configuration = await this.configuration();
    const checks = { expectedState: state, expectedNonce: nonce, pkceCodeVerifier: verifier };
    const tokens = await openid.authorizationCodeGrant(configuration, url, checks);
    const token = tokens.claims();
    if (!token) throw new Error('The provider sent no ID token.');
    const asksForMore = !token.email && configuration.serverMetadata().userinfo_endpoint;
    const profile = asksForMore
      ? await openid.fetchUserInfo(configuration, tokens.access_token, token.sub)
      : token;
    const verified: unknown = profile.email_verified;
    return {
      issuer: token.iss,
      subject: token.sub,
      email: profile.email,
      name: profile.name ?? token.name,
      isUnverified: verified === false || verified === 'false',
    };
  }

  private async configuration(): Promise<openid.Configuration> {
    if (!this.known || this.known.until < Date.now()) {
      this.known = { configuration: await discover(this.settings), until: Date.now() + METADATA_MS };
    }
    return this.known.configuration;
  }
}
