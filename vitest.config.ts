import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // One copy of graphql: its ESM and CommonJS builds reject each other's schemas.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/global-setup.ts',
    // Tests often wait for PostgreSQL, so no core is kept free. More would exhaust its connections.
    maxWorkers: Math.min(availableParallelism(), 8),
    // These only end a test that hangs. A busy machine can be ten times slower than a quiet one.
    testTimeout: 400_000,
    hookTimeout: 400_000,
  },
});
