import type { IncomingMessage, ServerResponse } from 'node:http';
import ipaddr from 'ipaddr.js';
import type { Caller } from '../graphql/caller.js';
import { type Config, isLoopbackHost } from '../platform/config.js';
import { readCookie, setCookie } from './cookies.js';

const LOOPBACK_ADDRESS = /^(127\.|::ffff:127\.|::1$)/;
const PROXY_HEADER = /^(forwarded|via|x-real-ip|x-forwarded-.*)$/;

export const bearerToken = (authorization: unknown): string | null =>
  (typeof authorization === 'string' && /^Bearer +(\S+)$/i.exec(authorization)?.[1]) || null;

/** `response` is absent on a WebSocket. */
export function identify(config: Config, request: IncomingMessage, response?: ServerResponse): Caller {
  const isOurPage = isSameOrigin(config, request);
  const [session, linkSecret] = isOurPage
    ? [readCookie(request, 'session'), readCookie(request, 'link')]
    : [];
  const setSessionCookie = (value: string, expires: Date) => {
    if (isOurPage && response) setCookie(config, response, 'session', value, expires);
  };
  return {
    token: bearerToken(request.headers.authorization) ?? session ?? null,
    linkSecret,
    address: clientAddress(config, request),
    isDirectLoopback: isDirectLoopback(config, request),
    setSessionCookie,
    clearSessionCookie: () => setSessionCookie('', new Date(0)),
  };
}

/** SameSite lets through other ports and sibling domains, and a WebSocket has no preflight. */
function isSameOrigin({ publicOrigin }: Config, { headers }: IncomingMessage): boolean {
  const site = headers['sec-fetch-site'];
  if (site) return site === 'same-origin' || site === 'none';
  const { origin, host } = headers;
  return !origin || origin === publicOrigin || URL.parse(origin)?.host === host;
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
  const isPublished = publicOrigin && !isLoopbackHost(new URL(publicOrigin).host);
  return (
    !proxies &&
    !isPublished &&
    LOOPBACK_ADDRESS.test(socket.remoteAddress ?? '') &&
    isLoopbackHost(headers.host ?? '') &&
    !Object.keys(headers).some((name) => PROXY_HEADER.test(name))
  );
}
