import { Link } from 'react-router';
import { useLoad } from '../api/use-load.js';
import { TeamRevisionsDocument } from '../generated/graphql.js';
import { nameOf } from '../lists/list-props.js';
import { paths } from '../paths.js';
import { useTeam } from '../team/team-layout.js';
import { amount, moneyIn, perYear } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { PagedTable } from '../ui/paged-table.js';
import { usePaging } from '../ui/pager.js';
import { Time } from '../ui/time.js';
import { useRevisionScope } from './revision-scope.js';

export function RevisionsReport() {
  const [filter, scopeField] = useRevisionScope('all');
  const paging = usePaging(20, JSON.stringify(filter));
  const load = useLoad(
    TeamRevisionsDocument,
    { id: useTeam().id, filter, ...paging.variables },
    { keep: true },
  );
  return (
    <Panel flush title="Revisions" actions={scopeField}>
      <PagedTable
        load={load}
        paging={paging}
        pick={({ team }) => team?.revisions}
        label="Revisions"
        empty="No revision matches."
        columns={[
          {
            header: 'Revision',
            cell: (revision) => (
              <>
                <Link to={paths.revision(revision.id)}>
                  {revision.case.name}, revision {revision.number}
                </Link>
                <small>{revision.message}</small>
              </>
            ),
          },
          {
            header: 'Total cost',
            unit: perYear(),
            cell: ({ totalAnnualCost, caseVersion }) => moneyIn(totalAnnualCost, caseVersion.currency),
          },
          { header: 'Area', unit: 'm²', cell: ({ totalArea }) => amount(totalArea) },
          { header: 'By', cell: ({ author }) => nameOf(author) },
          { header: 'Saved', cell: ({ createdAt }) => <Time at={createdAt} /> },
        ]}
      />
    </Panel>
  );
}
