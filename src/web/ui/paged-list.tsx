import type { ReactNode } from 'react';
import type { Load } from '../api/use-load.js';
import { Pager, type Connection, type Paging } from './pager.js';
import { Empty, Loaded } from './states.js';

interface PagedListProps<Data, Item> {
  load: Load<Data>;
  paging: Paging;
  /** The connection in the query's data; nothing where its owner is gone */
  pick: (data: Data) => (Connection & { nodes: readonly Item[] }) | null | undefined | false;
  empty: string;
  children: (item: Item) => ReactNode;
}

/** For entries that are sentences, and keep no state of their own. */
export function PagedList<Data, Item>({ load, paging, pick, empty, children }: PagedListProps<Data, Item>) {
  function show(data: Data): ReactNode {
    const page = pick(data);
    if (!page) return null;
    return (
      <>
        {!page.totalCount && <Empty>{empty}</Empty>}
        <ol className="list">
          {page.nodes.map((item, at) => (
            <li key={at}>{children(item)}</li>
          ))}
        </ol>
        <Pager paging={paging} of={page} />
      </>
    );
  }
  return <Loaded load={load}>{show}</Loaded>;
}
