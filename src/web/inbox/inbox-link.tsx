import { useState } from 'react';
import { Link } from 'react-router';
import { useEvents } from '../api/use-events.js';
import { InboxChangedDocument } from '../generated/graphql.js';

const MOST_SHOWN = 99;

export function InboxLink() {
  const [unread, setUnread] = useState(0);
  useEvents(InboxChangedDocument, {}, { onEvent: ({ inboxChanged }) => setUnread(inboxChanged.unreadCount) });
  return (
    <Link to="/inbox">
      Inbox
      {unread > 0 && (
        <span className="count">
          {unread > MOST_SHOWN ? `${MOST_SHOWN}+` : unread}
          <span className="visually-hidden"> unread</span>
        </span>
      )}
    </Link>
  );
}
