import { expect, it, onTestFinished } from 'vitest';
import { TaskPool, type TaskLimits } from '../../src/compute/task-pool.js';
import { defineTask } from '../../src/compute/task.js';
import { InputError } from '../../src/engine/model/fault.js';
import type * as work from './heavy-work.js';

const task = <Name extends keyof typeof work>(name: Name) =>
  defineTask<(typeof work)[Name]>('../test/compute/heavy-work', name);

function pool(limits: Partial<TaskLimits> = {}) {
  const tasks = new TaskPool({ seconds: 100, memoryMb: 128, ...limits });
  onTestFinished(() => tasks.close());
  return tasks;
}

it('carries faults out of the thread, and outlives a task that crashes or fills its memory', async () => {
  const tasks = pool({ threads: 1 });
  const refusal = await tasks.run(task('refuse')).catch((error) => error);
  expect(refusal).toBeInstanceOf(InputError);
  expect(refusal.faults).toEqual([{ code: 'MISSING', message: 'No h.', path: ['streams', 2] }]);
  await expect(tasks.run(task('crash'))).rejects.toThrow('exited');
  await expect(tasks.run(task('hoard'))).rejects.toThrow('more memory than the limit of 128 MB');
  expect(await tasks.run(task('add'), 1, 2)).toBe(3);
});

it('stops a task at its time limit', async () => {
  await expect(pool({ seconds: 1 }).run(task('spin'))).rejects.toThrow('longer than the limit of 1 s');
});

it('runs others beside a task that blocks, and refuses more than may wait', async () => {
  const tasks = pool({ threads: 2, waiting: 1 });
  const gate = new Int32Array(new SharedArrayBuffer(4));
  const first = tasks.run(task('waitAt'), gate);
  expect(await tasks.run(task('add'), 1, 2)).toBe(3);

  const all = Promise.all([first, tasks.run(task('waitAt'), gate), tasks.run(task('add'), 2, 3)]);
  await expect(tasks.run(task('add'), 0, 0)).rejects.toThrow('limit of 1 waiting');
  Atomics.store(gate, 0, 1);
  Atomics.notify(gate, 0);
  expect(await all).toEqual(['passed', 'passed', 5]);
});
