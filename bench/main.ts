// npm run bench -- [FOLDER] [--seeds 3] [--threads 2] [--only REGEXP] [--seconds N] [--method hybrid] [--output FOLDER]
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { z } from 'zod';
import { buildServer } from '../scripts/build-steps.js';
import { METHODS, parseSettings } from '../src/engine/model/settings.js';
import { packagePath } from '../src/server/platform/package-path.js';
import { costReport, costOf, type Measured } from './cost-report.js';
import { ownRows, rowsOf, type Row } from './rows.js';
import { sizingReport } from './sizing-report.js';

const optionsShape = z.object({
  seeds: z.coerce.number().int().min(1).default(3),
  threads: z.coerce.number().int().min(1).default(2),
  only: z.string().default(''),
  seconds: z.coerce.number().positive().optional(),
  method: z.enum(METHODS).default('simultaneous'),
  output: z.string().optional(),
});
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: Object.fromEntries(
    Object.keys(optionsShape.shape).map((name) => [name, { type: 'string' as const }]),
  ),
});
const { seeds, threads, only, seconds, method, output } = optionsShape.parse(values);

/** In a process of its own, so that its peak memory is its own. */
function measure({ name, heatCase, configuration, maxShells, ...row }: Row, seed: number): Measured {
  const settings = parseSettings({
    method,
    configuration,
    maxShells,
    seed,
    timeLimitSeconds: seconds ?? row.seconds,
  });
  const printed = execFileSync(process.execPath, [packagePath('bench/one-run.js')], {
    input: JSON.stringify({ heatCase, settings, threads }),
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const run = JSON.parse(printed) as Measured;
  console.error(`${name} ${configuration}, seed ${seed}: ${costOf(run).toFixed(0)}, work ${run.work}`);
  if (output)
    writeFileSync(join(output, `${name}_${configuration}_${seed}.json`), JSON.stringify(run.network));
  return run;
}

buildServer();
if (output) mkdirSync(output, { recursive: true });
const rows = (positionals.length ? rowsOf(positionals[0]) : ownRows()).filter(({ name }) =>
  new RegExp(only).test(name),
);
const results = rows.map((row) => ({
  row,
  runs: Array.from({ length: seeds }, (_, at) => measure(row, at + 1)),
}));
console.log(`${availableParallelism()} × ${cpus()[0].model}, Node.js ${process.versions.node}\n`);
console.log(costReport(`The ${method} method on ${threads} threads: medians of ${seeds} seeds`, results));
if (!positionals.length) console.log(`\n${await sizingReport()}`);
