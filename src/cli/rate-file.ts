import type { Case } from '../engine/model/case.js';
import { formatFault, InputError, throwIfAny } from '../engine/model/fault.js';
import type { RatedNetwork } from '../engine/model/rated-network.js';
import { missingForRating } from '../engine/model/readiness.js';
import { printNote } from './output.js';
import { readNetwork } from './read-input.js';
import { settingsOf, type SettingsFlags } from './settings-flags.js';

/** Reads a network file, sizes what it leaves open and audits it. Each fault names the file. */
export async function rateFile(heatCase: Case, path: string, flags: SettingsFlags): Promise<RatedNetwork> {
  const rules = settingsOf(flags);
  throwIfAny(missingForRating(heatCase));
  const given = await readNetwork(path);
  if (given.configuration && flags.configuration && given.configuration !== flags.configuration) {
    printNote(`Note: ${path} says ${given.configuration}, which wins over --configuration.`);
  }
  const { auditNetwork } = await import('../engine/thermal/evaluate.js');
  const { network, faults } = auditNetwork(heatCase, given, rules);
  if (network) return network;
  throw new InputError(
    faults.map((fault) => ({ ...fault, message: `${path}: ${formatFault(fault)}`, path: [] })),
  );
}
