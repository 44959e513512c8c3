import { table } from '../src/cli/reports/table.js';
import type { SynthesisResult } from '../src/engine/synthesis/result.js';
import { median } from './median.js';
import type { Row } from './rows.js';

export interface Measured extends Pick<
  SynthesisResult,
  'network' | 'history' | 'work' | 'structuresSized' | 'elapsedSeconds'
> {
  peakMegabytes: number;
}

interface Result {
  row: Row;
  runs: Measured[];
}

export const costOf = ({ network }: Measured): number => network?.totalAnnualCost ?? Infinity;

const medianCost = ({ runs }: Result) => median(runs.map(costOf));

function secondsToReach({ runs }: Result, goal: number | undefined): number | string | undefined {
  if (goal === undefined) return undefined;
  const seconds = median(
    runs.map(({ history }) => history.find(({ cost }) => cost <= goal)?.elapsedSeconds ?? Infinity),
  );
  return seconds === Infinity ? 'never' : seconds;
}

function gapToPublished(result: Result): number | undefined {
  const { published } = result.row;
  return published && 100 * (medianCost(result) / published - 1);
}

export function costReport(title: string, results: Result[]): string {
  return table(title, results, [
    ['Case', ({ row }) => row.name],
    ['Type', ({ row }) => row.configuration],
    ['Took\ns', ({ runs }) => median(runs.map((run) => run.elapsedSeconds)), { decimals: 1 }],
    ['Cost', medianCost],
    ['Worst', ({ runs }) => Math.max(...runs.map(costOf))],
    ['Goal', ({ row }) => row.mustReach],
    ['Reached\ns', (result) => secondsToReach(result, result.row.mustReach), { decimals: 1 }],
    ['Published', ({ row }) => row.published],
    ['Gap\n%', gapToPublished, { decimals: 2 }],
    ['Reached\ns', (result) => secondsToReach(result, result.row.published), { decimals: 1 }],
    ['Sized\n1/s', ({ runs }) => median(runs.map((run) => run.structuresSized / run.elapsedSeconds))],
    ['Peak\nMB', ({ runs }) => Math.max(...runs.map((run) => run.peakMegabytes))],
  ]);
}
