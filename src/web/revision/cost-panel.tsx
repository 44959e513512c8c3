import { sumOf } from '../../engine/model/lists.js';
import { costBreakdown, type CostItem } from '../../engine/thermal/cost-breakdown.js';
import type { RatedNetworkFragment } from '../generated/graphql.js';
import { amount, money, NONE, perYear, percent } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Table } from '../ui/table.js';
import { matchWords } from './network-data.js';

interface CostLine {
  name: string;
  detail?: string;
  cost: number;
  share: number;
  isSum?: boolean;
}

function dutyRange({ periods }: RatedNetworkFragment['utilities'][number]): string {
  const duties = periods.map(({ duty }) => duty);
  const [least, most] = [Math.min(...duties), Math.max(...duties)].map(amount);
  return duties.length ? `${least === most ? most : `${least} to ${most}`} kW` : NONE;
}

function costLines(network: RatedNetworkFragment): CostLine[] {
  // In the order of the breakdown: utilities, then exchangers
  const details = [...network.utilities.map(dutyRange), ...network.exchangers.map(matchWords)];
  const items = costBreakdown(network).map((item, at) => ({ ...item, detail: details[at] }));
  const sumLine = (name: string, cost: number, parts: CostLine[]) => {
    return { name, cost, share: sumOf(parts, ({ share }) => share), isSum: true };
  };
  const group = (name: string, cost: number, kind: CostItem['kind']) => {
    const parts = items.filter((item) => item.kind === kind).sort((a, b) => b.cost - a.cost);
    return [sumLine(name, cost, parts), ...parts];
  };
  return [
    ...group('Utilities', network.operatingCost, 'utility'),
    ...group('Capital', network.capitalCost, 'capital'),
    sumLine('Total', network.totalAnnualCost, items),
  ];
}

export function CostPanel({ network }: { network: RatedNetworkFragment }) {
  const hasCredit = network.utilities.some(({ cost }) => cost < 0);
  const note = `A year, in ${network.currency ?? "the currency of the case's prices"}`;
  return (
    <Panel
      title="Cost breakdown"
      note={hasCredit ? `${note}. Shares are of what is paid before credits.` : note}
      flush
    >
      <Table
        label="Costs"
        rows={costLines(network)}
        rowClass={({ isSum }) => isSum && 'total'}
        columns={[
          {
            header: 'Item',
            cell: ({ name, detail, isSum }) => (
              <span className={isSum ? undefined : 'indented'}>
                {name} <span className="unit">{detail}</span>
              </span>
            ),
          },
          { header: 'Cost', unit: perYear(network.currency), cell: ({ cost }) => money(cost) },
          {
            header: 'Share',
            numeric: true,
            cell: ({ share, isSum }) => (
              <span className="share">
                <span className="share-track" aria-hidden>
                  {!isSum && (
                    <span
                      className={share < 0 ? 'credit' : undefined}
                      style={{ width: `${100 * Math.min(Math.abs(share), 1)}%` }}
                    />
                  )}
                </span>
                <span>{percent(share)}</span>
              </span>
            ),
          },
        ]}
      />
    </Panel>
  );
}
