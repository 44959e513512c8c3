import { Link } from 'react-router';
import { useLoad } from '../api/use-load.js';
import { ActivityListDocument, type ActivityEntryFragment } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { Panel } from '../ui/page.js';
import { Pager, usePaging } from '../ui/pager.js';
import { Empty, Loaded } from '../ui/states.js';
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

function Entry({ entry, withCase }: { entry: ActivityEntryFragment; withCase?: boolean }) {
  const path = pathOf(entry);
  return (
    <li>
      <strong>{nameOf(entry.actor)}</strong> {path ? <Link to={path}>{entry.summary}</Link> : entry.summary}
      <small>
        <Time at={entry.createdAt} />
        {withCase && entry.case && ` · ${entry.case.name}`}
      </small>
    </li>
  );
}

export function ActivityList({ ownerId, withCase }: Pick<ListProps, 'ownerId' | 'withCase'>) {
  const paging = usePaging(10);
  const load = useLoad(ActivityListDocument, { id: ownerId, ...paging.variables }, { keep: true });
  return (
    <Panel flush title="Recent activity">
      <Loaded load={load}>
        {({ node }) =>
          node &&
          'activity' in node && (
            <>
              {!node.activity.totalCount && <Empty>Nothing has happened yet.</Empty>}
              <ol className="list">
                {node.activity.nodes.map((entry) => (
                  <Entry key={entry.id} entry={entry} withCase={withCase} />
                ))}
              </ol>
              <Pager paging={paging} of={node.activity} />
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}
