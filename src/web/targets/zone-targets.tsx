import type { PeriodTargetFragment, ZoneSavingFragment } from '../generated/graphql.js';
import { amount, money, perYear } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Table } from '../ui/table.js';

interface ZoneRow {
  period?: string;
  label: string;
  hotUtility: number;
  coldUtility: number;
  saving?: ZoneSavingFragment;
}

const savingRow = (saving: ZoneSavingFragment): ZoneRow => ({
  ...saving,
  label: 'Saved by crossing zones',
  saving,
});

function periodRows({
  period,
  zones,
  hotUtility,
  coldUtility,
  crossZoneSaving,
}: PeriodTargetFragment): ZoneRow[] {
  return [
    ...zones.map((each) => ({ ...each, label: each.zone === null ? 'In no zone' : `${each.zone} alone` })),
    { label: 'Whole site', hotUtility, coldUtility },
    ...(crossZoneSaving ? [savingRow(crossZoneSaving)] : []),
  ].map((row, at) => ({ ...row, period: at ? undefined : period.name }));
}

interface ZoneTargetsProps {
  periods: readonly PeriodTargetFragment[];
  saving: ZoneSavingFragment;
  currency: string | null;
}

export function ZoneTargets({ periods, saving, currency }: ZoneTargetsProps) {
  const year = periods.length > 1 ? [{ ...savingRow(saving), period: 'Mean over the year' }] : [];
  return (
    <Panel
      flush
      title="Targets by zone"
      note="What exchangers between zones could save, before the cost of their piping."
    >
      <Table
        label="Targets by zone"
        rows={[...periods.flatMap(periodRows), ...year]}
        rowClass={(row) => row.saving && 'total'}
        columns={[
          { header: 'Period', cell: (row) => row.period },
          { header: 'Zone', cell: (row) => row.label },
          { header: 'Heating', unit: 'kW', cell: (row) => amount(row.hotUtility) },
          { header: 'Cooling', unit: 'kW', cell: (row) => amount(row.coldUtility) },
          {
            header: 'Utility cost',
            unit: perYear(currency),
            cell: (row) => row.saving && money(row.saving.operatingCost),
          },
        ]}
      />
    </Panel>
  );
}
