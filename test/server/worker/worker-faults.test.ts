import { expect, it, onTestFinished } from 'vitest';
import { startWorker } from '../../../src/server/worker/worker.js';
import { serverAt } from '../../support/company-database.js';
import { Designer } from '../../support/designer.js';
import { rowId } from '../../support/team.js';
import { until } from '../../support/until.js';
import {
  ENDLESS,
  isRunning,
  serve,
  serveApi,
  sharedDatabase,
  SHORTEN,
  work,
} from '../../support/processes.js';
import { openSocket, RUN_PROGRESS } from '../../support/socket.js';

const solversOf = (host, id) =>
  host.logs().flatMap(({ runId, solverPid }) => (runId === rowId('Run', id) && solverPid ? [solverPid] : []));

/** An API, a worker that is solving, and a second worker that stands by. */
async function runUnderWay() {
  const { db, env } = await sharedDatabase();
  const [api, first] = await Promise.all([serverAt(env.DATABASE_URL), work(env)]);
  const designer = await Designer.joinWithTinyCase(api.url);
  const id = await designer.startRun(ENDLESS);
  await until(async () => (await designer.run(id)).progress);
  await db.run.updateMany(SHORTEN);
  onTestFinished(startWorker(api.platform).stop);
  return { db, designer, id, first, second: api };
}

it('gives the run of a killed worker to another, which makes one revision, however often it was killed before', async () => {
  const { db, designer, id, first, second } = await runUnderWay();
  const [solver] = solversOf(first, id);
  expect(isRunning(solver)).toBe(true);
  await db.run.updateMany({ data: { crashes: 2 } });
  await first.kill('SIGKILL');

  await until(() => !isRunning(solver));
  expect(await designer.finished(id)).toMatchObject({ status: 'SUCCEEDED', attempt: 2 });
  expect(await db.revision.count()).toBe(1);
  expect(await (await fetch(`${second.url}/metrics`)).text()).toContain('heatloom_runs_recovered_total 1');
  expect(await db.run.findFirst()).toMatchObject({ crashes: 2 });
  expect((await designer.finished(await designer.startRun())).status).toBe('SUCCEEDED');
});

it('lets a paused worker that wakes up late write nothing', async () => {
  const { db, designer, id, first } = await runUnderWay();
  first.child.kill('SIGSTOP');
  // A beat may still be on its way.
  const age = { where: { attempt: 1, status: 'RUNNING' }, data: { heartbeatAt: new Date(0) } } as const;
  await until(async () => !(await db.run.updateMany(age)).count);
  expect(await designer.finished(id)).toMatchObject({ status: 'SUCCEEDED', attempt: 2 });
  const everything = () => db.run.findMany({ include: { revisions: true, alternatives: true } });
  const before = await everything();

  first.child.kill('SIGCONT');
  await until(() => first.logs().some(({ outcome }) => outcome === 'lost'));
  expect(await everything()).toEqual(before);
  expect(await db.revision.count()).toBe(1);
});

it('fails a run that always crashes after three attempts, and harms none beside it', async () => {
  const { db, env } = await sharedDatabase();
  await db.$executeRaw`ALTER TABLE "Revision" ADD CONSTRAINT sabotage CHECK (message <> 'doomed')`;
  const designer = await Designer.joinWithTinyCase((await serve(env)).url);
  const doomed = await designer.startRun(undefined, { message: 'doomed' });
  const sound = await designer.startRun();

  const failed = await designer.finished(doomed);
  expect(failed).toMatchObject({ status: 'FAILED', attempt: 3, revision: null });
  expect(failed.failureReason).toMatch(/after 3 attempts.*internal error/);
  expect(failed.failureReason).not.toContain('sabotage');
  expect(await designer.finished(sound)).toMatchObject({ status: 'SUCCEEDED', attempt: 1 });
  expect(await db.revision.findMany({ select: { number: true } })).toEqual([{ number: 1 }]);
});

it('outlives a solver that dies in every attempt, and so does the run beside it', async () => {
  const { env } = await sharedDatabase();
  const server = await serve(env);
  const designer = await Designer.joinWithTinyCase(server.url);
  const [doomed, beside] = [await designer.startRun(ENDLESS), await designer.startRun(ENDLESS)];
  await until(async () => (await designer.run(beside)).progress);
  for (const attempt of [0, 1, 2])
    process.kill(await until(() => solversOf(server, doomed)[attempt]), 'SIGKILL');

  expect(await designer.finished(doomed)).toMatchObject({
    status: 'FAILED',
    attempt: 3,
    failureReason: expect.stringContaining('after 3 attempts'),
  });
  expect(await designer.run(beside)).toMatchObject({ status: 'RUNNING', attempt: 1 });
  expect(server.logs().find(({ msg }) => msg === 'Run crashed').err.message).toContain('ended with SIGKILL');
});

it('fails a run that exceeds its memory, names the limit, and lives on', async () => {
  const { env } = await sharedDatabase();
  const server = await serve({ ...env, HEATLOOM_MAX_RUN_MEMORY_MB: '8' });
  const designer = await Designer.joinWithTinyCase(server.url);

  expect(await designer.finished(await designer.startRun(ENDLESS))).toMatchObject({
    status: 'FAILED',
    attempt: 1,
    failureReason: expect.stringContaining('limit of 8 MB'),
  });
  expect((await fetch(`${server.url}/health/ready`)).status).toBe(200);
});

it('executes every run once on two API processes and two workers, and tells each what the other does', async () => {
  const { db, env } = await sharedDatabase({ HEATLOOM_CONCURRENT_RUNS: '1' });
  const [left, right] = await Promise.all([serveApi(env), serverAt(env.DATABASE_URL)]);
  const designer = await Designer.joinWithTinyCase(left.url);
  const there = designer.at(right.url);
  const repeats = [designer, there, designer, there].map((at) =>
    at.startRun(undefined, { idempotencyKey: 'k' }),
  );
  const [id, ...again] = await Promise.all(repeats);
  expect(again).toEqual([id, id, id]);

  // One of these keeps each worker busy until both have shown that they work.
  const blockers = [await designer.startRun(ENDLESS), await there.startRun(ENDLESS)];
  const ids = [id, await designer.startRun(), await there.startRun(), await designer.startRun()];
  const heard = openSocket(there).listen(RUN_PROGRESS, { id: blockers[0] });
  await until(() => heard.results.length);
  const workers = await Promise.all([work(env), work(env)]);
  for (const blocker of blockers) await until(async () => (await designer.run(blocker)).progress);
  for (const runId of blockers) await designer.mutate('runCancel', { runId });

  for (const each of ids)
    expect(await there.finished(each)).toMatchObject({ status: 'SUCCEEDED', attempt: 1 });
  const statuses = (await heard.ended).map(({ data }) => data.runProgress.status);
  expect([...new Set(statuses)]).toEqual(['QUEUED', 'RUNNING', 'CANCELLED']);
  const started = workers.map(({ logs }) => logs().filter(({ msg }) => msg === 'Run started'));
  expect(started.map((runs) => runs.length)).not.toContain(0);
  expect(
    started
      .flat()
      .map(({ runId }) => runId)
      .sort(),
  ).toEqual((await db.run.findMany()).map((run) => run.id).sort());
  expect((await db.revision.findMany()).map(({ number }) => number).sort()).toEqual([1, 2, 3, 4]);
});
