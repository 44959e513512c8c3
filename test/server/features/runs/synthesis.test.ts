import { beforeAll, describe, expect, test } from 'vitest';
import { queueRun, runEnded } from '../../../support/runs.js';
import { seedTeam, type SeededTeam } from '../../../support/team.js';
import { until } from '../../../support/until.js';
import { useServer } from '../../../support/use-server.js';

const server = useServer({ worker: true });

const read = async ({ viewer }: SeededTeam, id: string, selection: string) =>
  (await viewer.query(`query ($id: ID!) { run(id: $id) { ${selection} } }`, { id })).run;

async function solved(team: SeededTeam, input: object, selection: string) {
  const runId = await queueRun(team, input);
  await runEnded(team.viewer, runId);
  return read(team, runId, selection);
}

let team: SeededTeam;
beforeAll(async () => void (team = await seedTeam(server)));

test("a hybrid run shows the paper's steps", async () => {
  const run = await solved(
    team,
    { settings: { method: 'HYBRID' } },
    `stepHeat { period { name } hotUtility coldUtility curves { segments { stream { name } } }
       matches { hot { name } cold { name } duty requiredShells ft } }
     superstructure { stages candidates { stage selected hot { name } cold { name } periods { name } } }
     counterCurrentReference { areaUnderstatement costUnderstatement
       network { configuration totalArea totalAnnualCost exchangers { id periods { ft } } } }
     revision { totalArea totalAnnualCost exchangerCount }`,
  );
  const [first] = run.stepHeat;
  expect(first).toMatchObject({
    period: { name: 'P1' },
    hotUtility: expect.closeTo(300, 6),
    coldUtility: expect.closeTo(2100, 6),
  });
  expect(
    first.matches.map(({ hot, cold, duty }) => `${hot.name}-${cold.name} ${Math.round(duty)}`).sort(),
  ).toEqual(
    ['HU-C1 300', 'H1-C1 600', 'H2-C1 2550', 'H2-C2 780', 'H1-C2 1170', 'H2-CU 1070', 'H1-CU 1030'].sort(),
  );
  expect(run.superstructure.candidates.filter(({ selected }) => selected)).toHaveLength(
    run.revision.exchangerCount,
  );
  const { network, areaUnderstatement, costUnderstatement } = run.counterCurrentReference;
  expect(network.configuration).toBe('ONE_ONE');
  expect(areaUnderstatement).toBeCloseTo(1 - network.totalArea / run.revision.totalArea, 10);
  expect(costUnderstatement).toBeCloseTo(1 - network.totalAnnualCost / run.revision.totalAnnualCost, 10);
});

describe('a simultaneous run', () => {
  const NETWORK = 'revision { totalAnnualCost exchangers { hot { name } cold { name } stage shells area } }';

  test('reports its search, its bounds and its alternatives, and is replayed by its work', async () => {
    const run = await solved(
      team,
      { settings: { seed: 3, threads: 2, timeLimitSeconds: 2 } },
      `${NETWORK} work lowerBound stepHeat { hotUtility } costHistory { cost } progress { bestCost }
       shellCheckIterations { passed } alternatives { network { totalAnnualCost } }
       energyGaps { period { name } hotUtility hotUtilityTarget }`,
    );
    const cost = run.revision.totalAnnualCost;
    expect(run).toMatchObject({
      stepHeat: null,
      shellCheckIterations: [{ passed: true }],
      progress: { bestCost: cost },
    });
    expect(run.lowerBound).toBeLessThan(cost);
    expect(run.costHistory.at(-1).cost / cost).toBeCloseTo(1, 3);
    expect(run.energyGaps[0]).toMatchObject({
      period: { name: 'P1' },
      hotUtilityTarget: expect.closeTo(300, 6),
    });
    for (const { network } of run.alternatives) expect(network.totalAnnualCost).toBeGreaterThanOrEqual(cost);

    const replay = await solved(team, { settings: { seed: 3, threads: 1, work: run.work } }, NETWORK);
    expect(replay.revision).toEqual(run.revision);
  });

  test('is no dearer than the revision that it starts from', async () => {
    const input = { startRevisionId: team.revisionId, settings: { work: 1, threads: 1 } };
    const { revision } = await solved(team, input, 'revision { totalAnnualCost parent { totalAnnualCost } }');
    expect(revision.totalAnnualCost).toBeLessThanOrEqual(revision.parent.totalAnnualCost);
  });

  test('keeps its best network as an alternative when it is cancelled', async () => {
    const runId = await queueRun(team, { settings: { work: 2_000_000_000, threads: 1 } });
    await until(async () => (await read(team, runId, 'progress { bestCost }')).progress.bestCost);
    await team.designer.mutate('runCancel', { runId });
    expect(await runEnded(team.viewer, runId)).toBe('CANCELLED');
    const run = await read(team, runId, 'revision { id } alternatives { reason }');
    expect([run.revision, run.alternatives[0].reason]).toEqual([null, 'BEST']);
  });
});

test('a target that no utility can reach makes a run infeasible, and names the stream and the period', async () => {
  const other = await seedTeam(server);
  const changes = [{ changeStream: { name: 'C1', periods: ['P2'], target: 700 } }];
  await other.designer.mutate('caseEdit', { caseId: other.caseId, expectedVersion: 1, changes });
  expect(await solved(other, {}, 'status faults { message }')).toEqual({
    status: 'INFEASIBLE',
    faults: [{ message: expect.stringMatching(/"C1".*"P2"|"P2".*"C1"/) }],
  });
});

test.each(['HYBRID', 'SIMULTANEOUS'])(
  'a %s run that finds nothing within its rules fails, and says why',
  async (method) => {
    const settings = { method, maxExchangers: 2, work: 5, threads: 1 };
    const run = await solved(team, { settings }, 'status failureReason faults { message } revision { id }');
    expect(run).toMatchObject({ status: 'FAILED', revision: null });
    expect(run.failureReason).toMatch(/no network/i);
    for (const { message } of run.faults) expect(run.failureReason).toContain(message);
  },
);

test('a stream that is off in one period leaves its exchangers idle there', async () => {
  const other = await seedTeam(server);
  const changes = [{ removeStream: { name: 'H2', periods: ['P2'] } }];
  await other.designer.mutate('caseEdit', { caseId: other.caseId, expectedVersion: 1, changes });
  const { revision } = await solved(
    other,
    { settings: { method: 'HYBRID' } },
    'revision { audit { passed } exchangers { hot { name } periods { isIdle duty ft requiredArea } } }',
  );
  expect(revision.audit.passed).toBe(true);
  const inP2 = revision.exchangers.filter(({ hot }) => hot.name === 'H2').map(({ periods }) => periods[1]);
  expect(inP2).not.toEqual([]);
  for (const row of inP2) expect(row).toEqual({ isIdle: true, duty: 0, ft: null, requiredArea: null });
});
