import { useEffect, useEffectEvent, useState } from 'react';
import { createRequest, type TypedDocumentNode } from 'urql';
import { client } from './client.js';
import { faultsOf, type Fault } from './faults.js';
import { useGeneration } from './refresh.js';
import type { Load } from './use-load.js';

interface Connection<Node> {
  nodes: Node[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

type PagedQuery<Data> = TypedDocumentNode<Data, { id: string; after?: string | null }>;

/** Every page of one object's list, for the lists that must be whole to be right. Null asks for none. */
export function useAll<Data, Node>(
  query: PagedQuery<Data>,
  id: string | null,
  listOf: (data: Data) => Connection<Node> | null | undefined,
): Load<Node[]> {
  const { key } = createRequest(query, { id: id ?? '' });
  const [answer, setAnswer] = useState<{ key: number; data?: Node[]; faults: Fault[] }>();
  const [reloads, setReloads] = useState(0);
  const generation = useGeneration();

  const gather = useEffectEvent(async (parentId: string, signal: AbortSignal) => {
    const nodes: Node[] = [];
    let after: string | null = null;
    do {
      const { data, error } = await client.query<Data>(query, { id: parentId, after }).toPromise();
      if (signal.aborted) return;
      if (error) {
        setAnswer((last) => ({
          key,
          data: last?.key === key ? last.data : undefined,
          faults: faultsOf(error),
        }));
        return;
      }
      const list: Connection<Node> | null | undefined = data && listOf(data);
      nodes.push(...(list?.nodes ?? []));
      after = list?.pageInfo.hasNextPage ? list.pageInfo.endCursor : null;
    } while (after);
    setAnswer({ key, data: nodes, faults: [] });
  });
  useEffect(() => {
    const controller = new AbortController();
    if (id !== null) void gather(id, controller.signal);
    return () => controller.abort();
  }, [key, id, generation, reloads]);

  const current = answer?.key === key ? answer : undefined;
  return {
    data: current?.data,
    faults: current?.faults ?? [],
    loading: id !== null && !current,
    reload: () => setReloads((count) => count + 1),
  };
}
