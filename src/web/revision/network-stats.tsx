import type { RatedNetworkFragment } from '../generated/graphql.js';
import { Stats } from '../ui/figures.js';
import { amount, decimals, money, PER_YEAR, signed } from '../ui/format.js';

const TOTALS = [
  { field: 'totalAnnualCost', label: 'Total annual cost', format: money, unit: PER_YEAR },
  { field: 'capitalCost', label: 'Capital', format: money, unit: PER_YEAR },
  { field: 'operatingCost', label: 'Utilities', format: money, unit: PER_YEAR },
  { field: 'totalArea', label: 'Area', format: amount, unit: 'm²' },
  { field: 'exchangerCount', label: 'Exchangers', format: decimals(0), unit: undefined },
  { field: 'totalShells', label: 'Shells', format: decimals(0), unit: undefined },
] as const;

type Totals = Pick<RatedNetworkFragment, (typeof TOTALS)[number]['field']>;

interface NetworkStatsProps {
  network: Totals;
  /** What to measure it against, and its name */
  against?: { totals: Totals; name: string };
}

export function NetworkStats({ network, against }: NetworkStatsProps) {
  const items = TOTALS.map(({ field, label, format, unit }) => {
    const change = against && signed(network[field] - against.totals[field], format);
    const note =
      change &&
      (/[1-9]/.test(change)
        ? `${change}${unit ? ` ${unit}` : ''} on ${against.name}`
        : `As in ${against.name}`);
    return { label, value: format(network[field]), unit, note };
  });
  return <Stats items={items} />;
}
