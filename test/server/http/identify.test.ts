import type { IncomingMessage } from 'node:http';
import { expect, it } from 'vitest';
import { identify } from '../../../src/server/http/identify.js';
import { readConfig } from '../../../src/server/platform/config.js';

const caller = (headers: object, env = {}, remoteAddress = '127.0.0.1') =>
  identify(readConfig(env), {
    headers: { host: 'localhost:4000', cookie: 'a=b; heatloom_session=S', ...headers },
    socket: { remoteAddress },
  } as IncomingMessage);

it.each([
  [{}, 'S'],
  [{ authorization: 'bearer T' }, 'T'],
  [{ origin: 'http://localhost:4000' }, 'S'],
  [{ 'sec-fetch-site': 'same-origin', origin: 'https://proxy.example' }, 'S'],
  [{ origin: 'http://localhost:5000' }, null],
  [{ origin: 'null' }, null],
  [{ 'sec-fetch-site': 'same-site' }, null],
  [{ 'sec-fetch-site': 'cross-site', authorization: 'Bearer T' }, 'T'],
])('with %j the token is %s', (headers, token) => {
  expect(caller(headers).token).toBe(token);
});

it('knows a direct loopback request from one that only arrives over loopback', () => {
  expect(caller({}).isDirectLoopback).toBe(true);
  expect(caller({ host: '[::1]:4000' }, {}, '::1').isDirectLoopback).toBe(true);
  expect(caller({}, {}, '192.0.2.1').isDirectLoopback).toBe(false);
  expect(caller({ host: 'localhost.example:4000' }).isDirectLoopback).toBe(false);
  expect(caller({ 'x-forwarded-for': '127.0.0.1' }).isDirectLoopback).toBe(false);
  expect(caller({}, { HEATLOOM_PROXIES: '1' }).isDirectLoopback).toBe(false);
  expect(caller({}, { HEATLOOM_PUBLIC_URL: 'https://heat.example' }).isDirectLoopback).toBe(false);
});

it('believes only as many forwarded addresses as there are proxies', () => {
  const headers = { 'x-forwarded-for': '192.0.2.1, 192.0.2.2' };
  expect(caller(headers).address).toBe('127.0.0.1');
  expect(caller(headers, { HEATLOOM_PROXIES: '1' }).address).toBe('192.0.2.2');
  expect(caller(headers, { HEATLOOM_PROXIES: '5' }).address).toBe('192.0.2.1');
});

it.each([
  ['192.0.2.1:50123', '192.0.2.1'],
  ['::ffff:192.0.2.1', '192.0.2.1'],
  ['[::ffff:c000:201]:443', '192.0.2.1'],
  ['2001:db8:0:7:a:b:c:d', '2001:db8:0:7::/64'],
  ['[2001:DB8:0:7::1]:50123', '2001:db8:0:7::/64'],
  ['2001:db8:0:7:a:b:c:d:50123', '2001:db8:0:7::/64'],
  ['2001:db8:0:8::1', '2001:db8:0:8::/64'],
  ['fe80::1%eth0', 'fe80::/64'],
  ['_hidden17', 'unknown'],
])('counts the attempts from %s under %s', (hop, address) => {
  expect(caller({ 'x-forwarded-for': hop }, { HEATLOOM_PROXIES: '1' }).address).toBe(address);
});
