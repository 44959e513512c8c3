import { useState } from 'react';
import { Link } from 'react-router';
import { useLoad } from '../api/use-load.js';
import { TeamThreadsDocument } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { useTeam } from '../team/team-layout.js';
import { CheckField } from '../ui/fields.js';
import { counted } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { PagedList } from '../ui/paged-list.js';
import { usePaging } from '../ui/pager.js';
import { Time } from '../ui/time.js';

const LONGEST_OPENING = 200;

const opening = (body = '') => (body.length > LONGEST_OPENING ? `${body.slice(0, LONGEST_OPENING)}…` : body);

export function ThreadsReport() {
  const [isResolved, setIsResolved] = useState(false);
  const paging = usePaging(20, String(isResolved));
  const variables = { id: useTeam().id, filter: { isResolved, isArchived: false }, ...paging.variables };
  const load = useLoad(TeamThreadsDocument, variables, { keep: true });
  return (
    <Panel
      flush
      title={isResolved ? 'Resolved threads' : 'Open threads'}
      actions={<CheckField label="Resolved" checked={isResolved} onChange={setIsResolved} />}
    >
      <PagedList load={load} paging={paging} pick={({ team }) => team?.threads} empty="There are none.">
        {({ author, comments, revision, createdAt }) => (
          <>
            <Link className="entry" to={paths.revision(revision.id)}>
              <strong>{author.name}</strong> {opening(comments.nodes.at(0)?.body)}
            </Link>
            <small>
              {revision.case.name} · revision {revision.number} · {counted(comments.totalCount, 'comment')} ·{' '}
              <Time at={createdAt} />
            </small>
          </>
        )}
      </PagedList>
    </Panel>
  );
}
