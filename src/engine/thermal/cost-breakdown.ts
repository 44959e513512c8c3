import type { RatedNetwork } from '../model/rated-network.js';

export interface CostItem {
  kind: 'capital' | 'utility';
  name: string;
  /** A year */
  cost: number;
  share: number;
}

interface Costed extends Pick<RatedNetwork, 'totalAnnualCost'> {
  utilities: readonly { name: string; cost: number }[];
  exchangers: readonly { name: string; capitalCost: number }[];
}

/** Each utility and each exchanger, with its share of the total annual cost. */
export function costBreakdown({ utilities, exchangers, totalAnnualCost }: Costed): CostItem[] {
  const items = [
    ...utilities.map(({ name, cost }) => ({ kind: 'utility' as const, name, cost })),
    ...exchangers.map(({ name, capitalCost }) => ({ kind: 'capital' as const, name, cost: capitalCost })),
  ];
  return items.map((item) => ({ ...item, share: totalAnnualCost && item.cost / totalAnnualCost }));
}
