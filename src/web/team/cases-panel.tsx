import { useState } from 'react';
import { Link } from 'react-router';
import { useLoad } from '../api/use-load.js';
import { TeamCasesDocument, type CaseRowFragment } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { CheckField, TextField } from '../ui/fields.js';
import { amount, moneyIn, NONE, perYear, TONNES_A_YEAR } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { PagedTable } from '../ui/paged-table.js';
import { usePaging } from '../ui/pager.js';
import type { Column } from '../ui/table.js';
import { Time } from '../ui/time.js';
import { useSettled } from '../ui/use-settled.js';

function costOf(revision: CaseRowFragment['baseline']) {
  if (!revision) return NONE;
  return (
    <>
      <Link to={paths.revision(revision.id)}>{moneyIn(revision.totalAnnualCost, revision.currency)}</Link>
      <small>
        Revision {revision.number}
        {revision.isStale && ', older data'}
      </small>
      {revision.emissions !== null && (
        <small>
          CO₂ {amount(revision.emissions)} {TONNES_A_YEAR}
        </small>
      )}
    </>
  );
}

const COLUMNS: Column<CaseRowFragment>[] = [
  {
    header: 'Case',
    cell: ({ id, name, currentVersion }) => (
      <>
        <Link to={paths.case(id)}>
          <strong>{name}</strong>
        </Link>
        <small>Version {currentVersion.number}</small>
      </>
    ),
  },
  { header: 'Baseline', unit: perYear(), cell: ({ baseline }) => costOf(baseline) },
  { header: 'Best', unit: perYear(), cell: ({ bestRevision }) => costOf(bestRevision) },
  { header: 'Revisions', numeric: true, cell: ({ revisions }) => revisions.totalCount },
  { header: 'Updated', numeric: true, cell: ({ updatedAt }) => <Time at={updatedAt} /> },
];

export function CasesPanel({ teamId }: { teamId: string }) {
  const [typed, setTyped] = useState('');
  const [isArchived, setIsArchived] = useState(false);
  const filter = { search: useSettled(typed.trim()) || null, isArchived };
  const paging = usePaging(15, JSON.stringify(filter));
  const load = useLoad(TeamCasesDocument, { id: teamId, filter, ...paging.variables }, { keep: true });
  const empty =
    filter.search || isArchived
      ? 'No case matches.'
      : 'The team has no cases yet. A case starts from a stream table.';
  return (
    <Panel
      flush
      title="Cases"
      actions={
        <>
          <CheckField label="Archived" checked={isArchived} onChange={setIsArchived} />
          <TextField
            label="Search cases"
            hideLabel
            type="search"
            placeholder="Search"
            value={typed}
            onChange={setTyped}
          />
        </>
      }
    >
      <PagedTable
        load={load}
        paging={paging}
        pick={({ team }) => team?.cases}
        label="Cases"
        columns={COLUMNS}
        empty={empty}
      />
    </Panel>
  );
}
