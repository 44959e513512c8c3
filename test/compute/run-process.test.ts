import { expect, it, onTestFinished } from 'vitest';
import { startRunProcess } from '../../src/compute/run-process.js';
import { parseSettings } from '../../src/engine/model/settings.js';
import { paperCase } from '../engine/support/cases.js';
import { solve } from '../engine/support/solve.js';
import { until } from '../support/until.js';
import { isRunning } from '../support/processes.js';

const ENDLESS = { timeLimitSeconds: 600 };

function start(settings, limits = {}, heatCase = paperCase()) {
  const costs = [];
  const run = startRunProcess(
    { heatCase, settings: parseSettings(settings) },
    { threads: 1, memoryMb: 4096, stopSeconds: 300, ...limits },
    ({ bestCost }) => costs.push(bestCost),
  );
  onTestFinished(run.abandon);
  return { ...run, hasNetwork: () => until(() => costs.some(Boolean)) };
}

it('gives the network of the same run in this process, and leaves no process behind', async () => {
  const run = start({ work: 1 });
  const expected = await solve(paperCase(), { work: 1 });
  expect((await run.result).network).toEqual(expected.network);
  expect(isRunning(run.pid)).toBe(false);
});

it('passes on the faults of a case', async () => {
  const run = start({}, {}, { ...paperCase(), costs: undefined });
  await expect(run.result).rejects.toMatchObject({
    name: 'InputError',
    faults: [expect.objectContaining({ code: 'MISSING', path: ['costs'] })],
  });
});

it('leaves the signals of its group to the parent, and keeps its best network when stopped', async () => {
  const run = start(ENDLESS);
  await run.hasNetwork();
  process.kill(run.pid, 'SIGINT');
  process.kill(run.pid, 'SIGTERM');
  run.stop();
  const { status, alternatives } = await run.result;
  expect([status, alternatives[0].reason]).toEqual(['cancelled', 'best']);
});

it('kills a run that does not heed a stop', async () => {
  const run = start(ENDLESS, { stopSeconds: 0.1 });
  process.kill(run.pid, 'SIGSTOP');
  run.stop();
  await expect(run.result).rejects.toThrow('did not within the limit of 0.1 s');
  expect(isRunning(run.pid)).toBe(false);
});

it('abandons a run that answers nothing', async () => {
  const run = start(ENDLESS);
  process.kill(run.pid, 'SIGSTOP');
  run.abandon();
  expect(await run.result).toBeNull();
});

// The heap of this run's thread fits in 64 MB; Node.js itself and HiGHS's memory do not.
it('counts the memory outside the JavaScript heap', async () => {
  await expect(start(ENDLESS, { memoryMb: 64 }).result).rejects.toMatchObject({
    faults: [{ code: 'LIMIT_EXCEEDED', message: 'The run needs more memory than the limit of 64 MB.' }],
  });
});
