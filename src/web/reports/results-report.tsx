import { useState } from 'react';
import { Link } from 'react-router';
import { useLoad } from '../api/use-load.js';
import { TeamResultsDocument, type ResultRowFragment, type TeamResultsQuery } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { useTeam } from '../team/team-layout.js';
import { NumberField } from '../ui/fields.js';
import { amount, fixed } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { PagedTable } from '../ui/paged-table.js';
import { usePaging } from '../ui/pager.js';
import { readNumber } from '../ui/read-number.js';
import type { Column } from '../ui/table.js';
import { useSettled } from '../ui/use-settled.js';
import { useRevisionScope } from './revision-scope.js';

const COLUMNS: Column<ResultRowFragment>[] = [
  {
    header: 'Exchanger',
    cell: ({ revision, exchanger }) => (
      <>
        <Link to={paths.exchanger(revision.id, exchanger.name)}>{exchanger.name}</Link>
        <small>
          {revision.case.name}, revision {revision.number}
        </small>
      </>
    ),
  },
  { header: 'Hot', cell: ({ exchanger }) => exchanger.hot.name },
  { header: 'Cold', cell: ({ exchanger }) => exchanger.cold.name },
  { header: 'Period', cell: ({ result }) => result.period.name },
  { header: 'Duty', unit: 'kW', cell: ({ result }) => amount(result.duty) },
  { header: 'FT', numeric: true, cell: ({ result }) => fixed(result.ft, 3) },
  { header: 'Shells', numeric: true, cell: ({ exchanger }) => exchanger.shells },
  { header: 'Area', unit: 'm²', cell: ({ exchanger }) => amount(exchanger.area) },
];

function pick({ team }: TeamResultsQuery) {
  const withId = (row: ResultRowFragment) => ({
    ...row,
    id: `${row.exchanger.id} ${row.result.period.name}`,
  });
  return team && { ...team.exchangerResults, nodes: team.exchangerResults.nodes.map(withId) };
}

export function ResultsReport() {
  const [scope, scopeField] = useRevisionScope('latest');
  const [mostFt, setMostFt] = useState('');
  const filter = { ...scope, ft: { max: readNumber(useSettled(mostFt)) } };
  const paging = usePaging(50, JSON.stringify(filter));
  const load = useLoad(
    TeamResultsDocument,
    { id: useTeam().id, filter, ...paging.variables },
    { keep: true },
  );
  return (
    <Panel
      flush
      title="Exchangers by period"
      actions={
        <>
          {scopeField}
          <NumberField
            hideLabel
            label="FT at most"
            placeholder="FT at most"
            value={mostFt}
            onChange={setMostFt}
          />
          <a className="button" href={load.data?.team?.exchangerResultsUrl} download>
            Download CSV
          </a>
        </>
      }
    >
      <PagedTable
        load={load}
        paging={paging}
        pick={pick}
        label="Exchangers by period"
        columns={COLUMNS}
        empty="No exchanger matches."
      />
    </Panel>
  );
}
