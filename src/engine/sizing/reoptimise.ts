import type { Case } from '../model/case.js';
import { InputError, throwIfAny } from '../model/fault.js';
import type { Network } from '../model/network.js';
import type { RatedNetwork } from '../model/rated-network.js';
import { missingForRating } from '../model/readiness.js';
import { rulesFor, type DesignRules } from '../model/settings.js';
import { connectionFaults } from '../thermal/connections.js';
import { auditNetwork } from '../thermal/evaluate.js';
import { forPeriodsOf, withNewDuties } from './new-duties.js';

/**
 * Keeps a network's matches and stages, and finds the cheapest duties, splits, shells and areas for them.
 * An exchanger that is better left without any duty is removed. Throws an `InputError` where none are found.
 */
export function reoptimiseDuties(heatCase: Case, given: Network, defaults: DesignRules): RatedNetwork {
  const rules = rulesFor(given, defaults);
  const network = forPeriodsOf(heatCase, given);
  throwIfAny([...missingForRating(heatCase), ...connectionFaults(heatCase, network, rules)]);
  const asGiven = auditNetwork(heatCase, network, rules).network;
  const { exchangers, faults } = withNewDuties(heatCase, asGiven ?? network, rules, false);
  const audit = faults.length ? { network: null, faults } : auditNetwork(heatCase, { exchangers }, rules);
  if (audit.network && audit.network.totalAnnualCost <= (asGiven?.totalAnnualCost ?? Infinity))
    return audit.network;
  if (asGiven) return asGiven;
  throw new InputError(audit.faults);
}
