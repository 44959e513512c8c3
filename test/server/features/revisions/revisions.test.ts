import { describe, expect, test } from 'vitest';
import { parseSettings } from '../../../../src/engine/model/settings.js';
import { evaluateNetwork } from '../../../../src/engine/thermal/evaluate.js';
import { loadNetwork } from '../../../../src/server/features/revisions/load-network.js';
import { readerOf } from '../../../../src/server/graphql/loader.js';
import { faultsOf } from '../../../support/client.js';
import { paperCase, paperNetwork, rowId, seedTeam, type SeededTeam } from '../../../support/team.js';
import { upload } from '../../../support/upload.js';
import { useServer } from '../../../support/use-server.js';

const server = useServer();

const read = async ({ viewer }: SeededTeam, id: string, selection: string) =>
  (await viewer.query(`query ($id: ID!) { revision(id: $id) { ${selection} } }`, { id })).revision;

const networkFile = (network: object) => upload('network.json', JSON.stringify(network));

describe('a stored revision', () => {
  test.each(['1-2', '1-1'])('is read back exactly as it was rated, in %s', async (configuration) => {
    const team = await seedTeam(server);
    const id = await team.addRevision(paperNetwork(), team.designer, { configuration });
    const rated = evaluateNetwork(paperCase(), paperNetwork(), parseSettings({ configuration }));
    expect(await loadNetwork(readerOf(server.db), rowId('Revision', id))).toStrictEqual(rated);
  });

  test("shows the paper's shell check: E4 alone fails at XP 0.9, and passes at 0.8", async () => {
    const team = await seedTeam(server);
    const selection = `totalAnnualCost shellCheckOutcome shellCheckIterations { passed exchangers {
      name xp passed areaPeriod { name } shellsPeriod { name } periods { requiredShells } } }`;
    const revision = await read(team, team.revisionId, selection);
    expect(revision.totalAnnualCost).toBeCloseTo(210_363, 0);
    const [first, second] = revision.shellCheckIterations;
    const shells = (counts: number[]) => counts.map((requiredShells) => ({ requiredShells }));
    expect(first.exchangers.filter(({ passed }) => !passed)).toMatchObject([
      {
        name: 'E4',
        xp: 0.9,
        areaPeriod: { name: 'P2' },
        shellsPeriod: { name: 'P1' },
        periods: shells([6, 5, 5]),
      },
    ]);
    expect(second.exchangers[3]).toMatchObject({ xp: 0.8, passed: true, periods: shells([7, 7, 6]) });
    expect([first.passed, second.passed, revision.shellCheckOutcome]).toEqual([false, true, 'PASSED']);
  });

  test('gives figures with which a check by hand closes', async () => {
    const team = await seedTeam(server);
    const selection = `totalAnnualCost costBreakdown { cost share } audit { passed smallestApproach smallestFt }
      exchangers { area periods { duty u lmtdKelvin ft requiredArea spareArea hotIn hotOut coldIn coldOut } }`;
    const { totalAnnualCost, costBreakdown, audit, exchangers } = await read(
      team,
      team.revisionId,
      selection,
    );
    const results = exchangers.flatMap(({ area, periods }) => periods.map((period) => ({ area, ...period })));
    for (const { area, duty, u, lmtdKelvin, ft, requiredArea, spareArea } of results) {
      expect(requiredArea).toBeCloseTo(duty / (u * lmtdKelvin * ft), 8);
      expect(requiredArea + spareArea).toBeCloseTo(area, 8);
    }
    expect(costBreakdown.reduce((sum, { cost }) => sum + cost, 0)).toBeCloseTo(totalAnnualCost, 6);
    expect(costBreakdown.reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1, 12);
    expect(audit).toEqual({
      passed: true,
      smallestApproach: expect.closeTo(
        Math.min(...results.flatMap((r) => [r.hotIn - r.coldOut, r.hotOut - r.coldIn])),
        8,
      ),
      smallestFt: expect.closeTo(Math.min(...results.map(({ ft }) => ft)), 8),
    });
  });

  test('is audited afresh, so that a damaged row shows', async () => {
    const team = await seedTeam(server);
    const where = { revisionId: rowId('Revision', team.revisionId), name: 'E4' };
    await server.db.exchanger.updateMany({ where, data: { area: 100 } });
    const { audit } = await read(team, team.revisionId, 'audit { passed faults { message } }');
    expect(audit.passed).toBe(false);
    expect(audit.faults[0].message).toMatch(/E4.*has 100 m²/);
  });

  test('takes and loses labels, also from several at once', async () => {
    const team = await seedTeam(server);
    const label = (change: object) =>
      team.designer.attempt(
        'revisionLabel',
        { revisionId: team.revisionId, ...change },
        'revision { labels }',
      );
    await Promise.all(['Tender', 'Draft', ' Tender '].map((name) => label({ add: [name] })));
    expect((await label({ add: ['Issued'], remove: ['Draft', 'Unknown'] })).revision.labels).toEqual([
      'Tender',
      'Issued',
    ]);
    expect(faultsOf(await label({ add: ['', 'x'.repeat(51)] }))).toEqual([
      'INVALID add.0',
      'LIMIT_EXCEEDED add.1',
    ]);
    expect(faultsOf(await label({ add: [...'abcdefghijklmnopqrs'] }))).toEqual(['LIMIT_EXCEEDED add']);
  });
});

