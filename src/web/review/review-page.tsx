import { useMemo, useState } from 'react';
import { Link } from 'react-router';
import { useAction } from '../api/use-action.js';
import { useLoad } from '../api/use-load.js';
import { DiffView, periodsOf } from '../compare/diff-view.js';
import {
  ChangesDocument,
  ReviewMarkSeenDocument,
  ReviewStandingDocument,
  ReviewThreadsDocument,
  RevisionNetworkDocument,
  type ChangesFragment,
  type ReviewStandingFragment,
  type RevisionNetworkFragment,
} from '../generated/graphql.js';
import { paths } from '../paths.js';
import { caseCrumbs, useLiveCase } from '../case/case-place.js';
import { NetworkStats } from '../revision/network-stats.js';
import { layoutFor, NetworkView } from '../revision/network-view.js';
import { usePeriod } from '../ui/period-switch.js';
import { useAll } from '../api/use-all.js';
import { Discussion } from '../threads/discussion.js';
import { openThreadCounts } from '../threads/threads.js';
import { Badge, StatusBadge } from '../ui/badge.js';
import { Button } from '../ui/button.js';
import { Page } from '../ui/page.js';
import { Faults, Loaded, NotFound, Notice } from '../ui/states.js';
import { Time } from '../ui/time.js';
import { usePathParam, useSearchParam } from '../ui/use-url.js';
import { ReviewActions } from './review-actions.js';
import './review.css';
import { VerdictHistory, VerdictPanel } from './verdict-panel.js';

interface ReviewProps {
  review: ReviewStandingFragment;
}

/** The revision to measure against: the baseline, or on request the one that the viewer last saw. */
function useBase({
  id: reviewId,
  baseline,
  revision,
  viewerReviewer,
  viewerCanComment,
}: ReviewStandingFragment) {
  const [since, setSince] = useSearchParam('since');
  const markSeen = useAction(ReviewMarkSeenDocument);
  const seen = viewerReviewer?.lastSeenRevision;
  const ofBaseline = baseline && baseline.id !== revision.id ? baseline.id : undefined;
  if (!seen || seen.id === revision.id) return { base: ofBaseline, notice: null };
  const notice = (
    <>
      <Notice
        actions={
          <>
            <Button onClick={() => setSince(since ? null : 'seen')}>
              {since ? 'Show the whole change' : 'Show what changed since'}
            </Button>
            {viewerCanComment && (
              <Button
                busy={markSeen.busy}
                onClick={() => markSeen.run({ input: { reviewId, revisionId: revision.id } })}
              >
                Mark as seen
              </Button>
            )}
          </>
        }
      >
        You last looked at revision {seen.number}. The review is now on revision {revision.number}.
      </Notice>
      <Faults faults={markSeen.faults} />
    </>
  );
  return { base: since ? seen.id : ofBaseline, notice };
}

interface BodyProps extends ReviewProps {
  network: RevisionNetworkFragment;
  diff?: ChangesFragment;
}

function ReviewBody({ review, network, diff }: BodyProps) {
  const { caseVersion: version, rules } = network;
  const period = usePeriod(diff ? periodsOf(diff) : version.periods);
  const [selected, onChoose] = useSearchParam('exchanger');
  const threads = useAll(ReviewThreadsDocument, review.id, (data) => data.review?.threads);
  const badges = useMemo(() => openThreadCounts(threads.data), [threads.data]);
  const canComment = review.case.team.viewerCanReview && !review.case.isArchived;
  return (
    <>
      <NetworkStats
        network={network}
        against={diff && { totals: diff.from, name: `revision ${diff.from.number}` }}
      />
      <div className={layoutFor(network, selected)}>
        {diff ? (
          <DiffView
            diff={diff}
            labels={{
              from: `${diff.from.id === review.baseline?.id ? 'Baseline' : 'Last seen'}: revision ${diff.from.number}`,
              to: `Proposed: revision ${network.number}`,
            }}
            period={period}
            badges={badges}
          />
        ) : (
          <NetworkView
            network={network}
            version={version}
            rules={rules}
            period={period}
            badges={badges}
            selected={selected}
            onChoose={onChoose}
          />
        )}
        <div className="stack beside review-side">
          <VerdictPanel review={review} shown={network} />
          <Discussion
            threads={threads}
            revision={network}
            canComment={canComment}
            period={period.name}
            selected={selected}
            onChoose={onChoose}
          />
          <VerdictHistory review={review} />
        </div>
      </div>
    </>
  );
}

/** The last picture stays until the next has come, so that a move of the review loses nobody's typing. */
function useProposal(revisionId: string, baseId: string | undefined) {
  const alone = useLoad(RevisionNetworkDocument, { id: revisionId }, { pause: Boolean(baseId), fixed: true });
  const paired = useLoad(
    ChangesDocument,
    { from: baseId ?? '', to: revisionId },
    { pause: !baseId, fixed: true },
  );
  const diff = paired.data?.revisionDiff ?? undefined;
  const network = diff?.to ?? alone.data?.revision;
  const [shown, setShown] = useState<{ network: RevisionNetworkFragment; diff?: ChangesFragment }>();
  if (network && network !== shown?.network) setShown({ network, diff });
  return { ...(baseId ? paired : alone), data: shown };
}

function Review({ review }: ReviewProps) {
  useLiveCase(review.case);
  const { base, notice } = useBase(review);
  const { revision, baseline } = review;
  const proposal = useProposal(revision.id, base);
  return (
    <Page
      title={review.title}
      crumbs={caseCrumbs(review.case, 'reviews')}
      badges={
        <>
          <StatusBadge status={review.status} />
          {revision.isBaseline && <Badge tone="good">Baseline</Badge>}
        </>
      }
      meta={
        <>
          Review {review.number} of <Link to={paths.revision(revision.id)}>revision {revision.number}</Link>
          {baseline ? (
            <>
              {' '}
              against the baseline, <Link to={paths.revision(baseline.id)}>revision {baseline.number}</Link>
            </>
          ) : (
            ', with no baseline to compare it with'
          )}{' '}
          · Requested by {review.author.name} · <Time at={review.createdAt} />
        </>
      }
      actions={<ReviewActions review={review} />}
    >
      {review.description && <p className="panel part prose">{review.description}</p>}
      {revision.isStale && review.isOpen && (
        <Notice tone="warn">
          The case has changed since this revision was made.{' '}
          <Link to={paths.revision(revision.id)}>Check it against the new version</Link>.
        </Notice>
      )}
      {notice}
      <Loaded load={proposal}>
        {({ network, diff }) => <ReviewBody review={review} network={network} diff={diff} />}
      </Loaded>
    </Page>
  );
}

export function ReviewPage() {
  const load = useLoad(ReviewStandingDocument, { id: usePathParam('reviewId') });
  return (
    <Loaded load={load}>
      {({ review }) => (review ? <Review key={review.id} review={review} /> : <NotFound what="review" />)}
    </Loaded>
  );
}
