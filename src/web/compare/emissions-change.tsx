import type { ChangesFragment } from '../generated/graphql.js';
import { amount, amountChange, TONNES_A_YEAR } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Table } from '../ui/table.js';

export function EmissionsChange({ diff }: { diff: ChangesFragment }) {
  if (!diff.periodEmissions.length) return null;
  const year = { name: 'Whole year', ...diff.emissions };
  const periods = diff.periodEmissions.map(({ period, emissions }) => ({ name: period.name, ...emissions }));
  return (
    <Panel
      title="CO₂ difference"
      note="Each period's part of the year, from the utilities that state theirs"
      flush
    >
      <Table
        label="CO₂ difference"
        rows={[...periods, year]}
        rowClass={(row) => row === year && 'total'}
        columns={[
          { header: 'Period', cell: ({ name }) => name },
          { header: 'Before', unit: TONNES_A_YEAR, cell: ({ from }) => amount(from) },
          { header: 'After', unit: TONNES_A_YEAR, cell: ({ to }) => amount(to) },
          { header: 'Change', unit: TONNES_A_YEAR, cell: ({ delta }) => amountChange(delta) },
        ]}
      />
    </Panel>
  );
}
