import type { Network } from '../../model/network.js';
import type { RatedNetwork } from '../../model/rated-network.js';
import { settle } from '../../sizing/settle.js';
import type { Sizer } from '../../sizing/sizer.js';
import type { Design } from '../../sizing/structure/design.js';
import { fromNetwork } from '../../sizing/structure/network.js';
import { auditNetwork } from '../../thermal/evaluate.js';
import type { Job } from '../job.js';

function hasSplits({ exchangers }: RatedNetwork): boolean {
  const branches = exchangers.flatMap(({ role, hot, cold, stage }) => [
    ...(role === 'heater' ? [] : [`${stage}\n${hot}`]),
    ...(role === 'cooler' ? [] : [`${stage}\n${cold}`]),
  ]);
  return new Set(branches).size < branches.length;
}

/** The start network, where it is still valid for this case and these settings. */
export function validStart({ heatCase, settings, start }: Job): RatedNetwork | null {
  if (!start) return null;
  const exchangers = start.exchangers.map((exchanger) => ({
    ...exchanger,
    xp: Math.min(exchanger.xp ?? 1, settings.xp),
  }));
  const first = auditNetwork(heatCase, { exchangers }, settings).network;
  // Rated once more as built, it has the single shell check that this method records.
  const network = first && auditNetwork(heatCase, first, settings).network;
  if (!network || network.exchangers.length > (settings.maxExchangers ?? Infinity)) return null;
  if (network.exchangers.some(({ shells }) => shells > settings.maxShells)) return null;
  return settings.allowSplits || !hasSplits(network) ? network : null;
}

/** A network's structure sized anew, with its splits put in series where they are not allowed. */
export function startDesign(sizer: Sizer, start: Network, allowSplits: boolean): Design | null {
  const part = fromNetwork(sizer.plant, start);
  part.units.forEach((unit, at) => {
    unit.held = null;
    if (allowSplits) return;
    unit.hotRank += at / part.units.length;
    unit.coldRank -= at / part.units.length;
  });
  return settle(sizer, part);
}
