import { useState } from 'react';
import type { AnyVariables, TypedDocumentNode } from 'urql';
import { client } from './client.js';
import { faultsOf, type Fault } from './faults.js';
import { refresh } from './refresh.js';

export interface ActionState {
  busy: boolean;
  faults: readonly Fault[];
}

export interface Action<Variables, Payload> extends ActionState {
  /** The payload, or null where there are faults. Never rejects. */
  run: (variables: Variables) => Promise<Payload | null>;
  clear: () => void;
}

type PayloadOf<Data> = NonNullable<Data[Exclude<keyof Data, '__typename'>]>;

/** A mutation of one field, which must select `userErrors`. The page is refreshed after it. */
export function useAction<Data extends object, Variables extends AnyVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
): Action<Variables, PayloadOf<Data>> {
  const [state, setState] = useState<ActionState>({ busy: false, faults: [] });

  async function run(variables: Variables): Promise<PayloadOf<Data> | null> {
    setState(({ faults }) => ({ busy: true, faults }));
    const { data, error } = await client.mutation(mutation, variables).toPromise();
    const [payload] = Object.values(data ?? {}) as (PayloadOf<Data> & { userErrors: Fault[] })[];
    const faults = error ? faultsOf(error) : payload.userErrors;
    setState({ busy: false, faults });
    if (!faults.length || faults.some(({ code }) => code === 'CONFLICT')) refresh();
    return faults.length ? null : payload;
  }

  return { ...state, run, clear: () => setState(({ busy }) => ({ busy, faults: [] })) };
}
