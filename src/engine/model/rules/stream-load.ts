import { draftStreams, type CaseDraft } from '../case-draft.js';
import { figure, invalid, missing, type Fault } from '../fault.js';
import { kelvinPerDegree } from '../units.js';

const AGREEMENT = 1e-3;

/** A stream's heat load must be given, and only once. */
export function* streamLoad(draft: CaseDraft): Iterable<Fault> {
  for (const { fields, given, path, label } of draftStreams(draft)) {
    const { supply, target, heatCapacityFlow, duty } = fields;
    if (supply !== undefined && supply === target) {
      if ((duty ?? heatCapacityFlow) === 0) continue;
      const reason = `${label} condenses or boils, as its supply equals its target, so it needs`;
      if (!('duty' in given)) yield missing(`${reason} a duty.`, [...path, 'duty']);
      if (!('kind' in given)) yield missing(`${reason} a kind, hot or cold.`, [...path, 'kind']);
    } else if (!('duty' in given) && !('heatCapacityFlow' in given)) {
      yield missing(`${label} needs a heatCapacityFlow or a duty.`, [...path, 'heatCapacityFlow']);
    } else if (supply !== undefined && target !== undefined && draft.temperatureUnit) {
      if (duty === undefined || heatCapacityFlow === undefined) continue;
      const implied = heatCapacityFlow * Math.abs(supply - target) * kelvinPerDegree(draft.temperatureUnit);
      if (Math.abs(implied - duty) > AGREEMENT * duty) {
        const message = `${label} has a duty of ${duty} kW, but its heatCapacityFlow makes ${figure(implied)} kW.`;
        yield invalid(`${message} Give only one of the two.`, [...path, 'duty']);
      }
    }
  }
}
