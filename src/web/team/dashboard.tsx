import { ActivityList } from '../lists/activity-list.js';
import { ReviewList } from '../lists/review-list.js';
import { RunList } from '../lists/run-list.js';
import { Stats } from '../ui/figures.js';
import { CasesPanel } from './cases-panel.js';
import { useTeam } from './team-layout.js';

export function Dashboard() {
  const { id, totals } = useTeam();
  const list = { ownerId: id, withCase: true, pageSize: 5 };
  return (
    <div className="with-side">
      <div className="stack">
        <Stats
          items={[
            { label: 'Cases', value: totals.caseCount },
            { label: 'Revisions', value: totals.revisionCount },
            { label: 'Runs under way', value: totals.activeRunCount },
            { label: 'Open reviews', value: totals.openReviewCount },
          ]}
        />
        <CasesPanel teamId={id} />
        <ReviewList
          {...list}
          title="Waiting for your review"
          filter={{ waitingForMe: true }}
          empty="No review is waiting for you."
        />
        <RunList
          {...list}
          title="Runs under way"
          filter={{ statuses: ['QUEUED', 'RUNNING'] }}
          empty="Nothing is running."
        />
      </div>
      <ActivityList ownerId={id} />
    </div>
  );
}

export const TeamRuns = () => (
  <RunList
    ownerId={useTeam().id}
    withCase
    title="Runs"
    empty="No run has been started. Start one from a case."
  />
);

export const TeamReviews = () => (
  <ReviewList
    ownerId={useTeam().id}
    withCase
    title="Reviews"
    empty="No review has been requested. Request one from a revision."
  />
);
