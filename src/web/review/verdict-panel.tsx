import { useState } from 'react';
import { useAction } from '../api/use-action.js';
import {
  ReviewSubmitDocument,
  ReviewVerdictsDocument,
  type ReviewStandingFragment,
  type Verdict,
} from '../generated/graphql.js';
import { useAll } from '../api/use-all.js';
import { Badge, type Tone } from '../ui/badge.js';
import { Button } from '../ui/button.js';
import { TextArea } from '../ui/fields.js';
import { counted } from '../ui/format.js';
import { Panel } from '../ui/page.js';
import { Empty, Faults, Loaded, Notice } from '../ui/states.js';
import { Time } from '../ui/time.js';

interface ReviewProps {
  review: ReviewStandingFragment;
}

const STATES: Record<ReviewStandingFragment['reviewers'][number]['state'], [string, Tone]> = {
  PENDING: ['No verdict yet', 'neutral'],
  APPROVED: ['Approved', 'good'],
  STALE: ['Stale approval', 'warn'],
  CHANGES_REQUESTED: ['Changes requested', 'warn'],
  INELIGIBLE: ['Does not count', 'neutral'],
};

const VERDICTS: Record<Verdict, string> = {
  APPROVE: 'approved',
  REQUEST_CHANGES: 'requested changes to',
  COMMENT: 'commented on',
};

interface VerdictProps extends ReviewProps {
  /** The revision on the screen, which is the one that a verdict is given on */
  shown: { id: string; number: number };
}

function VerdictForm({ review: { id: reviewId, viewerCanApprove }, shown: revision }: VerdictProps) {
  const [body, setBody] = useState('');
  // The page follows the review when it moves, but nobody should sign off a revision unawares.
  const [acknowledgedId, acknowledge] = useState(revision.id);
  const submit = useAction(ReviewSubmitDocument);
  async function give(verdict: Verdict) {
    if (await submit.run({ input: { reviewId, revisionId: revision.id, verdict, body } })) setBody('');
  }
  return (
    <div className="part stack verdict-form">
      <TextArea
        label={`Your verdict on revision ${revision.number}`}
        placeholder="Your reasons"
        rows={2}
        value={body}
        onChange={setBody}
      />
      <Faults faults={submit.faults} />
      {acknowledgedId === revision.id || !viewerCanApprove ? (
        <div className="row">
          {viewerCanApprove && (
            <Button variant="primary" busy={submit.busy} onClick={() => give('APPROVE')}>
              Approve
            </Button>
          )}
          {viewerCanApprove && (
            <Button busy={submit.busy} onClick={() => give('REQUEST_CHANGES')}>
              Request changes
            </Button>
          )}
          <Button busy={submit.busy} disabled={!body.trim()} onClick={() => give('COMMENT')}>
            Comment
          </Button>
        </div>
      ) : (
        <Notice tone="warn" actions={<Button onClick={() => acknowledge(revision.id)}>Continue</Button>}>
          The review has just moved to revision {revision.number}.
        </Notice>
      )}
    </div>
  );
}

export function VerdictPanel({ review, shown }: VerdictProps) {
  return (
    <Panel
      title="Reviewers"
      note={`${review.approvalCount} of ${counted(review.requiredApprovals, 'approval')} needed`}
      flush
    >
      <ul className="list">
        {review.reviewers.map(({ user, state, decision }) => (
          <li key={user.id} className="row">
            <span className="spacer">{user.name}</span>
            {decision && decision.revision.number !== review.revision.number && (
              <span className="muted">on revision {decision.revision.number}</span>
            )}
            <Badge tone={STATES[state][1]}>{STATES[state][0]}</Badge>
          </li>
        ))}
      </ul>
      {review.viewerCanComment && <VerdictForm review={review} shown={shown} />}
    </Panel>
  );
}

export function VerdictHistory({ review }: ReviewProps) {
  const verdicts = useAll(ReviewVerdictsDocument, review.id, (data) => data.review?.submissions);
  return (
    <Panel title="Verdicts" flush>
      <Loaded load={verdicts}>
        {(all) =>
          all.length ? (
            <ol className="list">
              {all.map(({ id, author, verdict, revision, body, createdAt }) => (
                <li key={id}>
                  <strong>{author.name}</strong> {VERDICTS[verdict]} revision {revision.number}
                  <small>
                    <Time at={createdAt} />
                  </small>
                  {body && <p className="prose">{body}</p>}
                </li>
              ))}
            </ol>
          ) : (
            <Empty>No verdicts yet.</Empty>
          )
        }
      </Loaded>
    </Panel>
  );
}
