import { expect, it } from 'vitest';
import { parseCase } from '../../../src/engine/model/parse-case.js';
import { describeInBrowser } from '../../support/chromium.js';
import {
  CREDIT_CAPITAL,
  CREDIT_CASE,
  CREDIT_NETWORK,
  CROSS_PIECE_AREAS,
  siteCase,
} from '../../support/plant-cases.js';
import { seedTeam } from '../../support/team.js';
import { click, expectAccessible, field, figure, fill, sees, setUpApp, written } from './harness.js';

describeInBrowser('plant data', () => {
  const app = setUpApp();

  it('is hidden in a plain case until it is asked for, and then saved', async () => {
    const { designer, caseId } = await seedTeam(app.server);
    const page = await app.open(`/cases/${caseId}/data`, designer);
    await field(page, 'Supply of H1').waitFor();
    expect(await field(page, 'Zone of H1').count()).toBe(0);
    await field(page, 'More stream data').selectOption('Zone');
    await fill(page, 'Zone of H1', 'North');
    await field(page, 'More stream data').selectOption('Segments');
    await field(page, 'Cut a stream').selectOption('H1');
    await fill(page, 'Target of segment 1 of H1', '500');
    await click(page, 'Save as version 2');
    await sees(page, '1 fault to mend');
    await fill(page, 'Target of new segment of H1', '370');
    await fill(page, 'CP of segment 2 of H1', '8');
    await click(page, 'Save as version 2');
    await sees(page, 'Version 2 ·');
    const { case: saved } = await designer.query(
      'query ($caseId: ID!) { case(id: $caseId) { currentVersion { periods { streams { zone duty } } } } }',
      { caseId },
    );
    expect(saved.currentVersion.periods.map(({ streams }) => streams[0])).toEqual([
      { zone: 'North', duty: 150 * 10 + 130 * 8 },
      ...Array(2).fill({ zone: 'North', duty: null }),
    ]);
  });

  it('passes through the editor unchanged, and gives targets by zone', async () => {
    const team = await seedTeam(app.server);
    const { caseId } = await team.addCase(siteCase());
    const page = await app.open(`/cases/${caseId}/data`, team.designer);
    await fill(page, 'Limit of LP steam', '700');
    await expectAccessible(page);
    await click(page, 'Save as version 2');
    await sees(page, 'Version 2 ·');
    const { case: saved } = await team.designer.query(
      'query ($caseId: ID!) { case(id: $caseId) { currentVersion { diffFromPrevious { changes { field } } } } }',
      { caseId },
    );
    expect(saved.currentVersion.diffFromPrevious.changes).toEqual([{ field: 'maxDuty' }]);
    await click(page, 'Targets');
    await sees(page, 'Hydrotreater alone');
    await expectAccessible(page);
  });

  it('shows a negative total, the CO₂ and the pieces of an exchanger', async () => {
    const team = await seedTeam(app.server);
    const { addRevision } = await team.addCase(parseCase(CREDIT_CASE));
    const revisionId = await addRevision(CREDIT_NETWORK, team.designer, { configuration: '1-1' });
    const page = await app.open(`/revisions/${revisionId}?exchanger=Cross`, team.viewer);
    await sees(page, 'Pieces from the hot end');
    expect(await figure(page, 'Total annual cost')).toMatch(
      new RegExp(`^−${written(94_000 - CREDIT_CAPITAL)}\\s*EUR/y`),
    );
    expect(await figure(page, 'CO₂')).toContain('100.0');
    for (const area of CROSS_PIECE_AREAS)
      await page
        .getByRole('cell', { name: written(area, 1), exact: true })
        .first()
        .waitFor();
    await expectAccessible(page);
  });
});
