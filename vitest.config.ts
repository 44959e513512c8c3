import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { SHORT_LIVED_FLAGS } from './src/compute/short-lived.js';
import { compiledSource } from './test/support/compiled-source.js';

/** What `npm run test:quick` leaves out: browsers, processes, faults, long searches and fuzzing */
const SLOW = [
  'test/{cli,compute,web/browser}/**',
  'test/server/{backup,http,worker,platform/database}/**',
  '**/{any-case,simultaneous,synthesis,geometry,bad-files,round-trip,import-direction}.test.ts',
  '**/{service,contract,docs,concurrency,permissions,lists,dashboards,mail,webhooks,nothing-left}.test.ts',
];

export default defineConfig(({ mode }) => ({
  plugins: [compiledSource()],
  // One copy of graphql: its ESM and CommonJS builds reject each other's schemas.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: mode === 'quick' ? SLOW : [],
    globalSetup: 'test/support/global-setup.ts',
    server: { deps: { external: [/\/dist\//] } },
    // The files of one process share what it has loaded, so a test must undo its spies.
    isolate: false,
    // Fewer garbage collections, and no helper threads for them on cores that are busy already
    execArgv: [
      ...SHORT_LIVED_FLAGS,
      '--min-semi-space-size=64',
      '--max-semi-space-size=64',
      '--single-threaded-gc',
    ],
    // No test leaves this machine, and every process would begin by reading these certificates.
    env: { NODE_EXTRA_CA_CERTS: '' },
    // Tests often wait, so there is a process more than there are cores. Too many would exhaust PostgreSQL's connections.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    // These only end a test that hangs. A busy machine can be ten times slower than a quiet one.
    testTimeout: 400_000,
    hookTimeout: 400_000,
  },
}));
