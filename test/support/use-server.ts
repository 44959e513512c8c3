import { afterAll, beforeAll } from 'vitest';
import { startTestServer, type TestServer } from './server.js';

/** A server for the tests of one file; it is filled in before the first of them. No worker by default. */
export function useServer(options: Parameters<typeof startTestServer>[0] = {}): TestServer {
  const server = {} as TestServer;
  beforeAll(async () => void Object.assign(server, await startTestServer({ worker: false, ...options })));
  afterAll(() => server.close());
  return server;
}
