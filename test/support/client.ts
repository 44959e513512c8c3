import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { createClient } from 'graphql-ws';
import WebSocket from 'ws';

export interface Endpoints {
  graphqlUrl: string;
  wsUrl: string;
}

/** A GraphQL client over real HTTP and WebSocket; signed out without a token. */
export function clientOf(server: Endpoints, token?: string, headers: Record<string, string> = {}) {
  const authorization = token ? { authorization: `Bearer ${token}` } : {};

  /** The whole answer: `{ data, errors }`. */
  async function send(query: string, variables: object = {}) {
    const response = await fetch(server.graphqlUrl, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...authorization, ...headers },
      body: JSON.stringify({ query, variables }),
    });
    return response.json();
  }

  /** The data of an operation that must have no GraphQL errors. */
  async function query(text: string, variables: object = {}) {
    const { data, errors } = await send(text, variables);
    assert.equal(errors, undefined, JSON.stringify(errors, null, 2));
    return data;
  }

  /** The payload of a mutation, with its `userErrors`. */
  async function attempt(name: string, input: object, selection = '') {
    const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
    const text = `mutation ($input: ${type}!) { ${name}(input: $input) { ${selection} userErrors { code message path } } }`;
    return (await query(text, { input }))[name];
  }

  /** The payload of a mutation that must succeed. */
  async function mutate(name: string, input: object, selection = '') {
    const payload = await attempt(name, input, selection);
    assert.deepEqual(payload.userErrors, []);
    return payload;
  }

  /** Yields `{ data, errors }` for each event. The socket closes when the iterator ends or is returned. */
  function subscribe(text: string, variables: Record<string, unknown> = {}) {
    const options = { url: server.wsUrl, webSocketImpl: WebSocket, retryAttempts: 0 };
    const client = createClient({ ...options, connectionParams: authorization });
    const events = client.iterate({ query: text, variables });
    // graphql-ws never reports an end that arrives before the first `next`, so ask at once.
    const next = events.next.bind(events);
    const asked = [next()];
    asked[0].catch(() => undefined);
    return Object.assign(events, { next: () => asked.pop() ?? next() });
  }

  return { token, send, query, attempt, mutate, subscribe };
}

export type Client = ReturnType<typeof clientOf>;

/** `['INVALID case.name', ...]` */
export const faultsOf = ({ userErrors }: { userErrors: { code: string; path: string[] }[] }) =>
  userErrors.map(({ code, path }) => `${code} ${path.join('.')}`.trim());

/** The first answer of a subscription, which it then ends. */
export async function firstEvent(events: ReturnType<Client['subscribe']>, trigger?: () => Promise<unknown>) {
  const next = events.next().then(
    ({ value }) => value ?? {},
    (errors) => ({ errors }),
  );
  let answer;
  // An event that is caused before the subscription stands is not heard, so cause more.
  while (!(answer = await Promise.race([next, setTimeout(50)]))) await trigger?.();
  await events.return();
  return answer;
}
