import type { Settings } from '../../model/settings.js';
import { costScale, totalCost, type Design } from '../../sizing/structure/design.js';
import type { MethodOutcome, Progress } from '../result.js';
import type { Execute } from '../solver.js';
import { Archive } from './archive.js';
import { NOTICEABLE } from './chain.js';
import { Population } from './population.js';
import { SubnetworkPool } from './recombine.js';

/** Records kept in case the audit refuses the best */
const KEPT_RECORDS = 8;

/** The search has converged after this many rounds without a gain, or as many as the last gain took if that is more. */
const PATIENCE = 12;

/** A smaller gain, as a share of the cost, does not prolong the search. */
const WORTHWHILE = 2e-4;

const ROUNDS_BETWEEN_RECOMBINATIONS = 4;

async function recombined(
  pool: SubnetworkPool,
  best: Design,
  settings: Settings,
  execute: Execute,
): Promise<Design | null> {
  const subnetworks = pool.beside(best);
  const columns = subnetworks.map(({ streams, cost, units, limitShares }) => ({
    streams,
    cost,
    units: units.length,
    limitShares,
  }));
  const result = await execute('recombine', {
    columns,
    start: best.map((_, at) => at),
    maxUnits: settings.maxExchangers,
  });
  return result && result.chosen.map((at) => subnetworks[at]);
}

/**
 * Runs the chains round by round. A round's result depends on the rounds before it and on nothing else,
 * and one that is cut short is thrown away, so the number of finished rounds replays the run.
 */
export async function simultaneous(
  settings: Settings,
  execute: Execute,
  report: (progress: Omit<Progress, 'elapsedSeconds'>) => void,
): Promise<MethodOutcome> {
  const { starts, record } = await execute('begin');
  const population = new Population(settings, starts);
  const archive = new Archive();
  const pool = new SubnetworkPool();
  let records = record ? [record] : [];
  const bestCost = () => (records.length ? totalCost(records[0]) : Infinity);
  const scale = () => costScale(records[0] ?? []);
  const open = settings.timeLimitSeconds === undefined && settings.work === undefined;
  let [work, structuresSized, stopped] = [0, 0, false];
  let lastGain = { work, cost: bestCost() };

  while (work < (settings.work ?? Infinity)) {
    report({ phase: 'Searching', bestCost: records.length ? bestCost() : null, work });
    if (open && work - lastGain.work >= Math.max(PATIENCE, lastGain.work)) break;
    const recombining = records.length > 0 && (work + 1) % ROUNDS_BETWEEN_RECOMBINATIONS === 0;
    const [mixed, ...legs] = await Promise.all([
      recombining ? recombined(pool, records[0], settings, execute) : undefined,
      ...population.legs(work, bestCost() - NOTICEABLE * scale()).map((leg) => execute('leg', leg)),
    ]);
    const results = legs.filter((leg) => leg !== null);
    stopped = mixed === null || results.length < legs.length;
    if (stopped) break;

    population.advance(work++, results);
    if (mixed) population.adopt(mixed);
    for (const { finds, subnetworks, record: found, structures } of results) {
      for (const design of finds) archive.offer(design);
      for (const subnetwork of subnetworks) pool.offer(subnetwork);
      if (found && totalCost(found) < bestCost()) records = [found, ...records.slice(0, KEPT_RECORDS)];
      structuresSized += structures;
    }
    if (bestCost() < lastGain.cost - WORTHWHILE * scale()) lastGain = { work, cost: bestCost() };
  }
  const fallbacks = record ? [...records, record] : records;
  const finished = await execute('finish', {
    records: fallbacks,
    finds: archive.designs,
    leader: population.leader,
  });
  return {
    ...finished,
    hybrid: null,
    work,
    structuresSized,
    ended: stopped ? 'stopped' : open ? 'converged' : 'workLimit',
  };
}
