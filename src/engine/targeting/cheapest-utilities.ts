import type { Term } from '../highs.js';
import type { Case, Period } from '../model/case.js';
import type { Fault } from '../model/fault.js';
import { totalDuty } from '../model/lists.js';
import { forbiddenTest, periodShares, streamSides, utilitySides } from '../model/sides.js';
import { Intervals } from './intervals.js';
import { matchClasses, openClasses, type MatchClasses } from './match-classes.js';
import { knownSum, shiftedPieces, type Piece } from './pieces.js';
import { describeShortfalls } from './shortfalls.js';
import type { UtilityTarget } from './targets-result.js';
import { transshipment, type Transshipment, type Unserved } from './transshipment.js';

/** HiGHS's tolerances are absolute, so a period's streams are scaled to this total duty. */
const SCALED_DUTY = 1e4;
const SOLVER_TOLERANCE = 1e-7;

/** Pairs of classes times intervals. A larger LP takes seconds for each period. */
const LARGEST_MODEL = 40_000;

/** The finest classes that keep the LP small. Coarser ones only relax it. */
function chooseClasses(heatCase: Case, pieces: Piece[], intervals: Intervals) {
  const fits = ({ hot, cold }: MatchClasses) => hot.length * cold.length * intervals.count <= LARGEST_MODEL;
  const exact = matchClasses(pieces, forbiddenTest(heatCase));
  if (fits(exact)) return { classes: exact, honoursForbiddenMatches: true };
  const unforbidden = matchClasses(pieces, () => false);
  return {
    classes: fits(unforbidden) ? unforbidden : openClasses(pieces),
    honoursForbiddenMatches: heatCase.forbiddenMatches.length === 0,
  };
}

/** Loads at the least cost, or null where the utilities cannot serve. */
function solveCheapest({ model, loads }: Transshipment): Float64Array | null {
  const priceOf = ({ side }: Piece) => side.cost ?? 1;
  const dearest = Math.max(...[...loads.keys()].map(priceOf)) || 1;
  const bill = [...loads].map(([utility, load]): Term => [load, (1e3 * priceOf(utility)) / dearest]);
  for (const [load, cost] of bill) model.change(load, { cost });
  const cheapest = model.solve();
  if (!cheapest.values || bill.every(([, cost]) => cost > 0)) return cheapest.values;

  // A free utility could take any load: of the cheapest answers, choose the one that uses least.
  model.atMost(bill, cheapest.objective);
  for (const [load] of bill) model.change(load, { cost: 1 });
  return model.solve().values ?? cheapest.values;
}

/** Finds the least heat that must go unserved, and lets the model leave that much. */
function allowShortfall({ model, loads, unserved }: Transshipment, intervals: Intervals): Unserved[] {
  for (const load of loads.values()) model.change(load, { cost: 0 });
  for (const { variable, streams, interval, duty } of unserved) {
    // The tilt puts it at the mildest temperatures, where a further utility would be cheapest.
    const tilt = (streams[0].side.kind === 'hot' ? interval : -interval) / intervals.count;
    model.change(variable, { upper: duty, cost: 1 + 0.01 * tilt });
  }
  const { values } = model.solve();
  if (!values) throw new Error('HiGHS found no solution of a utility LP that always has one.');
  for (const { variable } of unserved)
    model.change(variable, { upper: Math.max(values[variable], 0), cost: 0 });
  return unserved
    .map((entry) => ({ ...entry, duty: values[entry.variable] }))
    .filter(({ duty }) => duty > SOLVER_TOLERANCE / 100);
}

/**
 * The cheapest use of a period's utilities. Every valid network is a solution of the LP behind it,
 * so its cost is a lower bound, and a shortfall proves that no network exists.
 */
export function utilityTarget(heatCase: Case, period: Period): UtilityTarget {
  const streams = streamSides(period, heatCase.temperatureUnit);
  const sides = [...streams, ...utilitySides(period)];
  const shifted = shiftedPieces(sides, heatCase.minApproach);
  // A power of two scales without rounding.
  const scale = 2 ** Math.round(Math.log2((totalDuty(streams) || 1) / SCALED_DUTY));
  const pieces = shifted.map((piece) => ({ ...piece, duty: piece.duty / scale }));
  const intervals = new Intervals(pieces);
  const { classes, honoursForbiddenMatches } = chooseClasses(heatCase, pieces, intervals);
  const problem = transshipment(intervals, classes);

  const served = solveCheapest(problem);
  const unserved = served ? [] : allowShortfall(problem, intervals);
  const values = served ?? solveCheapest(problem);
  if (!values) throw new Error(`HiGHS found no use of the utilities in period "${period.name}".`);

  const scaledDuties = new Map([...problem.loads].map(([{ side }, load]) => [side.name, values[load]]));
  const loads = period.utilities.map(({ name, kind, cost }) => {
    const scaled = scaledDuties.get(name) ?? 0;
    const duty = scaled > SOLVER_TOLERANCE / 100 ? scaled * scale : 0;
    return { name, kind, duty, cost: cost === undefined ? null : cost * duty };
  });
  const lacking = unserved.map((entry) => ({ ...entry, duty: entry.duty * scale }));
  const shortfalls = describeShortfalls(heatCase, period, intervals, lacking);
  const cost = shortfalls.length ? null : knownSum(loads.map((load) => load.cost));
  return { period: period.name, loads, cost, shortfalls, honoursForbiddenMatches };
}

/** One figure for each period, weighted by duration; null where any is. */
export function weightedSum(heatCase: Case, figures: (number | null)[]): number | null {
  const shares = periodShares(heatCase);
  return knownSum(figures.map((figure, at) => (figure === null ? null : figure * shares[at])));
}

export function shortfallFaults(targets: (UtilityTarget | null)[]): Fault[] {
  return targets.flatMap((target, at) =>
    (target?.shortfalls ?? []).map(({ message }): Fault => {
      return { code: 'INFEASIBLE', message, path: ['periods', at, 'utilities'] };
    }),
  );
}
