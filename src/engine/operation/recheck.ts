import type { Case } from '../model/case.js';
import type { Exchanger, Network } from '../model/network.js';
import { missingForRating } from '../model/readiness.js';
import { rulesFor, type DesignRules } from '../model/settings.js';
import { sideIdentities } from '../model/sides.js';
import { forPeriodsOf, withNewDuties } from '../sizing/new-duties.js';
import { connectionFaults } from '../thermal/connections.js';
import { auditNetwork, type Audit } from '../thermal/evaluate.js';

/** The exchangers whose sides a case has, with a duty for each of its periods. The others stand unused. */
function inUse(heatCase: Case, exchangers: Exchanger[]): Network {
  const sides = sideIdentities(heatCase);
  return forPeriodsOf(heatCase, {
    exchangers: exchangers.filter(({ hot, cold }) => sides.has(hot) && sides.has(cold)),
  });
}

/** The duties of a case of one period: those given where they still hold, and else new ones. */
function operate(onePeriod: Case, built: Network, rules: DesignRules): ReturnType<typeof withNewDuties> {
  const network = inUse(onePeriod, built.exchangers);
  if (auditNetwork(onePeriod, network, rules).network) return { exchangers: network.exchangers, faults: [] };
  return withNewDuties(onePeriod, network, rules, true);
}

/**
 * Whether exchangers as built can serve a case that has changed since, with other duties if need be.
 * Where they cannot, the faults say which streams fall short in which periods.
 */
export function recheckHardware(heatCase: Case, built: Network, defaults: DesignRules): Audit {
  const rules = rulesFor(built, defaults);
  const network = inUse(heatCase, built.exchangers);
  const lacking = missingForRating(heatCase);
  const unusable = lacking.length ? lacking : connectionFaults(heatCase, network, rules);
  if (unusable.length) return { network: null, faults: unusable };

  // With the areas fixed, nothing ties one period to another.
  const operations = heatCase.periods.map((period) => ({
    period: period.name,
    ...operate({ ...heatCase, periods: [{ ...period, duration: 1 }] }, network, rules),
  }));
  const faults = operations.flatMap((operation) => operation.faults);
  if (faults.length) return { network: null, faults };
  const exchangers = network.exchangers.map((exchanger) => ({
    ...exchanger,
    periods: operations.map(
      ({ period, exchangers: working }) =>
        working.find(({ name }) => name === exchanger.name)?.periods[0] ?? { period, duty: 0 },
    ),
  }));
  return auditNetwork(heatCase, { exchangers }, rules);
}
