import { describe, expect, test } from 'vitest';
import { loadRunInput } from '../../../../src/server/features/runs/run-input.js';
import { failRun, storeRunResult } from '../../../../src/server/features/runs/store-result.js';
import { faultsOf } from '../../../support/client.js';
import { claimRun, finishedRun, paperResult, queueRun } from '../../../support/runs.js';
import { paperCase, rowId, seedTeam, type SeededTeam } from '../../../support/team.js';
import { useServer } from '../../../support/use-server.js';
import { SMALL_CASE } from '../../../support/small-case.js';

const server = useServer({ env: { HEATLOOM_MAX_QUEUED_RUNS: '3', HEATLOOM_MAX_RUN_THREADS: '4' } });

const read = async ({ viewer }: SeededTeam, id: string, selection: string) =>
  (await viewer.query(`query ($id: ID!) { run(id: $id) { ${selection} } }`, { id })).run;

const start = ({ designer, caseId }: SeededTeam, input = {}) =>
  designer.attempt('runStart', { caseId, ...input }, 'run { id }');

const store = (runId: string, attempt: number, result = paperResult()) =>
  storeRunResult(server.platform, rowId('Run', runId), attempt, result);

describe('starting', () => {
  test('fills in the defaults', async () => {
    const team = await seedTeam(server);
    const selection =
      'number status settings { method configuration xp maxShells allowSplits seed timeLimitSeconds }';
    expect(await read(team, await queueRun(team), selection)).toEqual({
      number: 1,
      status: 'QUEUED',
      settings: {
        method: 'SIMULTANEOUS',
        configuration: 'ONE_TWO',
        xp: 0.9,
        maxShells: 8,
        allowSplits: true,
        seed: 1,
        timeLimitSeconds: null,
      },
    });
  });

  test('hands every setting, the case version and the start revision to the worker', async () => {
    const team = await seedTeam(server);
    const given = {
      xp: 0.8,
      maxShells: 5,
      minFt: 0.75,
      maxShellArea: 400,
      maxExchangers: 9,
      allowSplits: false,
      allowCrossZone: false,
      seed: 0,
      timeLimitSeconds: 2.5,
      work: 0,
    };
    const settings = { ...given, configuration: 'ONE_ONE', threads: 3 };
    const runId = await queueRun(team, { settings, startRevisionId: team.revisionId });
    await team.designer.mutate('caseReplace', { caseId: team.caseId, expectedVersion: 1, case: SMALL_CASE });
    const { start, ...input } = await loadRunInput(server.db, rowId('Run', runId));
    expect(paperResult().network).toMatchObject(start);
    expect(start.exchangers).toHaveLength(7);
    expect(input).toEqual({
      heatCase: paperCase(),
      settings: { ...given, configuration: '1-1', method: 'simultaneous' },
      threads: 3,
    });
  });

  test('refuses a start revision for the hybrid method, and one of another case', async () => {
    const { designer, caseId, revisionId, addCase } = await seedTeam(server);
    const hybrid = { caseId, startRevisionId: revisionId, settings: { method: 'HYBRID' } };
    expect(faultsOf(await designer.attempt('runStart', hybrid))).toEqual(['INVALID startRevisionId']);
    const foreign = { caseId: (await addCase()).caseId, startRevisionId: revisionId };
    expect(faultsOf(await designer.attempt('runStart', foreign))).toEqual(['NOT_FOUND startRevisionId']);
  });

  test('reports every fault at once, and names the limits', async () => {
    const team = await seedTeam(server);
    const startRevisionId = await (await team.addCase()).addRevision();
    const payload = await start(team, {
      settings: { xp: 1, timeLimitSeconds: 3601, threads: 5 },
      startRevisionId,
    });
    expect(faultsOf(payload)).toEqual([
      'INVALID settings.xp',
      'LIMIT_EXCEEDED settings.timeLimitSeconds',
      'LIMIT_EXCEEDED settings.threads',
      'NOT_FOUND startRevisionId',
    ]);
    expect(payload.userErrors[1].message).toContain('3600 s');
  });

  test('refuses a version that is not the one expected, or that lacks data', async () => {
    const team = await seedTeam(server);
    await team.designer.mutate('caseReplace', { caseId: team.caseId, expectedVersion: 1, case: SMALL_CASE });
    expect(faultsOf(await start(team, { expectedVersion: 1 }))).toEqual(['CONFLICT expectedVersion']);
    expect(new Set(faultsOf(await start(team)))).toEqual(new Set(['MISSING caseId']));
  });

  test('makes one run of repeats with one idempotency key, and refuses the key for other input', async () => {
    const team = await seedTeam(server);
    const input = { idempotencyKey: 'nightly', settings: { seed: 7 } };
    const payloads = await Promise.all(Array.from({ length: 8 }, () => start(team, input)));
    expect(new Set(payloads.map(({ run }) => run.id)).size).toBe(1);
    expect(faultsOf(await start(team, { ...input, settings: { seed: 8 } }))).toEqual([
      'CONFLICT idempotencyKey',
    ]);
    expect(await server.db.run.count({ where: { caseId: rowId('Case', team.caseId) } })).toBe(1);
  });

  test('holds a team to its limit of queued runs over all its cases, and no other team', async () => {
    const [team, other] = await Promise.all([seedTeam(server), seedTeam(server)]);
    const cases = [team, await team.addCase()];
    const payloads = await Promise.all(
      [0, 1, 0, 1, 0, 1].map((at) => start(team, { caseId: cases[at].caseId })),
    );
    expect(payloads.flatMap(faultsOf)).toEqual(Array(3).fill('LIMIT_EXCEEDED'));
    expect(faultsOf(await start(other))).toEqual([]);
    await team.designer.mutate('runCancel', { runId: payloads.find(({ run }) => run).run.id });
    expect(faultsOf(await start(team))).toEqual([]);
  });
});

