import { useEffect, useEffectEvent } from 'react';
import { createRequest, type AnyVariables, type TypedDocumentNode } from 'urql';
import { client } from './client.js';
import { refreshSoon } from './refresh.js';

interface EventOptions<Data> {
  pause?: boolean;
  /** By default an event refreshes the page's queries. */
  onEvent?: (data: Data) => void;
}

export function useEvents<Data, Variables extends AnyVariables>(
  subscription: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  { pause = false, onEvent = refreshSoon }: EventOptions<Data> = {},
): void {
  const request = createRequest(subscription, variables);
  const deliver = useEffectEvent((data: Data | undefined) => (data ? onEvent(data) : refreshSoon()));
  const listen = useEffectEvent(() =>
    client.executeSubscription(request).subscribe(({ data }) => deliver(data)),
  );
  useEffect(() => (pause ? undefined : listen().unsubscribe), [request.key, pause]);
}
