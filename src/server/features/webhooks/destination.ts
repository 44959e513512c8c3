import { lookup as lookUpName } from 'node:dns';
import type { LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';

const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** Whatever is not plain public unicast is refused, IPv4 inside IPv6 and tunnels that could carry it included. */
export function isPublicAddress(text: string): boolean {
  if (!ipaddr.isValid(text)) return false;
  const address = ipaddr.process(text);
  return address.range() === 'unicast' && (address.kind() === 'ipv4' || address.match(GLOBAL_IPV6));
}

export class PrivateAddressError extends Error {
  constructor(host: string) {
    super(
      `${host} is not a public address. The server's operator can allow it in HEATLOOM_WEBHOOK_PRIVATE_HOSTS.`,
    );
  }
}

/** `privateHosts` has names and addresses, each with a port or without. */
export function isListed({ hostname, port, protocol }: URL, privateHosts: string[]): boolean {
  const withPort = `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;
  return privateHosts.includes(hostname) || privateHosts.includes(withPort);
}

/** What can be told without asking a name server. Node.js dials a literal address with no look-up. */
export function isPlainlyPrivate({ hostname }: URL): boolean {
  const host = hostname.replace(/^\[|\]$/g, '');
  return ipaddr.isValid(host) ? !isPublicAddress(host) : /(^|\.)localhost\.?$/.test(host);
}

/** The look-up of a connection itself, so that a name cannot give one address when judged and another when dialled. */
export const publicOnly =
  (lookUp: LookupFunction = lookUpName): LookupFunction =>
  (hostname, options, callback) =>
    lookUp(hostname, options, (error, found, family) => {
      if (error) return callback(error, found, family);
      const addresses = typeof found === 'string' ? [found] : found.map(({ address }) => address);
      if (addresses.every(isPublicAddress)) callback(null, found, family);
      else callback(new PrivateAddressError(hostname), []);
    });
