import { createClient as createSocket } from 'graphql-ws';
import { Client, fetchExchange, subscriptionExchange } from 'urql';
import { GRAPHQL_PATH, socketUrl } from './endpoint.js';
import { refreshSoon } from './refresh.js';

const LONGEST_WAIT_MS = 10_000;

const socket = createSocket({
  url: socketUrl,
  retryAttempts: Infinity,
  shouldRetry: () => true,
  retryWait: (retries) =>
    new Promise((resolve) => setTimeout(resolve, Math.min(500 * 2 ** retries, LONGEST_WAIT_MS))),
  // Whatever happened while there was no connection sent no event.
  on: { connected: refreshSoon },
});

/** The session is an HttpOnly cookie, which the browser adds to requests and to the socket by itself. */
export const client = new Client({
  url: GRAPHQL_PATH,
  // The server's CSRF prevention refuses a plain GET.
  preferGetMethod: false,
  exchanges: [
    fetchExchange,
    subscriptionExchange({
      forwardSubscription: ({ query = '', variables, operationName }) => ({
        subscribe: (sink) => ({ unsubscribe: socket.subscribe({ query, variables, operationName }, sink) }),
      }),
    }),
  ],
});
