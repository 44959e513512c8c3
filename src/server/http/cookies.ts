import type { IncomingMessage, ServerResponse } from 'node:http';
import { parse, serialize } from 'cookie';
import type { Config } from '../platform/config.js';

const COOKIES = {
  session: { name: 'heatloom_session', sameSite: 'strict', path: '/' },
  /** Lax, because it must come back with the browser from the OpenID provider's site. */
  trip: { name: 'heatloom_sign_on', sameSite: 'lax', path: '/sso' },
  link: { name: 'heatloom_link', sameSite: 'strict', path: '/graphql' },
} as const;

type Cookie = keyof typeof COOKIES;

export function isSecure({ publicOrigin, proxies }: Config, { headers }: IncomingMessage): boolean {
  if (publicOrigin) return publicOrigin.startsWith('https:');
  return proxies > 0 && headers['x-forwarded-proto'] === 'https';
}

export const readCookie = ({ headers }: IncomingMessage, cookie: Cookie): string | undefined =>
  parse(headers.cookie ?? '')[COOKIES[cookie].name];

export function setCookie(
  config: Config,
  response: ServerResponse,
  cookie: Cookie,
  value: string,
  expires: Date,
) {
  const { name, ...scope } = COOKIES[cookie];
  const options = { ...scope, expires, secure: isSecure(config, response.req), httpOnly: true };
  response.appendHeader('Set-Cookie', serialize(name, value, options));
}
