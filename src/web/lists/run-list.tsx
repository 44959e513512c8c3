import { useState } from 'react';
import { Link } from 'react-router';
import { useEvents } from '../api/use-events.js';
import { useLoad } from '../api/use-load.js';
import {
  RunListDocument,
  RunListProgressDocument,
  type LiveRunFragment,
  type RunFilter,
} from '../generated/graphql.js';
import { paths } from '../paths.js';
import { CONFIGURATIONS } from '../run/words.js';
import { StatusBadge } from '../ui/badge.js';
import { duration, inWords, money, moneyIn, NONE, perYear } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { PagedTable } from '../ui/paged-table.js';
import { usePaging } from '../ui/pager.js';
import { Time } from '../ui/time.js';
import { nameOf, type ListProps } from './list-props.js';

function LiveStatus({ run, currency }: { run: LiveRunFragment; currency: string | null }) {
  const [live, setLive] = useState(run);
  useEvents(
    RunListProgressDocument,
    { id: run.id },
    { pause: run.isFinished, onEvent: (data) => setLive(data.runProgress) },
  );
  const { status, progress } = run.isFinished ? run : live;
  return (
    <>
      <StatusBadge status={status} />
      {status === 'RUNNING' && progress && (
        <small>
          {duration(progress.elapsedSeconds)}
          {progress.bestCost !== null && `, best ${money(progress.bestCost)} ${perYear(currency)}`}
        </small>
      )}
    </>
  );
}

export function RunList({
  ownerId,
  title,
  withCase,
  pageSize,
  empty,
  filter,
}: ListProps & { filter?: RunFilter }) {
  const paging = usePaging(pageSize);
  const load = useLoad(RunListDocument, { id: ownerId, filter, ...paging.variables }, { keep: true });
  return (
    <Panel flush title={title}>
      <PagedTable
        load={load}
        paging={paging}
        pick={({ node }) => node && 'runs' in node && node.runs}
        label={title}
        empty={empty}
        columns={[
          {
            header: 'Run',
            cell: (run) => (
              <>
                <Link to={paths.run(run.id)}>Run {run.number}</Link>
                <small>{[withCase && run.case.name, run.message].filter(Boolean).join(' · ')}</small>
              </>
            ),
          },
          { header: 'Status', cell: (run) => <LiveStatus run={run} currency={run.caseVersion.currency} /> },
          {
            header: 'Method',
            cell: ({ settings }) => `${inWords(settings.method)}, ${CONFIGURATIONS[settings.configuration]}`,
          },
          { header: 'Version', numeric: true, cell: (run) => run.caseVersion.number },
          !filter && {
            header: 'Total cost',
            unit: perYear(),
            cell: ({ revision }) =>
              revision ? (
                <Link to={paths.revision(revision.id)} title={`Revision ${revision.number}`}>
                  {moneyIn(revision.totalAnnualCost, revision.currency)}
                </Link>
              ) : (
                NONE
              ),
          },
          !filter && { header: 'Took', numeric: true, cell: (run) => duration(run.elapsedSeconds) },
          {
            header: 'Started',
            cell: (run) => (
              <>
                {nameOf(run.author)}
                <small>
                  <Time at={run.createdAt} />
                </small>
              </>
            ),
          },
        ]}
      />
    </Panel>
  );
}
