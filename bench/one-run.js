// One run of the compiled library, from standard input to standard output.
import process from 'node:process';
import { json } from 'node:stream/consumers';
import { synthesize } from '../dist/index.js';

const { heatCase, settings, threads } = await json(process.stdin);
const { network, history, work, structuresSized, elapsedSeconds } = await synthesize(heatCase, settings, {
  threads,
});
const peakMegabytes = process.resourceUsage().maxRSS / 1024;
process.stdout.write(
  JSON.stringify({ network, history, work, structuresSized, elapsedSeconds, peakMegabytes }),
);
