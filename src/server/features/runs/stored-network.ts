import type { Case } from '../../../engine/model/case.js';
import type { RatedNetwork } from '../../../engine/model/rated-network.js';
import { emissionsOf } from '../../../engine/thermal/emissions.js';

/** A network from a run's JSON, with the fields that release 0.1.0 did not write yet. */
export function storedNetwork(network: RatedNetwork, heatCase: Case): RatedNetwork {
  if (Object.hasOwn(network, 'currency')) return network;
  const exchangers = network.exchangers.map((exchanger) => ({
    ...exchanger,
    periods: exchanger.periods.map((result) => {
      return { ...result, minApproach: result.duty > 0 ? heatCase.minApproach : null, pieces: [] };
    }),
  }));
  return { ...network, currency: null, exchangers, ...emissionsOf(heatCase, network.utilities) };
}