describe('ending', () => {
  test("a result becomes one revision, by the run's author and from its start revision", async () => {
    const team = await seedTeam(server);
    const runId = await finishedRun(team, paperResult(), {
      message: 'Second try',
      startRevisionId: team.revisionId,
    });
    const selection = `status isFinished viewerCanCancel
      revision { number origin message author { name } parent { number } run { id } }`;
    expect(await read(team, runId, selection)).toEqual({
      status: 'SUCCEEDED',
      isFinished: true,
      viewerCanCancel: false,
      revision: {
        number: 2,
        origin: 'RUN',
        message: 'Second try',
        author: { name: 'Designer' },
        parent: { number: 1 },
        run: { id: runId },
      },
    });
    expect(faultsOf(await team.designer.attempt('runCancel', { runId }))).toEqual(['CONFLICT runId']);
  });

  test('only the latest attempt writes, and only once', async () => {
    const team = await seedTeam(server);
    const runId = await queueRun(team);
    await claimRun(team, runId, 2);
    expect(await store(runId, 1)).toBe(false);
    expect(await failRun(server.platform, rowId('Run', runId), 1, 'Too late')).toBe(false);
    expect((await Promise.all([store(runId, 2), store(runId, 2)])).sort()).toEqual([false, true]);
    expect(await read(team, runId, 'failureReason case { revisions { totalCount } }')).toEqual({
      failureReason: null,
      case: { revisions: { totalCount: 2 } },
    });
  });

  test.each([
    ['infeasible', 'INFEASIBLE', null],
    ['failed', 'FAILED', 'Nothing was found.'],
  ] as const)('a result that is %s keeps its reasons', async (ending, status, failureReason) => {
    const team = await seedTeam(server);
    const faults = [{ code: 'INFEASIBLE' as const, message: 'Nothing was found.', path: [] }];
    const runId = await finishedRun(
      team,
      paperResult({ status: ending, network: null, alternatives: [], faults }),
    );
    const selection =
      'status failureReason faults { code message path } revision { id } shellCheckIterations { id }';
    expect(await read(team, runId, selection)).toEqual({
      status,
      failureReason,
      faults,
      revision: null,
      shellCheckIterations: [],
    });
  });

  test('a queued run is cancelled at once, and a repeat changes nothing', async () => {
    const team = await seedTeam(server);
    const runId = await queueRun(team);
    const cancel = () => team.designer.mutate('runCancel', { runId }, 'run { status finishedAt }');
    const first = await cancel();
    expect(first.run).toEqual({ status: 'CANCELLED', finishedAt: expect.any(String) });
    expect(await cancel()).toEqual(first);
  });

  test('a cancellation holds even where the solver had finished, and the network can still be saved', async () => {
    const team = await seedTeam(server);
    const runId = await queueRun(team);
    await claimRun(team, runId);
    expect((await team.designer.mutate('runCancel', { runId }, 'run { status }')).run.status).toBe('RUNNING');
    await store(runId, 1);
    const run = await read(
      team,
      runId,
      'status revision { id } alternatives { id reason network { totalAnnualCost } }',
    );
    expect(run).toMatchObject({
      status: 'CANCELLED',
      revision: null,
      alternatives: [
        { reason: 'BEST', network: { totalAnnualCost: expect.closeTo(210_363, 0) } },
        { reason: 'OTHER_STRUCTURE' },
      ],
    });

    const [{ id: alternativeId, network }] = run.alternatives;
    const selection = 'revision { number totalAnnualCost audit { passed } run { id } }';
    const saved = await Promise.all(
      [1, 2].map(() => team.owner.mutate('alternativeSave', { alternativeId }, selection)),
    );
    const revision = { number: 2, ...network, audit: { passed: true }, run: { id: runId } };
    expect(saved.map((payload) => payload.revision)).toEqual([revision, revision]);
  });
});
