import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { ENVIRONMENT, readConfig } from '../../../src/server/platform/config.js';

it('listens on loopback by default, and takes an empty variable as not set', () => {
  expect(readConfig({ PORT: '', DATABASE_URL: '' })).toMatchObject({
    host: '127.0.0.1',
    port: 4000,
    databaseUrl: undefined,
    signUp: 'loopback',
  });
});

it('names every bad setting and quotes no value', () => {
  const read = () =>
    readConfig({ PORT: 'http', DATABASE_URL: 'mysql://me:secret@db', HEATLOOM_SIGN_UP: 'yes' });
  expect(read).toThrow(
    expect.objectContaining({
      message: [
        'PORT must be a whole number from 0 to 65535.',
        'DATABASE_URL must start with postgresql://.',
        'HEATLOOM_SIGN_UP must be one of loopback, open, invitation.',
      ].join('\n'),
    }),
  );
});

it('refuses a single sign-on that is half set, in plain HTTP, or missing where passwords are off', () => {
  expect(() => readConfig({ HEATLOOM_OIDC_CLIENT_ID: 'heatloom' })).toThrow('needs all of');
  expect(() => readConfig({ HEATLOOM_OIDC_ISSUER: 'http://id.invalid' })).toThrow('must be an https URL');
  expect(() => readConfig({ HEATLOOM_PASSWORDS: 'off' })).toThrow('nobody could sign in');
});

it('has every setting in the docs', () => {
  const docs = ['docs/hosting.md', 'docs/limits.md'].map((page) => readFileSync(page, 'utf8')).join();
  expect(Object.keys(ENVIRONMENT.shape).filter((name) => !docs.includes(`\`${name}\``))).toEqual([]);
});
