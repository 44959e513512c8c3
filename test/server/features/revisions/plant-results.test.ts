import { beforeAll, describe, expect, test } from 'vitest';
import { parseCase } from '../../../../src/engine/model/parse-case.js';
import { parseSettings } from '../../../../src/engine/model/settings.js';
import { evaluateNetwork } from '../../../../src/engine/thermal/evaluate.js';
import { loadNetwork } from '../../../../src/server/features/revisions/load-network.js';
import { readerOf } from '../../../../src/server/graphql/loader.js';
import {
  CREDIT_CAPITAL,
  CREDIT_CASE,
  CREDIT_NETWORK,
  CROSS_PIECE_AREAS,
  siteCase,
  siteNetwork,
} from '../../../support/plant-cases.js';
import { runEnded } from '../../../support/runs.js';
import { rowId, seedTeam, type SeededTeam } from '../../../support/team.js';
import { useServer } from '../../../support/use-server.js';

const server = useServer({ worker: true });

let team: SeededTeam;
beforeAll(async () => void (team = await seedTeam(server)));

const near = (value: number) => expect.closeTo(value, 4);

const read = async (field: string, id: string, selection: string) =>
  (await team.viewer.query(`query ($id: ID!) { ${field}(id: $id) { ${selection} } }`, { id }))[field];

async function preview(input: object, selection = 'totalAnnualCost') {
  const text = `query ($input: RevisionEditInput!) {
    revisionPreview(input: $input) { passed faults { message } network { ${selection} } } }`;
  return (await team.designer.query(text, { input })).revisionPreview;
}

describe('a case that earns more than it costs', () => {
  let caseId: string, revisionId: string;
  beforeAll(async () => {
    const added = await team.addCase(parseCase(CREDIT_CASE));
    caseId = added.caseId;
    revisionId = await added.addRevision(CREDIT_NETWORK, team.designer, { configuration: '1-1' });
  });

  test('has targets for each zone, the site and what crossing saves', async () => {
    const { currentVersion } = await read(
      'case',
      caseId,
      `currentVersion { zones
      targets { currency emissions crossZoneSaving { hotUtility coldUtility operatingCost }
        periods { hotUtility coldUtility zones { zone hotUtility coldUtility } } }
      apart: targets(allowCrossZone: false) { emissions } }`,
    );
    expect(currentVersion).toEqual({
      zones: ['A', 'B'],
      targets: {
        currency: 'EUR',
        emissions: near(100),
        crossZoneSaving: {
          hotUtility: near(300),
          coldUtility: near(300),
          operatingCost: near(300 * (120 + 10)),
        },
        periods: [
          {
            hotUtility: near(50),
            coldUtility: near(200),
            zones: [
              { zone: 'A', hotUtility: near(0), coldUtility: near(500) },
              { zone: 'B', hotUtility: near(350), coldUtility: near(0) },
            ],
          },
        ],
      },
      apart: { emissions: near(700) },
    });
  });

  test('gives the pieces of an exchanger, and the approach with the least to spare', async () => {
    const { exchangers, audit } = await read(
      'revision',
      revisionId,
      `audit { approachMargin }
      exchangers { periods { minApproach pieces { duty hotIn hotOut coldIn coldOut u requiredArea } } }`,
    );
    const [condensing, cooling] = CROSS_PIECE_AREAS.map(near);
    expect(exchangers[0].periods).toEqual([{ minApproach: 10, pieces: [] }]);
    expect(exchangers[1].periods).toEqual([
      {
        minApproach: 25,
        pieces: [
          { duty: 200, hotIn: 150, hotOut: 150, coldIn: 60, coldOut: 100, u: 0.8, requiredArea: condensing },
          { duty: 100, hotIn: 150, hotOut: 100, coldIn: 40, coldOut: 60, u: 0.5, requiredArea: cooling },
        ],
      },
    ]);
    expect(audit.approachMargin).toBeCloseTo(20, 6);
  });

  test('has a negative total, shares of what is paid, its CO₂ and a positive saving', async () => {
    const revision = await read(
      'revision',
      revisionId,
      `currency totalAnnualCost emissions
      costBreakdown { name cost share } energyByPeriod { emissions }
      savings { operatingCost { withoutRecovery saved share } }`,
    );
    const without = 350 * 120 + 300 * 10 - 200 * 500;
    expect(revision).toMatchObject({
      currency: 'EUR',
      totalAnnualCost: near(CREDIT_CAPITAL - 94_000),
      emissions: 100,
      energyByPeriod: [{ emissions: 100 }],
      savings: {
        operatingCost: { withoutRecovery: near(without), saved: near(39_000), share: near(39 / 55) },
      },
    });
    expect(revision.costBreakdown).toContainEqual({
      name: 'Raised',
      cost: -100_000,
      share: near(-100_000 / (CREDIT_CAPITAL + 6000)),
    });
  });

  test('ranks a revision that earns less as the dearer, and shows its CO₂ in the diff', async () => {
    const unit = (name: string, hot: string, cold: string, stage: number) => ({
      addExchanger: { name, hot, cold, stage, periods: [{ period: 'Base', duty: 300 }] },
    });
    const changes = [
      { removeExchanger: 'Cross' },
      unit('Cooler', 'Vapour', 'Water', 2),
      unit('Preheater', 'Steam', 'Feed', 1),
    ];
    const { revision } = await team.designer.mutate(
      'revisionEdit',
      { revisionId, changes, rules: { allowCrossZone: false } },
      `revision { totalAnnualCost diffFromParent { summary emissions { from to delta } settingsChanges { field } }
        case { costStatistics { lowest highest } costHistory { nodes { bestSoFar } } } }`,
    );
    const best = near(CREDIT_CAPITAL - 94_000);
    expect(revision.diffFromParent).toMatchObject({
      emissions: { from: 100, to: 700, delta: 600 },
      settingsChanges: [{ field: 'allowCrossZone' }],
    });
    expect(revision.diffFromParent.summary).toMatch(
      /^Total annual cost rises by [\d,]+ EUR, from −92,148 to −/,
    );
    expect(revision.case).toEqual({
      costStatistics: { lowest: best, highest: revision.totalAnnualCost },
      costHistory: { nodes: [{ bestSoFar: best }, { bestSoFar: best }] },
    });
  });

  test("a team's totals keep currencies apart", async () => {
    const pounds = await team.addCase(parseCase({ ...CREDIT_CASE, currency: 'GBP' }));
    const inPounds = await pounds.addRevision(CREDIT_NETWORK, team.designer, { configuration: '1-1' });
    for (const [id, baseline] of [
      [caseId, revisionId],
      [pounds.caseId, inPounds],
    ]) {
      await server.db.case.update({
        where: { id: rowId('Case', id) },
        data: { baselineRevisionId: rowId('Revision', baseline) },
      });
    }
    const { totals } = await read(
      'team',
      team.teamId,
      'totals { currency baselineOperatingCost baselineEmissions baselineCosts { currency operatingCost } }',
    );
    expect(totals).toEqual({
      currency: 'EUR',
      baselineOperatingCost: -94_000,
      baselineEmissions: 200,
      baselineCosts: ['EUR', 'GBP'].map((currency) => ({ currency, operatingCost: -94_000 })),
    });
  });

  test('refuses an exchanger between zones where the rules forbid it', async () => {
    const { faults } = await preview({ revisionId, rules: { allowCrossZone: false } });
    expect(faults).toEqual([{ message: expect.stringMatching(/Cross.*zone/) }]);
  });
});

