import { expect, it } from 'vitest';
import { describeInBrowser } from '../../support/chromium.js';
import { seedTeam } from '../../support/team.js';
import { click, expectAccessible, field, figure, fill, sees, setUpApp, written } from './harness.js';

const FIGURES = `query ($id: ID!) { revision(id: $id) {
  totalAnnualCost capitalCost operatingCost totalArea totalShells
  exchangers { name shells area areaPeriod { name } shellsPeriod { name }
    periods { period { name } isIdle duty ft requiredShells requiredArea hotIn hotOut coldIn coldOut } } } }`;

describeInBrowser('a revision', () => {
  const app = setUpApp();

  it("shows the API's figures, and opens a datasheet by keyboard", async () => {
    const { viewer, revisionId } = await seedTeam(app.server);
    const { revision } = await viewer.query(FIGURES, { id: revisionId });
    const page = await app.open(`/revisions/${revisionId}`, viewer);
    expect(await figure(page, 'Total annual cost')).toBe(`${written(revision.totalAnnualCost)} /y`);
    expect(await figure(page, 'Capital')).toBe(`${written(revision.capitalCost)} /y`);
    expect(await figure(page, 'Utilities')).toBe(`${written(revision.operatingCost)} /y`);
    expect(await figure(page, 'Area')).toBe(`${written(revision.totalArea, 1)} m²`);
    expect(await figure(page, 'Shells')).toBe(String(revision.totalShells));

    const rows = page.getByRole('region', { name: 'Exchangers by period' }).locator('tbody tr');
    for (const [at, { shells, area, periods, areaPeriod, shellsPeriod }] of revision.exchangers.entries()) {
      const cells = periods.flatMap(({ period, isIdle, duty, ft, requiredShells, requiredArea }) =>
        isIdle
          ? 'Idle'
          : [
              written(duty, 1),
              written(ft, 3),
              `${requiredShells}${period.name === shellsPeriod.name ? ' (sets the shells)' : ''}`,
              `${written(requiredArea, 1)}${period.name === areaPeriod.name ? ' (sets the area)' : ''}`,
            ],
      );
      expect(await rows.nth(at).getByRole('cell').allTextContents()).toEqual([
        String(shells),
        written(area, 1),
        ...cells,
      ]);
    }

    const { name, periods } = revision.exchangers[1];
    await page.locator(`[data-exchanger="${name}"] [role="button"]`).focus();
    await page.keyboard.press('Enter');
    await page.getByRole('radio', { name: 'P1' }).focus();
    await page.keyboard.press('ArrowRight');
    await sees(page, 'Temperature profile, period P2');
    await page.reload();
    await sees(page, 'Temperature profile, period P2');
    const line = page
      .getByRole('group', { name: `Datasheet of ${name}` })
      .getByRole('row', { name: /^Hot out/ });
    expect(await line.getByRole('cell').allTextContents()).toEqual(
      periods.map(({ hotOut }) => written(hotOut, 1)),
    );
    await expectAccessible(page);
  });

  it('is edited, refused while it does not balance, and saved at the cost of its preview', async () => {
    const { designer, revisionId } = await seedTeam(app.server);
    const page = await app.open(`/revisions/${revisionId}/edit`, designer);
    await sees(page, 'Passes the audit');
    const before = await figure(page, 'Total annual cost');
    const { exchangers } = (await designer.query(FIGURES, { id: revisionId })).revision;
    const duty = `Duty in P1 of ${exchangers[3].name}`;
    await fill(page, duty, String(Number(await field(page, duty).inputValue()) - 50));
    await sees(page, 'This network cannot be saved');
    expect(await page.getByRole('button', { name: 'Save as a new revision' }).isDisabled()).toBe(true);
    await expectAccessible(page);

    await click(page, 'Close balances');
    await click(page, 'Size afresh');
    await sees(page, 'Passes the audit');
    const [previewed] = (await figure(page, 'Total annual cost')).split('\n');
    expect(before).not.toContain(previewed);
    await click(page, 'Save as a new revision');
    await click(page, 'Save revision');
    await sees(page, 'Edited from');
    expect(await figure(page, 'Total annual cost')).toBe(previewed);
  });
});
