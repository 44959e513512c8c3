import type { RatedNetworkFragment } from '../generated/graphql.js';
import { amount, TONNES_A_YEAR } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Table, type Column } from '../ui/table.js';

interface Source {
  name: string;
  emissions: number | null;
  periods: readonly { emissions: number | null }[];
}

export function EmissionsPanel({
  network: { emissions, periodEmissions, utilities },
}: {
  network: RatedNetworkFragment;
}) {
  if (emissions === null) return null;
  const total: Source = { name: 'Total', emissions, periods: periodEmissions };
  const periods = periodEmissions.map(({ period }, at): Column<Source> => ({
    header: period.name,
    unit: 't',
    cell: (source) => amount(source.periods[at].emissions),
  }));
  return (
    <Panel title="CO₂" note="Each period's part of the year, from the utilities that state theirs" flush>
      <Table<Source>
        label="CO₂"
        rows={[...utilities.filter((utility) => utility.emissions !== null), total]}
        rowClass={(source) => source === total && 'total'}
        columns={[
          { header: 'Utility', cell: ({ name }) => name },
          ...(periods.length > 1 ? periods : []),
          { header: 'Whole year', unit: TONNES_A_YEAR, cell: (source) => amount(source.emissions) },
        ]}
      />
    </Panel>
  );
}
