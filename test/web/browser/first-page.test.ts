import { expect, it } from 'vitest';
import type { Page } from 'playwright-core';
import { describeInBrowser } from '../../support/chromium.js';
import { seedTeam } from '../../support/team.js';
import { click, loaded, sees, setUpApp } from './harness.js';

const MOST_SCRIPT_BYTES = 300_000;

/** Every script that the page has fetched, with its size on the wire. */
const scriptsOf = (page: Page) =>
  page.evaluate<{ name: string; encodedBodySize: number }[]>(
    `performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js')).map((entry) => entry.toJSON())`,
  );

describeInBrowser('what a browser loads', () => {
  const app = setUpApp();

  it('gets a first page with less than 300 kB of compressed script, and no GraphiQL', async () => {
    const { owner, revisionId } = await seedTeam(app.server);
    const visits = [
      ['sign-in', '/', undefined, 'Welcome'],
      ['dashboard', '/', owner, 'Recent activity'],
      ['revision', `/revisions/${revisionId}`, owner, 'Exchangers by period'],
    ] as const;
    for (const [view, path, user, landmark] of visits) {
      const page = await app.open(path, user);
      await sees(page, landmark);
      await loaded(page);
      const scripts = await scriptsOf(page);
      const bytes = scripts.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0);
      console.info(`The ${view} page loads ${Math.round(bytes / 1000)} kB of compressed script.`);
      // React alone is larger, so a smaller figure would be a failed measurement.
      expect(bytes).toBeGreaterThan(40_000);
      expect(bytes).toBeLessThan(MOST_SCRIPT_BYTES);
      for (const { name } of scripts)
        expect(await (await fetch(name)).text(), name).not.toMatch(/graphiql-container|monaco/i);
    }
  });

  it('runs a query in GraphiQL, signed in and with nothing from another host', async () => {
    const { owner } = await seedTeam(app.server);
    const page = await app.open('/graphiql', owner);
    await sees(page, 'signs you in here too');
    await click(page, 'Run operation');
    await sees(page, 'Process design');
    expect(page.workers().length).toBeGreaterThan(0);
  });

  it('refuses a script that is written into the page', async () => {
    const page = await app.open('/');
    await loaded(page);
    await page.evaluate(
      `document.body.append(Object.assign(document.createElement('script'), { text: 'window.hasRun = true' }))`,
    );
    expect(await page.evaluate('window.hasRun')).toBeUndefined();
    await expect
      .poll(() => app.takeProblems().join(), { timeout: 30_000 })
      .toMatch(/Content Security Policy/);
  });
});
