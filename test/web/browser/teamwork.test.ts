import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { describeInBrowser } from '../../support/chromium.js';
import { paperCase, PASSWORD, seedUser } from '../../support/team.js';
import { click, expectAccessible, field, figure, fill, idIn, sees, setUpApp, written } from './harness.js';

/** The paper's streams and utilities as an engineer might keep them: a sheet for each period. */
async function spreadsheet() {
  const sheets = paperCase().periods.map(({ name, streams, utilities }) => ({
    sheet: name,
    data: [
      ['Stream', 'Supply (K)', 'Target (K)', 'CP (kW/K)', 'h (kW/m2K)'],
      ...streams.map((row) => [row.name, row.supply, row.target, row.heatCapacityFlow, row.h]),
      [],
      ['Utility', 'Type', 'Supply (K)', 'Target (K)', 'h (kW/m2K)', 'Cost ($/kW y)'],
      ...utilities.map((row) => [row.name, row.kind, row.supply, row.target, row.h, row.cost]),
    ],
  }));
  return { name: 'Crude unit.xlsx', mimeType: '', buffer: await writeExcelFile(sheets).toBuffer() };
}

async function invite(page: Page): Promise<string> {
  await click(page, 'Members');
  await click(page, 'Invite');
  await expectAccessible(page);
  await click(page, 'Create link');
  const link = await page.getByRole('textbox', { name: 'Invitation link' }).inputValue();
  await click(page, 'Done');
  return link;
}

async function importCase(page: Page): Promise<string> {
  await click(page, 'Import a case');
  await field(page, 'Files to import').setInputFiles(await spreadsheet());
  await sees(page, 'The minimum approach is not given.');
  await page.getByLabel('Minimum approach').fill('10');
  await page.getByText('Add utilities, film coefficients, prices and costs').click();
  const costs = page.locator('.supplement');
  await costs.getByLabel('Fixed cost of Exchangers').fill('0');
  // Half a cost law is a fault, and the fields must stay while it is one.
  await sees(page, 'The files cannot be imported yet');
  await costs.getByLabel('Area coefficient of Exchangers').fill('4333');
  await costs.getByLabel('Area exponent of Exchangers').fill('0.6');
  await costs.getByLabel('Annualisation factor').fill('0.1');
  await sees(page, '4 streams in 3 periods');
  await expectAccessible(page);
  await click(page, 'Import as a new case');
  return idIn(page, 'cases');
}

async function run(page: Page, caseId: string, method: string, revision: number): Promise<void> {
  await page.goto(`/cases/${caseId}/new-run`);
  await page.getByRole('radio', { name: method }).check();
  await fill(page, 'Work', '2');
  await fill(page, 'Threads', '1');
  if (revision === 1) await expectAccessible(page);
  await click(page, 'Start the run');
  await sees(page, `Open revision ${revision}`);
}

describeInBrowser('two users in their browsers', () => {
  const app = setUpApp({ worker: true });

  it('import a spreadsheet, run, compare, comment and approve', { timeout: 600_000 }, async () => {
    const api = await seedUser(app.server, 'Designer');
    const designer = await app.open('/');
    await expectAccessible(designer);
    await fill(designer, 'Email', api.email);
    await fill(designer, 'Password', PASSWORD);
    await click(designer, 'Sign in');
    await fill(designer, 'Team name', 'Process design');
    await click(designer, 'Create team');
    await idIn(designer, 'teams');
    expect(await designer.context().cookies()).toMatchObject([
      { httpOnly: true, sameSite: expect.stringMatching(/Lax|Strict/) },
    ]);
    expect(await designer.evaluate('document.cookie')).toBe('');

    const reviewer = await app.open(await invite(designer));
    await fill(reviewer, 'Name', 'Checker');
    await fill(reviewer, 'Email', 'checker@example.com');
    await fill(reviewer, 'Password', PASSWORD);
    await click(reviewer, 'Create account');
    await sees(reviewer, 'No review is waiting for you.');

    const caseId = await importCase(designer);
    await sees(reviewer, 'Crude unit');

    await run(designer, caseId, 'Hybrid', 1);
    await expectAccessible(designer);
    for (const [step, landmark] of [
      ['1 · STEP and HEAT', 'HEAT diagram of P1'],
      ['2 · Shell parameters', 'Matches in P1'],
      ['3 · Superstructure', 'Candidate exchangers'],
      ['4 · Shell check', 'Exchangers in iteration 1'],
    ]) {
      await click(designer, step);
      await sees(designer, landmark);
      await expectAccessible(designer);
    }
    await run(designer, caseId, 'Simultaneous', 2);

    const { revisions } = (
      await api.query(
        `query ($caseId: ID!) { case(id: $caseId) { revisions(first: 2, orderBy: { field: NUMBER, direction: ASC }) {
          nodes { id totalAnnualCost exchangers { name } } } } }`,
        { caseId },
      )
    ).case;
    const [first, second] = revisions.nodes;
    await designer.goto(`/cases/${caseId}/revisions`);
    await field(designer, 'Choose revision 1').check();
    await field(designer, 'Choose revision 2').check();
    await click(designer, 'Compare 1 with 2');
    await sees(designer, 'Cost difference by exchanger');
    const cost = await figure(designer, 'Total annual cost');
    expect(cost).toContain(`${written(second.totalAnnualCost)} $/y`);
    expect(cost).toContain(`${written(Math.abs(second.totalAnnualCost - first.totalAnnualCost))} $/y`);
    expect(await designer.locator('svg [data-mark]').count()).toBeGreaterThan(0);
    await expectAccessible(designer);

    await click(designer, 'Open revision 2');
    await designer.getByText('Download', { exact: true }).click();
    const [download] = await Promise.all([
      designer.waitForEvent('download'),
      click(designer, 'Network file (.json)'),
    ]);
    expect(JSON.parse(readFileSync(await download.path(), 'utf8')).totalAnnualCost).toBeCloseTo(
      second.totalAnnualCost,
    );
    await click(designer, 'Request review');
    await fill(designer, 'Title', 'A cheaper network');
    await designer.getByRole('checkbox', { name: 'Checker' }).check();
    await click(designer, 'Send request');
    const reviewId = await idIn(designer, 'reviews');
    await sees(designer, 'No threads yet.');

    // From here on neither page is reloaded.
    await sees(reviewer, 'A cheaper network');
    await expectAccessible(reviewer);
    await click(reviewer, 'A cheaper network');
    const { name } = second.exchangers[0];
    await click(reviewer, new RegExp(`^${name}: `));
    await fill(reviewer, `Comment on ${name}`, 'Is there plot space for this one?');
    await click(reviewer, 'Start thread');
    await sees(designer, 'Is there plot space for this one?');
    await designer.getByRole('button', { name: new RegExp(`^${name}: .*1 open thread`) }).waitFor();

    await click(designer, 'Reply');
    await fill(designer, 'Your reply', 'Yes, beside the pipe rack.');
    await click(designer, 'Send reply');
    await sees(reviewer, 'Yes, beside the pipe rack.');
    await expectAccessible(reviewer);
    await click(reviewer, 'Approve');

    await click(designer, 'Make it the baseline');
    await click(designer, 'Set baseline');
    await sees(reviewer, /^Baseline$/);
    expect(
      await api.query(
        'query ($reviewId: ID!) { review(id: $reviewId) { approvalCount case { baseline { id } } } }',
        {
          reviewId,
        },
      ),
    ).toEqual({ review: { approvalCount: 1, case: { baseline: { id: second.id } } } });
  });
});
