import { createClient } from 'graphql-ws';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';

/** A graphql-ws client that never reconnects. */
export function openSocket({ url, token }: { url: string; token?: string }, headers = {}) {
  const client = createClient({
    url: `${url.replace('http', 'ws')}/graphql`,
    connectionParams: token ? { authorization: `Bearer ${token}` } : {},
    retryAttempts: 0,
    webSocketImpl: class extends WebSocket {
      constructor(address: string, protocol: string) {
        super(address, protocol, { headers });
      }
    },
  });
  onTestFinished(() => Promise.resolve(client.dispose()).catch(() => undefined));

  /** `ended` gives every result, and the errors or the closing as a last one. */
  function listen(query: string, variables = {}) {
    const results = [] as ReturnType<typeof JSON.parse>[];
    const ended = new Promise<typeof results>((resolve) =>
      client.subscribe(
        { query, variables },
        {
          next: (result) => results.push(result),
          error: (error) =>
            resolve([...results, Array.isArray(error) ? { errors: error } : { closed: error }]),
          complete: () => resolve(results),
        },
      ),
    );
    return { results, ended };
  }
  return { listen, send: async (query: string, variables = {}) => (await listen(query, variables).ended)[0] };
}

export const RUN_PROGRESS = 'subscription ($id: ID!) { runProgress(runId: $id) { status } }';
