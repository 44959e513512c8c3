import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, expect, it } from 'vitest';
import { readConfig } from '../../../src/server/platform/config.js';
import { describeInBrowser } from '../../support/chromium.js';
import { seedTeam } from '../../support/team.js';
import { setUpApp } from './harness.js';

async function emptySite() {
  const server = createServer((_, response) =>
    response.setHeader('content-type', 'text/html').end('<p>Report'),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  afterAll(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

const [listed, unlisted] = [await emptySite(), await emptySite()];

it.each(['*', 'https://*.example.com', 'https://example.com/app', 'example.com'])(
  '%s is no origin',
  (origin) => {
    expect(() => readConfig({ HEATLOOM_CORS_ORIGINS: origin })).toThrow('must list origins');
  },
);

describeInBrowser('a page of another origin', () => {
  const app = setUpApp({ env: { HEATLOOM_CORS_ORIGINS: `https://bi.example.com, ${listed}/` } });

  it('reads with a token if it is listed, and never with the cookie', async () => {
    const { viewer, teamId } = await seedTeam(app.server);
    const page = await app.open(listed, viewer);
    const ask = (path: string, options: RequestInit) =>
      page.evaluate(
        ([url, init]) =>
          fetch(url, init).then(
            (response) => response.text(),
            () => 'blocked',
          ),
        [app.server.url + path, options] as const,
      );
    const bearer = { authorization: `Bearer ${viewer.token}` };
    const whoAmI = (headers = {}, credentials: RequestCredentials = 'same-origin') =>
      ask('/graphql', {
        method: 'POST',
        credentials,
        headers: { 'content-type': 'application/json', ...headers },
        body: JSON.stringify({ query: '{ viewer { name } }' }),
      });
    const csv = `/downloads/teams/${teamId}/exchanger-results.csv`;

    expect(await whoAmI(bearer)).toContain('"name":"Viewer"');
    expect(await ask(csv, { headers: bearer })).toContain('requiredArea');
    expect(await whoAmI()).toContain('"viewer":null');
    expect(await whoAmI({}, 'include')).toBe('blocked');
    expect(await ask(csv, { credentials: 'include' })).toBe('blocked');

    await page.goto(unlisted);
    expect(await whoAmI(bearer)).toBe('blocked');
    expect(await ask(csv, { headers: bearer })).toBe('blocked');
    for (const problem of app.takeProblems()) expect(problem).toMatch(/CORS|Failed to load|Asked for/);
  });
});
