import { expect, it } from 'vitest';
import {
  isListed,
  isPlainlyPrivate,
  isPublicAddress,
  PrivateAddressError,
  publicOnly,
} from '../../../../src/server/features/webhooks/destination.js';
import { readConfig } from '../../../../src/server/platform/config.js';

// Nothing here makes a connection or asks a name server. The ranges are those of IANA's special-purpose registries.

const words = (text: string) => text.trim().split(/\s+/);

const PRIVATE =
  words(`0.0.0.0 0.1.2.3 10.0.0.1 100.64.0.1 127.0.0.1 127.255.255.254 169.254.0.1 172.16.0.1 172.31.255.255
  192.0.0.1 192.0.2.1 192.168.0.1 198.18.0.1 224.0.0.1 240.0.0.1 255.255.255.255
  :: ::1 fe80::1 fe80::1%eth0 fc00::1 fd12::1 fec0::1 ff02::1 2001:db8::1
  ::ffff:127.0.0.1 ::ffff:a00:1 ::10.0.0.1 64:ff9b::a00:1 2002:a00:1:: 2001::1 nonsense`);
const PUBLIC = words(
  '9.255.255.255 11.0.0.0 100.128.0.0 172.15.255.255 172.32.0.0 192.169.0.0 2600::1 ::ffff:11.0.0.0',
);

it('tells private, loopback and link-local addresses from public ones', () => {
  expect([...PRIVATE, ...PUBLIC].filter(isPublicAddress)).toEqual(PUBLIC);
});

it('knows a private host however a URL spells it', () => {
  const hosts = words(
    '127.1 2130706433 0x7f.1 017700000001 0 [::1] [::ffff:10.0.0.1] 10.0.0.1. localhost LOCALHOST. a.localhost',
  );
  const isPrivate = (host: string) => isPlainlyPrivate(new URL(`http://${host}/`));
  expect([...hosts, 'example.com', '11.0.0.0'].filter(isPrivate)).toEqual(hosts);
});

it('judges every address that the look-up of the connection gives', () => {
  const errorFor = (found) => {
    let result;
    publicOnly((_host, _options, answer) => answer(null, found, 4))(
      'hooks.invalid',
      {},
      (error) => (result = error),
    );
    return result;
  };
  for (const address of PRIVATE) {
    expect(errorFor(address)).toBeInstanceOf(PrivateAddressError);
    expect(errorFor([{ address: PUBLIC[0] }, { address }])).toBeInstanceOf(PrivateAddressError);
  }
  expect(errorFor(PUBLIC.map((address) => ({ address })))).toBeNull();
});

it('exempts the listed hosts, on the listed port where one is given', () => {
  const { webhookPrivateHosts } = readConfig({
    HEATLOOM_WEBHOOK_PRIVATE_HOSTS: 'CI.internal, 10.0.0.5:8080,::1,b.internal:443',
  });
  const listed = words('http://ci.internal:9 http://10.0.0.5:8080 http://[::1]:9 https://b.internal');
  const others = words('http://a.ci.internal http://10.0.0.5 http://10.0.0.50:8080 http://b.internal');
  expect([...listed, ...others].filter((url) => isListed(new URL(url), webhookPrivateHosts))).toEqual(listed);
});
