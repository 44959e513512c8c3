import { areCurrenciesAlike } from '../../engine/compare/currencies.js';
import type { RatedNetworkFragment } from '../generated/graphql.js';
import { Stats } from '../ui/figures.js';
import { amount, amountChange, decimals, money, perYear, signed, TONNES_A_YEAR } from '../ui/format.js';

const TOTALS = [
  { field: 'totalAnnualCost', label: 'Total annual cost', format: money, unit: perYear },
  { field: 'capitalCost', label: 'Capital', format: money, unit: perYear },
  { field: 'operatingCost', label: 'Utilities', format: money, unit: perYear },
  { field: 'emissions', label: 'CO₂', format: amount, unit: () => TONNES_A_YEAR },
  { field: 'totalArea', label: 'Area', format: amount, unit: () => 'm²' },
  { field: 'exchangerCount', label: 'Exchangers', format: decimals(0), unit: () => undefined },
  { field: 'totalShells', label: 'Shells', format: decimals(0), unit: () => undefined },
] as const;

type Totals = Pick<RatedNetworkFragment, (typeof TOTALS)[number]['field'] | 'currency'>;

interface NetworkStatsProps {
  network: Totals;
  /** What to measure it against, and its name */
  against?: { totals: Totals; name: string };
}

function changeNote(
  { field, format, unit }: (typeof TOTALS)[number],
  { network, against }: NetworkStatsProps,
) {
  const [value, other] = [network[field], against?.totals[field]];
  if (!against || value === null || other == null) return undefined;
  const { name, totals } = against;
  if (format === money && !areCurrenciesAlike(totals.currency, network.currency))
    return `${money(other)} ${perYear(totals.currency)} in ${name}`;
  const change = format === amount ? amountChange(value - other) : signed(value - other, format);
  return /[1-9]/.test(change)
    ? [change, unit(network.currency), 'on', name].filter(Boolean).join(' ')
    : `As in ${name}`;
}

export function NetworkStats(props: NetworkStatsProps) {
  const { network } = props;
  const items = TOTALS.filter(({ field }) => network[field] !== null).map((total) => ({
    label: total.label,
    value: total.format(network[total.field]),
    unit: total.unit(network.currency),
    note: changeNote(total, props),
  }));
  return <Stats items={items} />;
}
