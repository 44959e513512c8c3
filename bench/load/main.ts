// npm run bench:load -- [--revisions 10000] [--clients 20] [--seconds 10] [--pause-ms 0] [--release FOLDER]
// Starts its own PostgreSQL and server on loopback, and measures a tenth of the revisions, all of them,
// and all of them while a run solves. FOLDER is a built checkout of a release, which gets the same data and load.
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { buildServer } from '../../scripts/build-steps.js';
import { type ScratchServer, withScratchServer } from '../../scripts/scratch-server.js';
import { Designer } from '../../test/support/designer.js';
import { measure, type Sample, summarise, type Target } from './measure.js';
import { ACROSS_CASES, RELEASED } from './queries.js';

/** Turns of each server in a comparison, so that a drift in the machine's speed meets both alike */
const TURNS = 4;

const option = (value: number) => ({ type: 'string', default: String(value) }) as const;
const { values } = parseArgs({
  options: {
    revisions: option(10_000),
    clients: option(20),
    seconds: option(10),
    'pause-ms': option(0),
    release: { type: 'string' },
  },
});
const revisions = Number(values.revisions);
const load = {
  clients: Number(values.clients),
  seconds: Number(values.seconds),
  pauseMs: Number(values['pause-ms']),
};
const release = values.release && resolve(values.release, 'dist/cli/main.js');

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
if (release && !existsSync(release)) {
  console.error(`${release} is missing. Run npm ci in that checkout.`);
  process.exit(1);
}

/** Seeds a server, and gives the way to grow its data and warm its compiler and caches. */
async function prepare({ url, databaseUrl }: ScratchServer) {
  const designer = await Designer.join(url);
  await seed(designer);
  return async (total: number): Promise<Target> => {
    console.error(`Storing ${total} revisions...`);
    const target = { designer, revisionIds: await growTo(databaseUrl, total) };
    await measure(target, RELEASED, load);
    return target;
  };
}

function print(rows: Record<string, Sample[]>) {
  const summaries = Object.entries(rows).map(([name, samples]) => [name, summarise(samples)] as const);
  console.table(Object.fromEntries(summaries));
  if (summaries.some(([, { errors }]) => errors)) process.exitCode = 1;
  return summaries.map(([, summary]) => summary);
}

function printRatios(title: string, [before, after]: Record<string, number>[]): void {
  const times = Object.keys(after).filter((key) => /^p\d/.test(key));
  console.log(
    `${title}: ${times.map((key) => `${key} × ${(after[key] / before[key]).toFixed(2)}`).join(', ')}`,
  );
}

async function measureBoth(target: Target) {
  const released = await measure(target, RELEASED, load);
  await measure(target, ACROSS_CASES, load);
  // One at a time, or a slow list would hide in the wait that all share.
  const lists = [];
  for (const [name, query] of Object.entries(ACROSS_CASES))
    lists.push(await measure(target, { [name]: query }, load));
  return { released: [released], lists };
}

async function whileSolving(target: Target): Promise<Sample> {
  const { designer } = target;
  const runId = await designer.startRun({ timeLimitSeconds: load.seconds + 120, threads: null });
  for (let run; !(run = await designer.run(runId)).progress && !run.finishedAt;) await sleep(100);
  const sample = await measure(target, RELEASED, load);
  if ((await designer.run(runId)).status !== 'RUNNING')
    throw new Error('The run did not last the measurement.');
  await designer.mutate('runCancel', { runId });
  await designer.finished(runId);
  return sample;
}

async function compare(ours: Target, server: ScratchServer): Promise<void> {
  const theirs = await (await prepare(server))(revisions);
  await measure(theirs, RELEASED, load);
  const samples: Sample[][] = [[], []];
  for (let turn = 0; turn < TURNS; turn++) {
    for (const side of turn % 2 ? [1, 0] : [0, 1])
      samples[side].push(await measure([theirs, ours][side], RELEASED, load));
  }
  printRatios('Against the release', print({ 'The release': samples[0], 'This checkout': samples[1] }));
}

await withScratchServer(async (server) => {
  const fillTo = await prepare(server);
  const small = await measureBoth(await fillTo(revisions / 10));
  const target = await fillTo(revisions);
  const full = await measureBoth(target);
  const solving = [await whileSolving(target)];

  console.log(`${availableParallelism()} × ${cpus()[0].model}, Node.js ${process.versions.node}`);
  console.log(
    `${load.clients} clients pausing ${load.pauseMs} ms on average; ${load.seconds} s a measurement; times in ms`,
  );
  const [few, many] = [`${revisions / 10} revisions`, `${revisions} revisions`];
  printRatios(
    'Ten times the data',
    print({ [few]: small.released, [many]: full.released, [`${revisions}, a run solving`]: solving }),
  );
  printRatios('Ten times the data', print({ [few]: small.lists, [many]: full.lists }));
  if (release) await withScratchServer((other) => compare(target, other), release);
});
