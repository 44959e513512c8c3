import type { Page } from 'playwright-core';
import { expect, it } from 'vitest';
import { describeInBrowser } from '../../support/chromium.js';
import { seedTeam, type SeededTeam } from '../../support/team.js';
import { click, expectAccessible, field, fill, sees, setUpApp } from './harness.js';

async function paste(page: Page, label: string, rows: string[][]): Promise<void> {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await field(page, label).focus();
  const text = rows.map((row) => `${row.join('\t')}\r\n`).join('');
  await page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(text)})`);
  await page.keyboard.press('ControlOrMeta+V');
}

async function stored({ designer, caseId }: SeededTeam) {
  const { case: found } = await designer.query(
    `query ($caseId: ID!) { case(id: $caseId) { currentVersion { number periods { streams {
      name supply target heatCapacityFlow h } } } } }`,
    { caseId },
  );
  return found.currentVersion;
}

describeInBrowser('the stream table', () => {
  const app = setUpApp();
  async function openEditor() {
    const team = await seedTeam(app.server);
    return { team, page: await app.open(`/cases/${team.caseId}/data`, team.designer) };
  }

  it('takes cells from a spreadsheet, by their headers and units', async () => {
    const { team, page } = await openEditor();
    await paste(page, 'Supply of H1', [
      ['655', '372'],
      ['591', '373'],
    ]);
    await sees(page, 'Pasted 2 rows.');
    await paste(page, 'Name of new stream', [
      ['CP (MW/K)', 'Stream', 'Target (°C)', 'Supply (°C)', 'h'],
      ['0,0125', 'Flue gas', '120', '300,5', '0,2'],
    ]);
    await click(page, 'Save as version 2');
    await sees(page, 'Version 2 ·');
    const { streams } = (await stored(team)).periods[0];
    expect(streams).toMatchObject([
      { name: 'H1', supply: 655, target: 372, heatCapacityFlow: 10 },
      { name: 'H2', supply: 591, target: 373 },
      { name: 'C1', supply: 410 },
      { name: 'C2', supply: 350 },
      { name: 'Flue gas', supply: 573.65, target: 393.15, heatCapacityFlow: 12.5, h: 0.2 },
    ]);
  });

  it('shows faults at their cells, in whichever period, and stores nothing', async () => {
    const { team, page } = await openEditor();
    const invalid = page.locator('[aria-invalid="true"]');
    await fill(page, 'Supply of H2', '5x0');
    await click(page, 'Save as version 2');
    expect(await invalid.getAttribute('aria-label')).toBe('Supply of H2');
    await fill(page, 'Supply of H2', '590');

    await page.getByRole('radio', { name: 'P3' }).check();
    await fill(page, 'CP of C1', '-14.3');
    await page.getByRole('radio', { name: 'P1' }).check();
    await click(page, 'Save as version 2');
    await page.getByRole('alert').getByRole('button', { name: /C1/ }).click();
    await sees(page, 'Streams in P3');
    expect(await invalid.getAttribute('aria-label')).toBe('CP of C1');
    expect(await page.locator(':focus').inputValue()).toBe('-14.3');
    await expectAccessible(page);
    expect((await stored(team)).number).toBe(1);
  });

  it('keeps the typing when someone else saves first, and merges it with theirs', async () => {
    const { team, page } = await openEditor();
    await fill(page, 'Supply of H1', '660');
    const other = await app.open(`/cases/${team.caseId}/data`, team.owner);
    await fill(other, 'Target of C2', '505');
    await click(other, 'Save as version 2');

    await sees(page, 'Version 2 was saved while you were editing version 1');
    expect(await field(page, 'Supply of H1').inputValue()).toBe('660');
    page.on('dialog', (dialog) => dialog.accept());
    await page.reload();
    await click(page, 'Merge with my changes');
    await click(page, 'Save as version 3');
    await sees(page, 'Version 3 ·');
    expect((await stored(team)).periods[0].streams).toMatchObject([{ supply: 660 }, {}, {}, { target: 505 }]);
  });
});
