import { parseSettings } from '../../../src/engine/model/settings.js';
import { ProgressLog } from '../../../src/engine/synthesis/progress-log.js';
import { runJob } from '../../../src/engine/synthesis/run.js';
import { Solver } from '../../../src/engine/synthesis/solver.js';

/** A run on this thread, which spares each test the start of a worker. */
export function solve(heatCase, given = {}, { start, shouldStop = () => false } = {}) {
  const settings = parseSettings({ ...(given.method !== 'hybrid' && { work: 3 }), ...given });
  const job = { heatCase, settings, start };
  const log = new ProgressLog();
  const solver = new Solver(job, { shouldStop, report: (progress) => log.note(progress) });
  return runJob(
    job,
    async (step, ...input) => solver[step](...input),
    log,
    () => false,
  );
}
