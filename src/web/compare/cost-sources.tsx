import { sumOf } from '../../engine/model/lists.js';
import type { AmountFragment, ChangesFragment } from '../generated/graphql.js';
import { counted, money, perYear } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Table } from '../ui/table.js';
import { changeMatch, changeName } from './change-table.js';
import { CostBar } from './delta.js';

interface Source {
  name: string;
  detail?: string;
  cost: Omit<AmountFragment, 'changed'>;
}

/** The largest first, and those that moved by no more than noise as one line, so that all still add up. */
function exchangerSources({ exchangers }: ChangesFragment): Source[] {
  const moved = exchangers
    .filter(({ totalAnnualCost }) => totalAnnualCost.changed)
    .map((row) => ({ name: changeName(row), detail: changeMatch(row), cost: row.totalAnnualCost }))
    .sort((a, b) => Math.abs(b.cost.delta) - Math.abs(a.cost.delta));
  const rest = exchangers.map((row) => row.totalAnnualCost).filter(({ changed }) => !changed);
  if (!rest.length) return moved;
  const sum = (field: keyof Source['cost']) => sumOf(rest, (cost) => cost[field] ?? 0);
  const name = counted(rest.length, moved.length ? 'other exchanger' : 'exchanger');
  return [...moved, { name, cost: { from: sum('from'), to: sum('to'), delta: sum('delta') } }];
}

function SourcePanel({
  title,
  note,
  sources,
  diff,
}: {
  title: string;
  note: string;
  sources: Source[];
  diff: ChangesFragment;
}) {
  const total: Source = { name: 'Total', cost: diff.totalAnnualCost };
  const rows = [...sources, total];
  const scale = Math.max(1, ...rows.map(({ cost }) => Math.abs(cost.delta)));
  return (
    <Panel title={title} note={note} flush>
      <Table
        label={title}
        rows={rows}
        rowClass={(row) => row === total && 'total'}
        columns={[
          {
            header: 'Source',
            cell: ({ name, detail }) => (
              <>
                {name} <span className="unit quantity">{detail}</span>
              </>
            ),
          },
          { header: 'Before', unit: perYear(diff.currency), cell: ({ cost }) => money(cost.from) },
          { header: 'After', unit: perYear(diff.currency), cell: ({ cost }) => money(cost.to) },
          {
            header: 'Change',
            unit: perYear(diff.currency),
            cell: ({ cost }) => <CostBar delta={cost.delta} scale={scale} />,
          },
        ]}
      />
    </Panel>
  );
}

/** Where the cost difference comes from, split in two ways that each add up to it. */
export function CostSources({ diff }: { diff: ChangesFragment }) {
  const kinds = [{ name: 'Capital', cost: diff.capitalCost }, ...diff.utilities];
  return (
    <div className="columns">
      <SourcePanel
        title="Cost difference by kind"
        note="Capital, and each utility"
        sources={kinds}
        diff={diff}
      />
      <SourcePanel
        title="Cost difference by exchanger"
        note="Its capital and its utility together"
        sources={exchangerSources(diff)}
        diff={diff}
      />
    </div>
  );
}