describe('the invented site', () => {
  const rated = evaluateNetwork(siteCase(), siteNetwork(), parseSettings());
  async function seedSite() {
    const { caseId, addRevision } = await team.addCase(siteCase());
    return { caseId, revisionId: await addRevision(siteNetwork()) };
  }

  test('is read back as it was rated, and an edit of a name keeps the shares of its branches', async () => {
    const { revisionId } = await seedSite();
    expect(await loadNetwork(readerOf(server.db), rowId('Revision', revisionId))).toEqual(rated);
    const changes = [{ changeExchanger: { name: 'E1', newName: 'F-101' } }];
    for (const edit of [{ changes, resize: true }, { exchangers: siteNetwork().exchangers }]) {
      expect(await preview({ revisionId, ...edit })).toMatchObject({
        faults: [],
        network: { totalAnnualCost: expect.closeTo(rated.totalAnnualCost, 1) },
      });
    }
  });

  test('is re-optimised within a lower limit of a utility', async () => {
    const { caseId, revisionId } = await seedSite();
    const changes = [{ changeUtility: { name: 'District heating', maxDuty: 300 } }];
    await team.designer.mutate('caseEdit', { caseId, expectedVersion: 1, changes });
    expect((await preview({ revisionId, version: 2 })).faults[0].message).toContain('District heating');
    const { revision } = await team.designer.mutate(
      'revisionEdit',
      { revisionId, version: 2, reoptimise: true },
      'revision { audit { passed } exchangers { cold { name } periods { duty } } }',
    );
    expect(revision.audit.passed).toBe(true);
    const { periods } = revision.exchangers.find(({ cold }) => cold.name === 'District heating');
    expect(Math.max(...periods.map(({ duty }) => duty))).toBeCloseTo(300, 1);
  });

  test('is carried forward to less fouling, but not to heavy fouling', async () => {
    const { caseId, revisionId } = await seedSite();
    const edit = (expectedVersion: number, changeStream: object) =>
      team.designer.mutate('caseEdit', { caseId, expectedVersion, changes: [{ changeStream }] });
    await edit(1, { name: 'Reactor feed', fouling: 0 });
    const { revision } = await team.designer.mutate(
      'revisionCarryForward',
      { revisionId },
      'revision { totalArea audit { passed } }',
    );
    expect(revision).toEqual({ totalArea: near(rated.totalArea), audit: { passed: true } });

    await edit(2, { name: 'Stripper feed', fouling: 5 });
    const { passed, faults } = await read('revisionRecheck', revisionId, 'passed faults { message }');

    expect(passed).toBe(false);
    expect(faults.map(({ message }) => message).join()).toMatch(/E12|Stripper feed/);
  });

  test('gets a network whose exchangers stay within their zones', async () => {
    const { caseId } = await seedSite();
    const settings = { allowCrossZone: false, work: 1, threads: 1 };
    const { run } = await team.designer.mutate('runStart', { caseId, settings }, 'run { id }');
    expect(await runEnded(team.viewer, run.id)).toBe('SUCCEEDED');
    const { revision } = await read(
      'run',
      run.id,
      'revision { rules { allowCrossZone } audit { passed } exchangers { role hot { name } cold { name } } }',
    );
    expect(revision).toMatchObject({ rules: { allowCrossZone: false }, audit: { passed: true } });
    const zones = new Map(siteCase().periods[1].streams.map(({ name, zone }) => [name, zone]));
    const matches = revision.exchangers.filter(({ role }) => role === 'PROCESS');
    expect(matches.length).toBeGreaterThan(0);
    expect(matches.filter(({ hot, cold }) => zones.get(hot.name) !== zones.get(cold.name))).toEqual([]);
  });
});
