// npm run bench:load -- [--revisions 10000] [--clients 20] [--seconds 10] [--pause-ms 0]
// Starts its own PostgreSQL and server on loopback, and measures a tenth of the revisions, all of them,
// and all of them while a run solves.
import { availableParallelism, cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { buildServer } from '../../scripts/build-steps.js';
import { withScratchServer } from '../../scripts/scratch-server.js';
import { toGlobalId } from '../../src/server/graphql/global-id.js';
import { Designer } from '../../test/support/designer.js';
import { measure } from './measure.js';

const option = (value: number) => ({ type: 'string', default: String(value) }) as const;
const { values } = parseArgs({
  options: { revisions: option(10_000), clients: option(20), seconds: option(10), 'pause-ms': option(0) },
});
const revisions = Number(values.revisions);
const load = {
  clients: Number(values.clients),
  seconds: Number(values.seconds),
  pauseMs: Number(values['pause-ms']),
};

buildServer();
const { growTo, seed, SEEDED } = await import('./fill.js');
if (!(
  revisions > 0 &&
  revisions % (10 * SEEDED) === 0 &&
  load.clients >= 1 &&
  load.seconds > 0 &&
  load.pauseMs >= 0
)) {
  console.error(`--revisions takes a multiple of ${10 * SEEDED}; the other options take positive numbers.`);
  process.exit(1);
}

await withScratchServer(async ({ url, databaseUrl, db }) => {
  const designer = await Designer.join(url);
  await seed(db);
  async function fillTo(total: number) {
    console.error(`Storing ${total} revisions...`);
    await growTo(databaseUrl, total);
    const ids = (await db.revision.findMany({ select: { id: true } })).map(({ id }) =>
      toGlobalId('Revision', id),
    );
    // Warms the compiler and the caches.
    await measure(designer, ids, load);
    return ids;
  }

  const small = await measure(designer, await fillTo(revisions / 10), load);
  const ids = await fillTo(revisions);
  const full = await measure(designer, ids, load);

  const runId = await designer.startRun({ timeLimitSeconds: load.seconds + 120, threads: null });
  for (let run; !(run = await designer.run(runId)).progress && !run.finishedAt;) await sleep(100);
  const solving = await measure(designer, ids, load);
  if ((await designer.run(runId)).status !== 'RUNNING')
    throw new Error('The run did not last the measurement.');
  await designer.mutate('runCancel', { runId });

  console.log(`${availableParallelism()} × ${cpus()[0].model}, Node.js ${process.versions.node}`);
  console.log(
    `${load.clients} clients pausing ${load.pauseMs} ms on average; ${load.seconds} s a row; times in ms`,
  );
  console.table({
    [`${revisions / 10} revisions`]: small,
    [`${revisions} revisions`]: full,
    [`${revisions}, a run solving`]: solving,
  });
  console.log(`Ten times the revisions multiply the p95 by ${(full.p95 / small.p95).toFixed(2)}.`);
  if (small.errors + full.errors + solving.errors) process.exitCode = 1;
});
