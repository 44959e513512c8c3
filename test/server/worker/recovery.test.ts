import { hostname } from 'node:os';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Recovery } from '../../../src/server/worker/recover.js';
import { companyDatabase, serverAt } from '../../support/company-database.js';
import { queueRun } from '../../support/runs.js';
import { seedTeam } from '../../support/team.js';

/** A running run, and a worker with the default timeout of 10 s whose clock the test moves. */
async function watchedRun() {
  const { url, db } = await companyDatabase();
  const env = { HEATLOOM_WORKER_TIMEOUT_SECONDS: '' };
  const [server, neighbour] = await Promise.all([serverAt(url, { env }), serverAt(url)]);
  await queueRun(await seedTeam(server));
  let ahead = 0;
  const realNow = performance.now();
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => realNow + 1000 * ahead);
  onTestFinished(() => clock.mockRestore());
  const recovery = new Recovery(server.platform);
  const look = async (seconds = 1, own = []) => {
    ahead += seconds;
    await recovery.takeFromSilentWorkers(own);
    return (await db.run.findFirstOrThrow()).status;
  };
  const silent = (workerId: string, seconds: number) => db.$executeRaw`
    UPDATE "Run" SET status = 'RUNNING', "workerId" = ${workerId}, "heartbeatAt" = now() - make_interval(secs => ${seconds})`;
  return { db, server, neighbour, look, silent };
}

it('waits briefly for a process that has ended here, the timeout for a stranger, and longer for a connected one', async () => {
  const { db, neighbour, look, silent } = await watchedRun();
  await silent('elsewhere:7:a', 60);
  expect([await look(), await look(1.5)]).toEqual(['RUNNING', 'QUEUED']);

  for (const [workerId, kept, taken] of [
    [`${hostname()}:${2 ** 30}:a`, -5, 2.5],
    [`${hostname()}:${process.pid}:predecessor`, -5, 2.5],
    [`${hostname()}:${process.ppid}:a`, 3, 10.5],
    ['elsewhere:7:a', 3, 10.5],
    [neighbour.platform.processId, 12, 30.5],
  ] as const) {
    await silent(workerId, kept);
    expect(await look(), workerId).toBe('RUNNING');
    await silent(workerId, taken);
    expect(await look(), workerId).toBe('QUEUED');
  }
  expect(await db.run.findFirst()).toMatchObject({ crashes: 0 });
});

it('gives others a whole timeout after an outage, and never takes a run that it is solving', async () => {
  const { db, server, look, silent } = await watchedRun();
  await silent('elsewhere:7:a', 12);
  expect([await look(12), await look(3), await look(3), await look(3)]).not.toContain('QUEUED');
  expect(await look(3)).toBe('QUEUED');

  await silent(server.platform.processId, 100);
  expect(await look(1, [{ runId: (await db.run.findFirstOrThrow()).id }])).toBe('RUNNING');
  expect(await look()).toBe('QUEUED');
});
