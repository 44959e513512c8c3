import { useState } from 'react';
import { Button } from './button.js';

export interface Paging {
  /** Spread into the query's variables. */
  variables: { first: number; after: string | null };
  cursors: readonly string[];
  setCursors: (cursors: readonly string[]) => void;
}

/** Goes back to the first page when `filter` changes. */
export function usePaging(first = 20, filter = ''): Paging {
  const [place, setPlace] = useState<{ filter: string; cursors: readonly string[] }>({ filter, cursors: [] });
  const cursors = place.filter === filter ? place.cursors : [];
  return {
    variables: { first, after: cursors.at(-1) ?? null },
    cursors,
    setCursors: (next) => setPlace({ filter, cursors: next }),
  };
}

export interface Connection {
  totalCount: number;
  pageInfo: { hasNextPage: boolean; endCursor?: string | null };
}

/** Nothing where one page holds all. */
export function Pager({ paging, of: { totalCount, pageInfo } }: { paging: Paging; of: Connection }) {
  const { cursors, setCursors, variables } = paging;
  if (!cursors.length && !pageInfo.hasNextPage) return null;
  const skipped = cursors.length * variables.first;
  const next = pageInfo.hasNextPage && pageInfo.endCursor !== variables.after && pageInfo.endCursor;
  return (
    <div className="pager">
      <span className="muted" role="status">
        {Math.min(skipped + 1, totalCount)}–{Math.min(skipped + variables.first, totalCount)} of {totalCount}
      </span>
      <Button small busy={!cursors.length} onClick={() => setCursors(cursors.slice(0, -1))}>
        Previous
      </Button>
      <Button small busy={!next} onClick={() => next && setCursors([...cursors, next])}>
        Next
      </Button>
    </div>
  );
}
