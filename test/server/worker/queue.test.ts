import { expect, it, onTestFinished } from 'vitest';
import { beat, claimNextRun, handBack, recordCrash } from '../../../src/server/worker/attempt.js';
import { startWorker } from '../../../src/server/worker/worker.js';
import { Designer } from '../../support/designer.js';
import { startTestServer } from '../../support/server.js';
import { until } from '../../support/until.js';

async function withoutWorker(env = {}) {
  const server = await startTestServer({ worker: false, env });
  onTestFinished(server.close);
  const addWorker = () => {
    const worker = startWorker(server.platform);
    onTestFinished(() => worker.stop());
  };
  return { ...server, addWorker, designer: await Designer.joinWithTinyCase(server.url) };
}

it('lets teams take turns, and refuses a team more than its share of the queue', async () => {
  const env = { HEATLOOM_CONCURRENT_RUNS: '1', HEATLOOM_MAX_QUEUED_RUNS: '3' };
  const { url, db, designer: greedy, addWorker } = await withoutWorker(env);
  for (const message of ['A1', 'A2', 'A3']) await greedy.startRun(undefined, { message });
  await expect(greedy.startRun()).rejects.toThrow('limit of 3 queued runs');
  const other = await Designer.joinWithTinyCase(url);
  for (const message of ['B1', 'B2']) await other.startRun(undefined, { message });

  addWorker();
  await until(async () => (await db.revision.count()) === 5);
  const runs = await db.run.findMany({ orderBy: { startedAt: 'asc' } });
  expect(runs.map(({ message }) => message)).toEqual(['A1', 'B1', 'A2', 'B2', 'A3']);
});

it("stops a run at the server's time limit, and delivers its best network", async () => {
  const { designer, addWorker } = await withoutWorker({
    HEATLOOM_MAX_RUN_SECONDS: '4',
    HEATLOOM_MAX_RUN_THREADS: '1',
  });
  await expect(designer.startRun({ timeLimitSeconds: 5 })).rejects.toThrow('limit of 4 s');
  await expect(designer.startRun({ threads: 2 })).rejects.toThrow('limit of 1');
  addWorker();
  expect(await designer.finished(await designer.startRun({ work: 2e9 }))).toMatchObject({
    status: 'SUCCEEDED',
    stopReason: 'TIME_LIMIT',
    revision: { totalAnnualCost: expect.any(Number) },
  });
});

it('finds the runs of which no worker was told', async () => {
  const { db, designer, addWorker } = await withoutWorker();
  const ids = [await designer.startRun(), await designer.startRun()];
  await db.run.updateMany({ where: { number: 2 }, data: { status: 'RUNNING', heartbeatAt: new Date() } });
  addWorker();
  await designer.finished(ids[0]);
  await db.run.updateMany({ where: { number: 2 }, data: { status: 'QUEUED' } });
  for (const id of ids)
    expect(await designer.finished(id)).toMatchObject({ status: 'SUCCEEDED', attempt: 1 });
});

it('ignores an attempt that has been superseded, and honours a cancellation in a hand-back', async () => {
  const { designer, platform } = await withoutWorker();
  const runId = await designer.startRun();
  const first = await claimNextRun(platform);
  expect(await claimNextRun(platform)).toBeNull();
  expect(await recordCrash(platform, first, 'it was killed')).toBe(true);
  const second = await claimNextRun(platform);

  expect(await beat(platform, first, null)).toBe('lost');
  expect(await handBack(platform, first)).toBe(false);
  expect(await beat(platform, second, null)).toBe('running');
  await designer.mutate('runCancel', { runId });
  expect(await beat(platform, second, null)).toBe('cancelled');
  await handBack(platform, second);
  expect(await designer.finished(runId)).toMatchObject({ status: 'CANCELLED', stopReason: 'CANCELLED' });
});
