import type { Case } from '../model/case.js';
import { InputError, type Fault } from '../model/fault.js';
import { sumOf } from '../model/lists.js';
import type { Network } from '../model/network.js';
import type { RatedNetwork } from '../model/rated-network.js';
import { missingForRating } from '../model/readiness.js';
import { rulesFor, type DesignRules } from '../model/settings.js';
import { connectionFaults } from './connections.js';
import { emissionsOf } from './emissions.js';
import { hardwareFaults, sizeHardware } from './hardware.js';
import { operateNetwork } from './operate.js';
import { periodNames } from './operation.js';
import { rateExchanger, utilityUse } from './rate.js';
import { shellCheckLoop } from './shell-check.js';

export interface Audit {
  /** Null where there are faults */
  network: RatedNetwork | null;
  faults: Fault[];
}

/**
 * Keeps a network's duties, sizes the exchangers that give no shells or area through the shell check,
 * and audits the whole. What the network says wins over `defaults`.
 */
export function auditNetwork(heatCase: Case, network: Network, defaults: DesignRules): Audit {
  const { costs, temperatureUnit } = heatCase;
  const lacking = missingForRating(heatCase);
  if (!costs || lacking.length) return { network: null, faults: lacking };

  const rules = rulesFor(network, defaults);
  const { operated, faults: physicalFaults } = operateNetwork(heatCase, network);
  const sizeFaults = operated.flatMap((unit) =>
    hardwareFaults(unit, sizeHardware(unit, unit.exchanger.xp ?? rules.xp, rules), rules),
  );
  const faults = [...connectionFaults(heatCase, network, rules), ...physicalFaults, ...sizeFaults];
  if (faults.length) return { network: null, faults };

  const context = { periods: periodNames(heatCase), costs, rules };
  const { iterations, outcome, xps } = shellCheckLoop(operated, context);
  const exchangers = operated.map((unit, at) =>
    rateExchanger(unit, sizeHardware(unit, xps[at], rules), context, temperatureUnit),
  );
  const operatingCost = sumOf(exchangers, (exchanger) => exchanger.operatingCost);
  const capitalCost = sumOf(exchangers, (exchanger) => exchanger.capitalCost);
  const { utilities, emissions, periodEmissions } = emissionsOf(heatCase, utilityUse(heatCase, exchangers));
  const rated: RatedNetwork = {
    configuration: rules.configuration,
    temperatureUnit,
    currency: heatCase.currency ?? null,
    totalAnnualCost: operatingCost + capitalCost,
    operatingCost,
    capitalCost,
    emissions,
    periodEmissions,
    totalArea: sumOf(exchangers, (exchanger) => exchanger.area),
    totalShells: sumOf(exchangers, (exchanger) => exchanger.shells),
    exchangers,
    utilities,
    shellCheckIterations: iterations,
    shellCheckOutcome: outcome,
  };
  return { network: rated, faults: [] };
}

/** `auditNetwork`, throwing an `InputError` with every fault. */
export function evaluateNetwork(heatCase: Case, network: Network, defaults: DesignRules): RatedNetwork {
  const audit = auditNetwork(heatCase, network, defaults);
  if (!audit.network) throw new InputError(audit.faults);
  return audit.network;
}
