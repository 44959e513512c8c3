import type { RatedNetwork } from '../../model/rated-network.js';
import { shellCount, unitCount, type Design } from '../../sizing/structure/design.js';
import { MOST_ALTERNATIVES } from '../endings.js';
import type { Alternative, AlternativeReason } from '../result.js';

const matchesOf = ({ exchangers }: RatedNetwork): string =>
  JSON.stringify(exchangers.map(({ hot, cold }) => JSON.stringify([hot, cold])).sort());

/**
 * The cheapest design with fewer exchangers than `best`, the cheapest with fewer shells, and then the
 * cheapest with other matches. `designs` come cheapest first; `rate` polishes and audits one.
 */
export function chooseAlternatives(
  best: RatedNetwork,
  designs: Design[],
  rate: (design: Design) => RatedNetwork | null,
): Alternative[] {
  const chosen: Alternative[] = [];
  const left = new Set(designs);
  const take = (
    reason: AlternativeReason,
    promising: (design: Design) => boolean,
    fits: (network: RatedNetwork) => boolean,
  ) => {
    for (const design of left) {
      if (!promising(design)) continue;
      left.delete(design);
      const network = rate(design);
      // Polishing can take a near tie just below the best, which is no choice worth offering.
      if (network && network.totalAnnualCost >= best.totalAnnualCost && fits(network))
        return chosen.push({ reason, network });
    }
    return 0;
  };
  const offered = () => [best, ...chosen.map((alternative) => alternative.network)];
  const units = best.exchangers.length;
  take(
    'fewerExchangers',
    (design) => unitCount(design) < units,
    (network) => network.exchangers.length < units,
  );
  take(
    'fewerShells',
    (design) => shellCount(design) < best.totalShells,
    ({ totalShells, totalAnnualCost }) =>
      offered().every((other) => totalShells < other.totalShells || totalAnnualCost < other.totalAnnualCost),
  );
  const isNew = (network: RatedNetwork) =>
    offered().every((other) => matchesOf(other) !== matchesOf(network));
  while (chosen.length < MOST_ALTERNATIVES && left.size) take('otherStructure', () => true, isNew);
  return chosen.sort((a, b) => a.network.totalAnnualCost - b.network.totalAnnualCost);
}
