import { Link } from 'react-router';
import { useLoad } from '../api/use-load.js';
import { ActivityListDocument, type ActivityEntryFragment } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { Panel } from '../ui/page.js';
import { PagedList } from '../ui/paged-list.js';
import { usePaging } from '../ui/pager.js';
import { Time } from '../ui/time.js';
import { nameOf, type ListProps } from './list-props.js';

function pathOf({
  review,
  run,
  revision,
  caseVersion,
  case: heatCase,
}: ActivityEntryFragment): string | null {
  if (review) return paths.review(review.id);
  if (run) return paths.run(run.id);
  if (revision) return paths.revision(revision.id);
  return heatCase && paths.case(heatCase.id, caseVersion ? `versions/${caseVersion.number}` : undefined);
}

function Entry({ entry }: { entry: ActivityEntryFragment }) {
  const path = pathOf(entry);
  const words = (
    <>
      <strong>{nameOf(entry.actor)}</strong> {entry.summary}
    </>
  );
  return (
    <>
      {path ? (
        <Link className="entry" to={path}>
          {words}
        </Link>
      ) : (
        words
      )}
      <small>
        <Time at={entry.createdAt} />
      </small>
    </>
  );
}

export function ActivityList({ ownerId }: Pick<ListProps, 'ownerId'>) {
  const paging = usePaging(10);
  const load = useLoad(ActivityListDocument, { id: ownerId, ...paging.variables }, { keep: true });
  return (
    <Panel flush title="Recent activity">
      <PagedList
        load={load}
        paging={paging}
        pick={({ node }) => node && 'activity' in node && node.activity}
        empty="Nothing has happened yet."
      >
        {(entry) => <Entry entry={entry} />}
      </PagedList>
    </Panel>
  );
}
