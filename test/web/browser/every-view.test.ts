import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { describeInBrowser } from '../../support/chromium.js';
import { finishedRun, queueRun } from '../../support/runs.js';
import {
  paperCase,
  paperNetwork,
  PASSWORD,
  seedTeam,
  seedUser,
  type SeededTeam,
} from '../../support/team.js';
import { click, expectAccessible, fill, loaded, sees, setUpApp } from './harness.js';

/** Gives the team a run, a review and a thread, and lists the views of all that. */
async function populate(team: SeededTeam, { caseId, revisionId } = team, text = 'Please check this.') {
  const { designer, reviewer, teamId } = team;
  const reviewerIds = [reviewer.id];
  const request = { revisionId, reviewerIds, title: text, description: text };
  const { review } = await designer.mutate('reviewRequest', request, 'review { id }');
  await reviewer.mutate('threadStart', { revisionId, body: text });
  return [
    `/teams/${teamId}`,
    `/cases/${caseId}/data`,
    `/revisions/${revisionId}`,
    `/reviews/${review.id}`,
    `/compare?from=${team.revisionId}&to=${revisionId}`,
  ];
}

/** All that only shows or fetches something. Any other button changes something. */
const READING =
  /^(Zoom (in|out)|Fit|Previous|Next|Swap|Mark all read|View|Tick two to compare|Leave .*|[A-Z]+\d+(: .*)?)$/;

const CONTROLS = `main :is(
  button, textarea:not([readonly]), [data-cell]:not([readonly], :disabled), [type=file],
  a[href$="/edit"], a[href*="/new-"], a[href$="/import"])`;

async function writingControls(page: Page): Promise<string[]> {
  const names = await page
    .locator(CONTROLS)
    .filter({ visible: true })
    .evaluateAll((controls) => controls.map((each) => each.ariaLabel ?? (each.innerText || each.outerHTML)));
  return names.filter((name) => !READING.test(name));
}

describeInBrowser('every view', () => {
  const app = setUpApp();

  it('is accessible, and offers a viewer nothing that writes', { timeout: 600_000 }, async () => {
    const team = await seedTeam(app.server);
    const { teamId, caseId, revisionId } = team;
    const views = [
      ...(await populate(team)),
      ...['members', 'settings', 'import', 'new-case'].map((tab) => `/teams/${teamId}/${tab}`),
      ...['', 'targets', 'revisions', 'versions', 'new-run'].map((tab) => `/cases/${caseId}/${tab}`),
      `/runs/${await finishedRun(team)}`,
      `/revisions/${revisionId}/edit`,
      `/teams/${teamId}/reports?list=exchangers`,
      '/search?q=e',
      '/inbox',
    ];
    const page = await app.open('/', team.viewer);
    for (const view of views) {
      await page.goto(view);
      await expectAccessible(page);
      expect(await writingControls(page), view).toEqual([]);
    }
    const designers = await app.open(`/revisions/${revisionId}`, team.designer);
    await loaded(designers);
    expect(await writingControls(designers)).toEqual([
      'Labels',
      'Edit',
      'Reply',
      'Resolve',
      expect.stringContaining('<textarea'),
      'Start thread',
    ]);
  });

  it("shows users' text as text", async () => {
    const markup = `<img src=x onerror="alert(1)">&amp;'`;
    const renamed = (value) =>
      JSON.parse(JSON.stringify(value).replace(/"(H1|P1)"/g, (_, name) => JSON.stringify(name + markup)));
    const team = await seedTeam(app.server);
    const { caseId, addRevision } = await team.addCase({ ...renamed(paperCase()), name: markup });
    const revisionId = await addRevision(renamed(paperNetwork()));
    const page = await app.open('/', team.designer);
    for (const view of await populate(team, { ...team, caseId, revisionId }, markup)) {
      await page.goto(view);
      await sees(page, markup);
      await loaded(page);
      expect(await page.locator('main img').count(), view).toBe(0);
    }
    expect(await page.locator('svg text', { hasText: 'H1<img' }).count()).toBe(1);
  });

  it("says so when a thing is another team's, or the server cannot be reached", async () => {
    const team = await seedTeam(app.server);
    const outsider = await app.open(`/revisions/${team.revisionId}`, await seedUser(app.server));
    await sees(outsider, 'No such revision');

    const page = await app.open(`/cases/${team.caseId}`, team.designer);
    await sees(page, 'No run has been started on this case.');
    await page.route('**/graphql', (route) => route.abort());
    await click(page, 'Data');
    await sees(page, 'This could not be loaded');
    await page.unroute('**/graphql');
    await click(page, 'Try again');
    await sees(page, 'Streams in P1');
    for (const problem of app.takeProblems()) expect(problem).toMatch(/ERR_FAILED/);
  });

  it('is closed by signing out, and comes back at the same address on signing in', async () => {
    const { reviewer, revisionId } = await seedTeam(app.server);
    const page = await app.open(`/revisions/${revisionId}`, reviewer);
    await sees(page, 'Exchangers by period');
    await page.getByRole('banner').getByText(reviewer.name).click();
    await click(page, 'Sign out');
    await fill(page, 'Email', reviewer.email);
    expect(await page.context().cookies()).toEqual([]);
    expect(await page.getByText('Exchangers by period').count()).toBe(0);
    await fill(page, 'Password', PASSWORD);
    await click(page, 'Sign in');
    await sees(page, 'Exchangers by period');
  });

  it('follows a run to its cancellation', async () => {
    const team = await seedTeam(app.server);
    const page = await app.open(`/runs/${await queueRun(team)}`, team.designer);
    const watcher = await app.open(page.url(), team.viewer);
    await sees(watcher, 'Waiting for a worker');
    expect(await watcher.getByRole('button', { name: 'Cancel run' }).count()).toBe(0);
    await click(page, 'Cancel run');
    await click(page, 'Cancel the run');
    await sees(watcher, /^Cancelled$/);
  });
});
