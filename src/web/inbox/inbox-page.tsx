import { useState } from 'react';
import { Link } from 'react-router';
import { useAction } from '../api/use-action.js';
import { useEvents } from '../api/use-events.js';
import { useLoad } from '../api/use-load.js';
import {
  InboxChangedDocument,
  NotificationMarkAllReadDocument,
  NotificationMarkReadDocument,
  NotificationsDocument,
  type NoticeFragment,
} from '../generated/graphql.js';
import { Badge } from '../ui/badge.js';
import { Button } from '../ui/button.js';
import { Page, Panel } from '../ui/page.js';
import { PagedList } from '../ui/paged-list.js';
import { usePaging } from '../ui/pager.js';
import { Faults } from '../ui/states.js';
import { Switch } from '../ui/tabs.js';
import { Time } from '../ui/time.js';
import './inbox.css';

const VIEWS = [
  { value: 'all', label: 'All' },
  { value: 'unread', label: 'Unread' },
] as const;

function Entry({ notice }: { notice: NoticeFragment }) {
  const { id, summary, isRead, path, team, comment, createdAt } = notice;
  const mark = useAction(NotificationMarkReadDocument);
  return (
    <div className="inbox-entry">
      <div>
        {!isRead && <Badge tone="info">New</Badge>}{' '}
        <Link to={path} onClick={() => isRead || mark.run({ id, isRead: true })}>
          {summary}
        </Link>
        {comment && <p className="prose">{comment.body}</p>}
        <small>
          {team.name} · <Time at={createdAt} />
        </small>
        <Faults faults={mark.faults} />
      </div>
      <Button small variant="quiet" busy={mark.busy} onClick={() => mark.run({ id, isRead: !isRead })}>
        {isRead ? 'Mark unread' : 'Mark read'}
      </Button>
    </div>
  );
}

export function InboxPage() {
  const [view, setView] = useState<'all' | 'unread'>('all');
  const paging = usePaging(20, view);
  const variables = { isRead: view === 'unread' ? false : null, ...paging.variables };
  const load = useLoad(NotificationsDocument, variables, { keep: true });
  const markAll = useAction(NotificationMarkAllReadDocument);
  useEvents(InboxChangedDocument, {});
  const actions = (
    <>
      <Switch label="Show" options={VIEWS} value={view} onChange={setView} />
      <Button busy={markAll.busy} disabled={!load.data?.unread.totalCount} onClick={() => markAll.run({})}>
        Mark all read
      </Button>
    </>
  );
  return (
    <Page title="Inbox">
      <div className="narrow">
        <Panel flush title="From all your teams" actions={actions}>
          <Faults faults={markAll.faults} />
          <PagedList
            load={load}
            paging={paging}
            pick={({ notifications }) => notifications}
            empty="Nothing waits for you. Reviews, replies, mentions and the ends of your runs arrive here."
          >
            {(notice) => <Entry key={notice.id} notice={notice} />}
          </PagedList>
        </Panel>
      </div>
    </Page>
  );
}
