import type { IncomingMessage, ServerResponse } from 'node:http';
import { parse, serialize } from 'cookie';
import ipaddr from 'ipaddr.js';
import type { Caller } from '../graphql/caller.js';
import type { Config } from '../platform/config.js';

const SESSION_COOKIE = 'heatloom_session';
const LOOPBACK_ADDRESS = /^(127\.|::ffff:127\.|::1$)/;
const LOOPBACK_HOST = /^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i;
const PROXY_HEADER = /^(forwarded|via|x-real-ip|x-forwarded-.*)$/;

export const bearerToken = (authorization: unknown): string | null =>
  (typeof authorization === 'string' && /^Bearer +(\S+)$/i.exec(authorization)?.[1]) || null;

/** `response` is absent on a WebSocket. */
export function identify(config: Config, request: IncomingMessage, response?: ServerResponse): Caller {
  const { authorization, cookie } = request.headers;
  const isOurPage = isSameOrigin(config, request);
  const session = isOurPage ? parse(cookie ?? '')[SESSION_COOKIE] : undefined;
  const setCookie = (value: string, expires: Date) => {
    if (!isOurPage) return;
    const secure = isSecure(config, request);
    const options = { expires, secure, httpOnly: true, sameSite: 'strict', path: '/' } as const;
    response?.setHeader('Set-Cookie', serialize(SESSION_COOKIE, value, options));
  };
  return {
    token: bearerToken(authorization) ?? session ?? null,
    address: clientAddress(config, request),
    isDirectLoopback: isDirectLoopback(config, request),
    setSessionCookie: setCookie,
    clearSessionCookie: () => setCookie('', new Date(0)),
  };
}

/** SameSite lets through other ports and sibling domains, and a WebSocket has no preflight. */
function isSameOrigin({ publicOrigin }: Config, { headers }: IncomingMessage): boolean {
  const site = headers['sec-fetch-site'];
  if (site) return site === 'same-origin' || site === 'none';
  const { origin, host } = headers;
  return !origin || origin === publicOrigin || URL.parse(origin)?.host === host;
}

function isSecure({ publicOrigin, proxies }: Config, { headers }: IncomingMessage): boolean {
  if (publicOrigin) return publicOrigin.startsWith('https:');
  return proxies > 0 && headers['x-forwarded-proto'] === 'https';
}

/** Each proxy appends the address that it heard from; what stands before those, the client may have made up. */
function clientAddress({ proxies }: Config, { headers, socket }: IncomingMessage): string {
  const forwarded = String(headers['x-forwarded-for'] ?? '').split(/\s*,\s*/);
  const hops = [...forwarded.filter(Boolean), socket.remoteAddress ?? 'unknown'];
  return subscriberOf(hops[Math.max(0, hops.length - 1 - proxies)]);
}

/** What one client cannot change at will: not its port, and of IPv6 only the first 64 bits. */
function subscriberOf(hop: string): string {
  const withoutPort = /^\[(.*)\](:\d+)?$/.exec(hop)?.[1] ?? hop;
  const text = ipaddr.isValid(withoutPort) ? withoutPort : withoutPort.replace(/:\d+$/, '');
  if (!ipaddr.isValid(text)) return 'unknown';
  const address = ipaddr.process(text);
  if (address instanceof ipaddr.IPv4) return address.toString();
  return `${new ipaddr.IPv6([...address.parts.slice(0, 4), 0, 0, 0, 0]).toString()}/64`;
}

/** The Host header tells a local user from a web page whose name has been pointed at this machine. */
function isDirectLoopback({ proxies, publicOrigin }: Config, { headers, socket }: IncomingMessage): boolean {
  const isPublished = publicOrigin && !LOOPBACK_HOST.test(new URL(publicOrigin).host);
  return (
    !proxies &&
    !isPublished &&
    LOOPBACK_ADDRESS.test(socket.remoteAddress ?? '') &&
    LOOPBACK_HOST.test(headers.host ?? '') &&
    !Object.keys(headers).some((name) => PROXY_HEADER.test(name))
  );
}
