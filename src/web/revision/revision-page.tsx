import { useMemo } from 'react';
import { Link } from 'react-router';
import { RevisionThreadsDocument } from '../generated/graphql.js';
import { paths } from '../paths.js';
import { Discussion } from '../threads/discussion.js';
import { openThreadCounts } from '../threads/threads.js';
import { Badge, StatusBadge } from '../ui/badge.js';
import { Page } from '../ui/page.js';
import { Time } from '../ui/time.js';
import { useSearchParam } from '../ui/use-url.js';
import { caseCrumbs, useLiveCase } from '../case/case-place.js';
import { LoadedRevision, type RevisionProps } from './loaded-revision.js';
import { NetworkStats } from './network-stats.js';
import { layoutFor, NetworkView } from './network-view.js';
import { usePeriod } from '../ui/period-switch.js';
import { RevisionActions } from './revision-actions.js';
import { StaleNotice } from './stale-notice.js';
import { useAll } from '../api/use-all.js';

function Provenance({ revision, network }: RevisionProps) {
  const { origin, run, parent, author, message, createdAt } = revision;
  return (
    <>
      {message && <p className="prose">{message}</p>}
      {origin === 'IMPORT' && 'Imported'}
      {origin === 'RUN' && run && (
        <>
          From <Link to={paths.run(run.id)}>run {run.number}</Link>
        </>
      )}
      {origin === 'EDIT' && parent && (
        <>
          Edited from <Link to={paths.revision(parent.id)}>revision {parent.number}</Link>
        </>
      )}
      {author && ` by ${author.name}`} · <Time at={createdAt} /> · Case version {network.caseVersion.number}
    </>
  );
}

function Revision({ revision, network }: RevisionProps) {
  const { team, isArchived } = revision.case;
  useLiveCase(revision.case);
  const period = usePeriod(network.caseVersion.periods);
  const [selected, onChoose] = useSearchParam('exchanger');
  const threads = useAll(RevisionThreadsDocument, revision.id, (data) => data.revision?.threads);
  const badges = useMemo(() => openThreadCounts(threads.data), [threads.data]);
  return (
    <Page
      title={`Revision ${revision.number}`}
      crumbs={caseCrumbs(revision.case, 'revisions')}
      badges={
        <>
          {revision.isBaseline && <Badge tone="good">Baseline</Badge>}
          {revision.currentReview && !revision.isBaseline && (
            <StatusBadge
              status={
                revision.currentReview.status === 'PENDING' ? 'IN_REVIEW' : revision.currentReview.status
              }
            />
          )}
          {revision.labels.map((label) => (
            <Badge key={label}>{label}</Badge>
          ))}
        </>
      }
      meta={<Provenance revision={revision} network={network} />}
      actions={<RevisionActions revision={revision} network={network} period={period.name} />}
    >
      <StaleNotice revision={revision} ownVersion={network.caseVersion.number} />
      <NetworkStats network={network} />
      <div className={layoutFor(network, selected)}>
        <NetworkView
          network={network}
          version={network.caseVersion}
          rules={network.rules}
          period={period}
          badges={badges}
          selected={selected}
          onChoose={onChoose}
        />
        <Discussion
          threads={threads}
          revision={network}
          canComment={team.viewerCanReview && !isArchived}
          period={period.name}
          selected={selected}
          onChoose={onChoose}
        />
      </div>
    </Page>
  );
}

export const RevisionPage = () => <LoadedRevision view={Revision} />;
