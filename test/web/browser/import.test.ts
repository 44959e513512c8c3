import { expect, it } from 'vitest';
import { ods } from '../../files/workbooks.js';
import { describeInBrowser } from '../../support/chromium.js';
import { seedTeam } from '../../support/team.js';
import { click, expectAccessible, field, idIn, sees, setUpApp } from './harness.js';

describeInBrowser('the import', () => {
  const app = setUpApp();

  it('settles a role, a column and the joining of rows, and stores segments', async () => {
    const { designer, teamId } = await seedTeam(app.server);
    const page = await app.open(`/teams/${teamId}`, designer);
    const { name, bytes } = ods([
      ['ΔTmin = 10 K'],
      ['Stream', 'Ts (°C)', 'Tt (°C)', 'CP (kW/K)', 'Cost', 'Optional'],
      ['Crude', 20, 120, 10],
      ['Crude', 120, 200, 12],
      ['Flue gas', 320, 40, 6, '', 'yes'],
      ['Line 2', 250, 240, 60, 45],
    ]);
    await click(page, 'Import a case');
    await field(page, 'Files to import').setInputFiles({ name, mimeType: '', buffer: Buffer.from(bytes) });
    await field(page, 'Line 2 is').selectOption('UTILITY');
    await field(page, 'Meaning of column F').selectOption('SOFT_TARGET');
    await field(page, 'Continuing rows').selectOption('NONE');
    await sees(page, '3 streams in 1 period');
    await field(page, 'Continuing rows').selectOption('AUTO');
    await sees(page, '2 streams in 1 period');
    await expectAccessible(page);
    await click(page, 'Import as a new case');

    const { case: stored } = await designer.query(
      `query ($id: ID!) { case(id: $id) { currentVersion { periods {
        streams { softTarget segments { target } } utilities { name } } } } }`,
      { id: await idIn(page, 'cases') },
    );
    expect(stored.currentVersion.periods).toMatchObject([
      {
        streams: [{ segments: [{ target: 120 }, { target: 200 }] }, { softTarget: true }],
        utilities: [{ name: 'Line 2' }],
      },
    ]);
  });
});
