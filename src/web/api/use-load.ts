import { useEffect, useEffectEvent, useState } from 'react';
import { createRequest, type AnyVariables, type TypedDocumentNode } from 'urql';
import { client } from './client.js';
import { faultsOf, type Fault } from './faults.js';
import { useGeneration } from './refresh.js';

export interface Load<Data> {
  /** Stays through a refresh, even a failed one, so that no form is torn down under its user. */
  data: Data | undefined;
  faults: Fault[];
  /** No answer has come for these variables yet. */
  loading: boolean;
  reload: () => void;
}

interface LoadOptions {
  pause?: boolean;
  /** The answer cannot change, so a refresh passes it by. For costly queries. */
  fixed?: boolean;
  /** Shows the last answer until that for new variables comes. For paging and filters only. */
  keep?: boolean;
}

export function useLoad<Data, Variables extends AnyVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  { pause = false, fixed = false, keep = false }: LoadOptions = {},
): Load<Data> {
  const request = createRequest(query, variables);
  const { key } = request;
  const [answer, setAnswer] = useState<{ key: number; data?: Data; faults: Fault[] }>();
  const [reloads, setReloads] = useState(0);
  const generation = useGeneration();
  const round = fixed ? 0 : generation;

  const ask = useEffectEvent(() =>
    client.executeQuery(request).subscribe(({ data, error }) =>
      setAnswer((last) => {
        if (error) return { key, data: last?.key === key ? last.data : undefined, faults: faultsOf(error) };
        return { key, data, faults: [] };
      }),
    ),
  );
  useEffect(() => (pause ? undefined : ask().unsubscribe), [key, pause, round, reloads]);

  const current = !pause && answer?.key === key;
  return {
    data: current || keep ? answer?.data : undefined,
    faults: current ? answer.faults : [],
    loading: !pause && !current,
    reload: () => setReloads((count) => count + 1),
  };
}