describe('an import', () => {
  test('keeps the identities of exchangers that are renamed, reordered and given other stage numbers', async () => {
    const team = await seedTeam(server);
    const exchangers = paperNetwork().exchangers.map((each) => ({
      ...each,
      name: `X-${each.name}`,
      stage: each.stage * 10,
    }));
    const file = networkFile({ exchangers: exchangers.reverse() });
    const selection = 'number origin parent { id } exchangers { identity }';
    const { revision } = await team.designer.mutate(
      'revisionImport',
      { caseId: team.caseId, file },
      `revision { ${selection} }`,
    );
    const first = await read(team, team.revisionId, selection);
    expect(revision).toEqual({
      number: 2,
      origin: 'IMPORT',
      parent: null,
      exchangers: first.exchangers.reverse(),
    });
    expect(new Set(first.exchangers.map(({ identity }) => identity)).size).toBe(7);
  });

  test("takes the file's configuration over that of the rules", async () => {
    const { designer, caseId } = await seedTeam(server);
    const input = {
      caseId,
      file: networkFile({ ...paperNetwork(), configuration: '1-1' }),
      rules: { maxShells: 3 },
    };
    const selection = 'revision { totalAnnualCost configuration rules { configuration maxShells } }';
    expect((await designer.mutate('revisionImport', input, selection)).revision).toEqual({
      totalAnnualCost: expect.closeTo(207_228, 0),
      configuration: 'ONE_ONE',
      rules: { configuration: 'ONE_ONE', maxShells: 3 },
    });
  });

  test('refuses what is no Base64, no network, no network of this case, or for another version', async () => {
    const { designer, caseId } = await seedTeam(server);
    const faults = async (input: object) =>
      faultsOf(await designer.attempt('revisionImport', { caseId, ...input }));
    expect(await faults({ file: { name: 'network.json', base64: '{"exchangers":[]}' } })).toEqual([
      'INVALID file.base64',
    ]);
    expect(await faults({ file: upload('network.json', '{"exchangers": ['), rules: { xp: 2 } })).toEqual([
      'INVALID file',
      'INVALID rules.xp',
    ]);
    const network = paperNetwork();
    network.exchangers[1].hot = 'H9';
    expect(await faults({ file: networkFile(network) })).toContain('INVALID file.exchangers.1.hot');
    expect(await faults({ file: upload('paper-network.json'), expectedVersion: 2 })).toEqual([
      'CONFLICT expectedVersion',
    ]);
  });
});

describe('when the case has changed', () => {
  async function afterChange(change: object) {
    const team = await seedTeam(server);
    expect(await read(team, team.revisionId, 'isStale')).toEqual({ isStale: false });
    await team.designer.mutate('caseEdit', { caseId: team.caseId, expectedVersion: 1, changes: [change] });
    const text = `query ($id: ID!) { revision(id: $id) { isStale exchangers { identity shells area } }
      revisionRecheck(id: $id) { caseVersion { number } passed faults { message } network { exchangers { shells area } } } }`;
    return { team, ...(await team.viewer.query(text, { id: team.revisionId })) };
  }

  test('hardware that still does the job can be carried forward', async () => {
    const lessHeat = { changeStream: { name: 'H2', periods: ['P1'], target: 375 } };
    const { team, revision, revisionRecheck } = await afterChange(lessHeat);
    expect(revision.isStale).toBe(true);
    expect(revisionRecheck).toMatchObject({ caseVersion: { number: 2 }, passed: true, faults: [] });
    expect(revision.exchangers).toMatchObject(revisionRecheck.network.exchangers);
    const selection = 'revision { isStale parent { number } exchangers { identity shells area } }';
    const input = { revisionId: team.revisionId, expectedVersion: 2 };
    const carried = await team.designer.mutate('revisionCarryForward', input, selection);
    expect(carried.revision).toEqual({
      isStale: false,
      parent: { number: 1 },
      exchangers: revision.exchangers,
    });
  });

  test('hardware that does not is told where, and is not carried forward', async () => {
    const moreHeat = { changeStream: { name: 'H2', periods: ['P3'], heatCapacityFlow: 200 } };
    const { team, revisionRecheck } = await afterChange(moreHeat);
    expect(revisionRecheck).toMatchObject({ passed: false, network: null });
    for (const { message } of revisionRecheck.faults) expect(message).toContain('P3');
    const refused = await team.designer.attempt('revisionCarryForward', { revisionId: team.revisionId });
    expect(refused.userErrors).toMatchObject(revisionRecheck.faults);

    const redesign = { revisionId: team.revisionId, version: 2, reoptimise: true };
    const { revision } = await team.designer.mutate(
      'revisionEdit',
      redesign,
      'revision { isStale audit { passed } }',
    );
    expect(revision).toEqual({ isStale: false, audit: { passed: true } });
  });
});
