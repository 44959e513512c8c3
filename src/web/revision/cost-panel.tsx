import type { RatedNetworkFragment } from '../generated/graphql.js';
import { amount, money, NONE, PER_YEAR, percent } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Table } from '../ui/table.js';
import { matchWords } from './network-data.js';

interface CostLine {
  item: string;
  detail?: string;
  cost: number;
  isSum?: boolean;
}

function costLines(network: RatedNetworkFragment): CostLine[] {
  const utilities = network.utilities.map(({ name, cost, periods }) => {
    const duties = periods.map(({ duty }) => duty);
    const [least, most] = [Math.min(...duties), Math.max(...duties)].map(amount);
    return {
      item: name,
      detail: duties.length ? `${least === most ? most : `${least} to ${most}`} kW` : NONE,
      cost,
    };
  });
  const exchangers = network.exchangers.map((exchanger) => ({
    item: exchanger.name,
    detail: matchWords(exchanger),
    cost: exchanger.capitalCost,
  }));
  const dearestFirst = (lines: CostLine[]) => lines.toSorted((a, b) => b.cost - a.cost);
  return [
    { item: 'Utilities', cost: network.operatingCost, isSum: true },
    ...dearestFirst(utilities),
    { item: 'Capital', cost: network.capitalCost, isSum: true },
    ...dearestFirst(exchangers),
    { item: 'Total', cost: network.totalAnnualCost, isSum: true },
  ];
}

export function CostPanel({ network }: { network: RatedNetworkFragment }) {
  const shareOf = ({ cost }: CostLine) =>
    network.totalAnnualCost > 0 ? cost / network.totalAnnualCost : null;
  return (
    <Panel title="Cost breakdown" note="A year, in the currency of the case's prices" flush>
      <Table
        label="Costs"
        rows={costLines(network)}
        rowClass={({ isSum }) => isSum && 'total'}
        columns={[
          {
            header: 'Item',
            cell: ({ item, detail, isSum }) => (
              <span className={isSum ? undefined : 'indented'}>
                {item} <span className="unit">{detail}</span>
              </span>
            ),
          },
          { header: 'Cost', unit: PER_YEAR, cell: ({ cost }) => money(cost) },
          {
            header: 'Share',
            numeric: true,
            cell: (line) => (
              <span className="share">
                <span className="share-track" aria-hidden>
                  {!line.isSum && <span style={{ width: `${100 * (shareOf(line) ?? 0)}%` }} />}
                </span>
                <span>{percent(shareOf(line))}</span>
              </span>
            ),
          },
        ]}
      />
    </Panel>
  );
}
