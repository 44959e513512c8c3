import { sumOf } from '../model/lists.js';

export interface CostItem {
  kind: 'capital' | 'utility';
  name: string;
  /** A year */
  cost: number;
  /** Of all that is paid, before credits: the total annual cost where there are none. A credit's is negative. */
  share: number;
}

interface Costed {
  utilities: readonly { name: string; cost: number }[];
  exchangers: readonly { name: string; capitalCost: number }[];
}

/** Each utility and each exchanger, with its share of the costs. */
export function costBreakdown({ utilities, exchangers }: Costed): CostItem[] {
  const items = [
    ...utilities.map(({ name, cost }) => ({ kind: 'utility' as const, name, cost })),
    ...exchangers.map(({ name, capitalCost }) => ({ kind: 'capital' as const, name, cost: capitalCost })),
  ];
  const paid = sumOf(items, ({ cost }) => Math.max(cost, 0));
  return items.map((item) => ({ ...item, share: paid && item.cost / paid }));
}
