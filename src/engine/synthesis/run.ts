import { infeasible, invalid, throwIfAny } from '../model/fault.js';
import { missingForSynthesis } from '../model/readiness.js';
import { energyGaps } from './bounds.js';
import { asCancelled } from './endings.js';
import type { Job } from './job.js';
import type { ProgressLog } from './progress-log.js';
import { ENGINE_VERSION, type SynthesisResult } from './result.js';
import { simultaneous } from './search/simultaneous.js';
import type { Execute } from './solver.js';

/** Throws an `InputError` where a job cannot even be tried. */
export function checkJob({ heatCase, settings, start }: Job): void {
  const faults = missingForSynthesis(heatCase);
  if (start && settings.method === 'hybrid') {
    faults.push(invalid('Only the simultaneous method can start from a network.', ['method']));
  }
  throwIfAny(faults);
}

const NONE_FOUND =
  'The search found no network that meets every target within the limits on shells, FT, area and exchangers. ' +
  'That does not prove that none exists: allow it more time, ease a limit, or add a utility.';

/** One run from start to end. The heavy steps go through `execute`, so this thread stays free. */
export async function runJob(
  job: Job,
  execute: Execute,
  log: ProgressLog,
  isCancelled: () => boolean,
): Promise<SynthesisResult> {
  const { settings } = job;
  const common = { settings, history: log.history, engineVersion: ENGINE_VERSION };
  log.note({ phase: 'Setting targets', bestCost: null, work: 0 });
  const bounds = await execute('bounds');
  if (bounds.faults.length) {
    const nothing = {
      network: null,
      alternatives: [],
      lowerBound: null,
      energyGaps: [],
      hybrid: null,
      work: 0,
      structuresSized: 0,
    };
    return {
      status: 'infeasible',
      stopReason: 'converged',
      faults: bounds.faults,
      ...nothing,
      ...common,
      elapsedSeconds: log.elapsedSeconds,
    };
  }

  const { ended, ...outcome } = await (settings.method === 'hybrid'
    ? execute('hybrid')
    : simultaneous(settings, execute, (progress) => log.note(progress)));
  const { network, work } = outcome;
  log.note({ phase: 'Finished', bestCost: network?.totalAnnualCost ?? null, work });
  const result: SynthesisResult = {
    status: 'succeeded',
    stopReason: ended === 'stopped' ? 'timeLimit' : ended,
    ...outcome,
    lowerBound: Math.min(bounds.lowerBound, network?.totalAnnualCost ?? Infinity),
    energyGaps: network ? energyGaps(bounds, network) : [],
    ...common,
    elapsedSeconds: log.elapsedSeconds,
  };
  if (isCancelled()) return asCancelled(result);
  return network
    ? result
    : { ...result, status: 'failed', faults: [infeasible(NONE_FOUND, []), ...outcome.faults] };
}
