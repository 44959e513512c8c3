import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type axe from 'axe-core';
import type { Browser, BrowserContext, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchChromium } from '../../support/chromium.js';
import { sharedResource } from '../../support/shared-resource.js';
import type { SeededUser } from '../../support/team.js';
import { useServer } from '../../support/use-server.js';

const PATIENCE_MS = 60_000;
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

/**
 * The built app on a real server, and Chromium, for one suite. After each test, every page that it opened
 * must have logged no error and asked no host but the app and its OpenID `provider` for anything.
 */
export function setUpApp(options?: Parameters<typeof useServer>[0], provider?: { issuer: string }) {
  const server = useServer(options);
  let browser: Browser;
  const contexts: BrowserContext[] = [];
  const problems: string[] = [];

  beforeAll(async () => {
    [browser] = await Promise.all([launchChromium(), sharedResource('web')]);
  }, 300_000);
  afterEach(async ({ task }) => {
    const found = problems.splice(0);
    // A timeout alone does not tell what the user would have seen.
    for (const page of task.result?.state === 'fail' ? contexts.flatMap((context) => context.pages()) : [])
      console.error(page.url(), (await page.locator('body').innerText()).slice(0, 2000));
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    problems.length = 0;
    expect(found).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
  });

  /** A browser of its own at `path`, signed in as `user` if one is given. */
  async function open(path: string, user?: SeededUser, width = 1280): Promise<Page> {
    const context = await browser.newContext({ baseURL: server.url, viewport: { width, height: 900 } });
    contexts.push(context);
    context.setDefaultTimeout(PATIENCE_MS);
    if (user) {
      await context.addCookies([
        { name: 'heatloom_session', value: String(user.token), url: server.url, httpOnly: true },
      ]);
    }
    context.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    context.on('weberror', (error) => problems.push(String(error.error().stack)));
    context.on('request', (request) => {
      const { origin, protocol } = new URL(request.url());
      if (protocol.startsWith('http') && origin !== server.url && origin !== provider?.issuer)
        problems.push(`Asked for ${request.url()}`);
    });
    const page = await context.newPage();
    await page.goto(path);
    return page;
  }

  return {
    open,
    /** For a test that provokes errors: takes them out, to be checked there. */
    takeProblems: () => problems.splice(0),
    server,
  };
}

/** Waits until the view has its heading and nothing in it is still loading. */
export async function loaded(page: Page): Promise<void> {
  await page.waitForFunction(
    () => document.querySelector('h1') && !document.querySelector('.loading, main[aria-busy="true"]'),
  );
}

/** The view has loaded without a failure, and axe finds nothing serious or critical in it. */
export async function expectAccessible(page: Page): Promise<void> {
  await loaded(page);
  expect(await page.getByText(/could not be (loaded|shown)/).count(), page.url()).toBe(0);
  // Evaluated rather than added as a script, which the content security policy would refuse.
  if (!(await page.evaluate('Boolean(window.axe)'))) await page.evaluate(`(() => { ${AXE}\n})()`);
  const violations = await page.evaluate<axe.Result[]>(
    `axe.run({ resultTypes: ['violations'] }).then(({ violations }) => violations)`,
  );
  const serious = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
  expect(serious, page.url()).toEqual([]);
}

export const click = (page: Page, name: string | RegExp) =>
  page
    .getByRole('button', { name, exact: true })
    .or(page.getByRole('link', { name, exact: true }))
    .last()
    .click();

export const fill = (page: Page, label: string, text: string) => field(page, label).fill(text);

export const sees = (page: Page, text: string | RegExp) =>
  page.getByText(text).filter({ visible: true }).first().waitFor();

/** The cell of a stream table, or any other control, by its whole label. */
export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });

/** The text of one of a view's headline figures, with its unit and its note. */
export const figure = (page: Page, label: string) =>
  page
    .locator('.stats > div')
    .filter({ has: page.getByText(label, { exact: true }) })
    .getByRole('definition')
    .innerText();

/** A number as the app writes it, from an implementation other than the app's. */
export const written = (value: number, decimals = 0) =>
  value.toFixed(decimals).replace(/\B(?=(\d{3})+(?!\d))(?<!\.\d*)/g, ',');

/** The id at the end of the address, once that lies under `root`. */
export async function idIn(page: Page, root: string): Promise<string> {
  await page.waitForURL(new RegExp(`/${root}/[^/]+$`));
  return decodeURIComponent(new URL(page.url()).pathname.split('/')[2]);
}
