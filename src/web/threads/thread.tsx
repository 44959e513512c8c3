import { useRef, useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useAction } from '../api/use-action.js';
import {
  CommentDeleteDocument,
  CommentUpdateDocument,
  ThreadCommentsDocument,
  ThreadReopenDocument,
  ThreadReplyDocument,
  ThreadResolveDocument,
  type PlacedThreadFragment,
  type ThreadCommentFragment,
} from '../generated/graphql.js';
import { paths } from '../paths.js';
import { ExchangerLink } from '../revision/exchanger-link.js';
import { useAll } from '../api/use-all.js';
import { Badge } from '../ui/badge.js';
import { Button } from '../ui/button.js';
import { ConfirmButton } from '../ui/confirm-button.js';
import { Faults } from '../ui/states.js';
import { Time } from '../ui/time.js';
import { CommentForm } from './comment-form.js';

/** A form that a button opens. Closing it gives the focus back to that button. */
function useDisclosure() {
  const [isOpen, setOpen] = useState(false);
  const opener = useRef<HTMLElement>(null);
  return {
    isOpen,
    open: ({ currentTarget }: { currentTarget: HTMLElement }) => {
      opener.current = currentTarget;
      setOpen(true);
    },
    close: () => {
      opener.current?.focus();
      setOpen(false);
    },
  };
}

function Comment({ comment }: { comment: ThreadCommentFragment }) {
  const editing = useDisclosure();
  const update = useAction(CommentUpdateDocument);
  return (
    <li className="comment">
      <div className="row">
        <strong>{comment.author.name}</strong>
        <small className="muted">
          <Time at={comment.createdAt} />
          {comment.editedAt && ', edited'}
        </small>
        {comment.viewerCanUpdate && (
          <Button small variant="quiet" aria-expanded={editing.isOpen} onClick={editing.open}>
            Edit
          </Button>
        )}
        {comment.viewerCanDelete && (
          <ConfirmButton
            small
            variant="quiet"
            confirm={{
              title: 'Delete this comment?',
              text: 'It cannot be brought back. A thread goes with its last comment.',
              submit: 'Delete comment',
              danger: true,
              mutation: CommentDeleteDocument,
              variables: { commentId: comment.id },
            }}
          >
            Delete
          </ConfirmButton>
        )}
      </div>
      {editing.isOpen ? (
        <CommentForm
          label="Your comment"
          submit="Save comment"
          initial={comment.body}
          action={update}
          send={(body) => update.run({ commentId: comment.id, body })}
          onClose={editing.close}
        />
      ) : (
        <p className="prose">{comment.body}</p>
      )}
    </li>
  );
}

interface ThreadProps {
  placed: PlacedThreadFragment;
  revisionId: string;
  /** Makes the name of its exchanger a link. */
  onChoose?: (exchanger: string) => void;
}

function subject({ placed: { thread, exchanger }, onChoose }: ThreadProps): ReactNode {
  if (thread.streamName !== null) return `Stream ${thread.streamName}`;
  if (thread.iteration) return `Shell check ${thread.iteration.number}`;
  if (!thread.exchanger) return 'Whole revision';
  const period = thread.periodName !== null && ` in ${thread.periodName}`;
  if (!exchanger)
    return (
      <>
        {thread.exchanger.name}
        {period}, since removed
      </>
    );
  return (
    <>
      {onChoose ? (
        <ExchangerLink name={exchanger.name} selected={null} onChoose={onChoose} />
      ) : (
        exchanger.name
      )}
      {period}
    </>
  );
}

export function Thread(props: ThreadProps) {
  const { thread, isOutdated } = props.placed;
  const { id: threadId, isResolved, revision } = thread;
  const longList = useAll(
    ThreadCommentsDocument,
    thread.comments.pageInfo.hasNextPage ? threadId : null,
    (data) => data.thread?.comments,
  );
  const replying = useDisclosure();
  const reply = useAction(ThreadReplyDocument);
  const resolve = useAction(ThreadResolveDocument);
  const reopen = useAction(ThreadReopenDocument);
  const toggle = isResolved ? reopen : resolve;
  return (
    <li className="thread">
      <div className="row">
        <strong>{subject(props)}</strong>
        {revision.id !== props.revisionId && (
          <Link to={paths.revision(revision.id)}>from revision {revision.number}</Link>
        )}
        {isOutdated && <Badge tone="warn">Outdated</Badge>}
        {isResolved && (
          <Badge tone="good">Resolved{thread.resolvedBy && ` by ${thread.resolvedBy.name}`}</Badge>
        )}
      </div>
      <ol className="comments">
        {(longList.data ?? thread.comments.nodes).map((comment) => (
          <Comment key={comment.id} comment={comment} />
        ))}
      </ol>
      <Faults faults={[...longList.faults, ...toggle.faults]} />
      {thread.viewerCanReply && (
        <div className="row">
          <Button small aria-expanded={replying.isOpen} onClick={replying.open}>
            Reply
          </Button>
          <Button small busy={toggle.busy} onClick={() => toggle.run({ threadId })}>
            {isResolved ? 'Reopen' : 'Resolve'}
          </Button>
        </div>
      )}
      {replying.isOpen && (
        <CommentForm
          label="Your reply"
          submit="Send reply"
          action={reply}
          send={(body) => reply.run({ threadId, body })}
          onClose={replying.close}
        />
      )}
    </li>
  );
}
