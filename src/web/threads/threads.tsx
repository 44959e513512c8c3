import { useState } from 'react';
import { useAction } from '../api/use-action.js';
import type { Load } from '../api/use-load.js';
import {
  ThreadStartDocument,
  type PlacedThreadFragment,
  type RevisionNetworkFragment,
  type ThreadStartInput,
} from '../generated/graphql.js';
import { CheckField, SelectField } from '../ui/fields.js';
import { Loaded } from '../ui/states.js';
import { CommentForm } from './comment-form.js';
import { Thread } from './thread.js';
import './threads.css';

export interface ThreadsProps {
  threads: Load<PlacedThreadFragment[]>;
  revision: RevisionNetworkFragment;
  canComment: boolean;
  /** Only the threads on this exchanger */
  exchanger?: string;
  onChoose?: (exchanger: string) => void;
}

type Anchor = Pick<ThreadStartInput, 'exchangerName' | 'periodName' | 'streamName'>;

/** By the exchanger's name, for the badges of a diagram */
export function openThreadCounts(threads: readonly PlacedThreadFragment[] = []): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { exchanger, thread } of threads) {
    if (exchanger && !thread.isResolved) counts.set(exchanger.name, (counts.get(exchanger.name) ?? 0) + 1);
  }
  return counts;
}

function anchorsOf({
  revision: { caseVersion },
  exchanger: exchangerName,
}: ThreadsProps): [string, Anchor][] {
  if (exchangerName === undefined) {
    const streams = caseVersion.sides.map(({ name }): [string, Anchor] => [
      `Stream ${name}`,
      { streamName: name },
    ]);
    return [['Whole revision', {}], ...streams];
  }
  const periods = caseVersion.periods.map(({ name }): [string, Anchor] => [
    `Period ${name}`,
    { exchangerName, periodName: name },
  ]);
  return [['All periods', { exchangerName }], ...periods];
}

function NewThread(props: ThreadsProps) {
  const anchors = anchorsOf(props);
  const [about, setAbout] = useState(anchors[0][0]);
  const start = useAction(ThreadStartDocument);
  const [, anchor] = anchors.find(([words]) => words === about) ?? anchors[0];
  return (
    <div className="part">
      <CommentForm
        label={`Comment on ${props.exchanger ?? 'this revision'}`}
        submit="Start thread"
        action={start}
        send={(body) => start.run({ input: { revisionId: props.revision.id, body, ...anchor } })}
      >
        <SelectField
          hideLabel
          label="About"
          value={about}
          onChange={setAbout}
          options={anchors.map(([label]) => ({ label, value: label }))}
        />
      </CommentForm>
    </div>
  );
}

function ThreadList({ all, revision, exchanger, onChoose }: ThreadsProps & { all: PlacedThreadFragment[] }) {
  const [showResolved, setShowResolved] = useState(false);
  const own = all.filter((placed) => exchanger === undefined || placed.exchanger?.name === exchanger);
  const resolved = own.filter(({ thread }) => thread.isResolved).length;
  const shown = own.filter(({ thread }) => showResolved || !thread.isResolved);
  return (
    <>
      <ul className="list" aria-live="polite" aria-relevant="additions">
        {shown.map((placed) => (
          <Thread key={placed.thread.id} placed={placed} revisionId={revision.id} onChoose={onChoose} />
        ))}
      </ul>
      {!shown.length && <p className="part muted">{resolved ? 'No open threads.' : 'No threads yet.'}</p>}
      {resolved > 0 && (
        <div className="part">
          <CheckField label={`Show ${resolved} resolved`} checked={showResolved} onChange={setShowResolved} />
        </div>
      )}
    </>
  );
}

export function Threads(props: ThreadsProps) {
  return (
    <div className="threads">
      <Loaded load={props.threads}>{(all) => <ThreadList all={all} {...props} />}</Loaded>
      {props.canComment && <NewThread {...props} />}
    </div>
  );
}
