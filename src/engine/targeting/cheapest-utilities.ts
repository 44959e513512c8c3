import type { SolveOptions, Term } from '../highs.js';
import type { Case, Period } from '../model/case.js';
import type { Fault } from '../model/fault.js';
import { sumOf, totalDuty } from '../model/lists.js';
import { forbiddenTest, type PairTest } from '../model/matches.js';
import { periodShares, periodSides } from '../model/sides.js';
import { statedSum } from '../thermal/emissions.js';
import { Intervals } from './intervals.js';
import { matchClasses, openClasses, type MatchClasses } from './match-classes.js';
import { knownSum, shiftedPieces, type Piece } from './pieces.js';
import { describeShortfalls } from './shortfalls.js';
import type { UtilityTarget } from './targets-result.js';
import { transshipment, type Transshipment, type Unserved } from './transshipment.js';

/** HiGHS's tolerances are absolute, so a period's streams are scaled to a total duty in this range. */
const SCALED_DUTY = { least: 1e4, most: 1e7 };
const SOLVER_TOLERANCE = 1e-7;

/** Pairs of classes that may match, times intervals. A larger LP takes seconds for each period. */
const LARGEST_MODEL = 40_000;

/** kW for one unit of the LP: so few that the smallest stream has a whole unit, where the range allows. */
function scaleOf(streams: Piece[]): number {
  const total = totalDuty(streams) || 1;
  const smallest = streams.reduce((least, { duty }) => Math.min(least, duty), total);
  const scale = Math.max(Math.min(total / SCALED_DUTY.least, smallest), total / SCALED_DUTY.most);
  // A power of two scales without rounding.
  return 2 ** Math.round(Math.log2(scale));
}

/** The finest classes that keep the LP small. Coarser ones only relax it. */
function chooseClasses(pieces: Piece[], intervals: Intervals, forbidden: PairTest) {
  const fits = ({ hot, cold, mayMatch }: MatchClasses) =>
    sumOf(hot, ([one]) => cold.filter(([other]) => mayMatch(one, other)).length) * intervals.count <=
    LARGEST_MODEL;
  const exact = matchClasses(pieces, forbidden);
  if (fits(exact)) return { classes: exact, honoursForbiddenMatches: true };
  const unforbidden = matchClasses(pieces, () => false);
  const forbidsAny = exact.hot.some(([hot]) =>
    exact.cold.some(([cold]) => forbidden(hot.side.name, cold.side.name)),
  );
  return {
    classes: fits(unforbidden) ? unforbidden : openClasses(pieces),
    honoursForbiddenMatches: !forbidsAny,
  };
}

/** Loads at the least cost, or null where the utilities cannot serve. */
function solveCheapest({ model, loads }: Transshipment, options?: SolveOptions): Float64Array | null {
  const priceOf = ({ side }: Piece) => side.cost ?? 1;
  const dearest = Math.max(...[...loads.keys()].map((utility) => Math.abs(priceOf(utility)))) || 1;
  const bill = [...loads].map(([utility, load]): Term => [load, (1e3 * priceOf(utility)) / dearest]);
  for (const [load, cost] of bill) model.change(load, { cost });
  const cheapest = model.solve(options);
  if (!cheapest.values || bill.every(([, cost]) => cost > 0)) return cheapest.values;

  // A free utility could take any load, and a credit can cancel a price: of the cheapest answers, choose the one that uses least.
  model.atMost(bill, cheapest.objective);
  for (const [load] of bill) model.change(load, { cost: 1 });
  return model.solve(options).values ?? cheapest.values;
}

/** Finds the least heat that must go unserved, and lets the model leave that much. */
function allowShortfall({ model, loads, unserved }: Transshipment, intervals: Intervals) {
  for (const load of loads.values()) model.change(load, { cost: 0 });
  for (const { variable, streams, interval, duty } of unserved) {
    // The tilt puts it at the mildest temperatures, where a further utility would be cheapest.
    const tilt = (streams[0].side.kind === 'hot' ? interval : -interval) / intervals.count;
    model.change(variable, { upper: duty, cost: 1 + 0.01 * tilt });
  }
  // Presolve can take a stream of a billionth of the whole for a contradiction.
  const values = model.solve().values ?? model.solve({ highsOptions: { presolve: 'off' } }).values;
  if (!values) throw new Error('HiGHS found no solution of a utility LP that always has one.');
  for (const { variable } of unserved)
    model.change(variable, { upper: Math.max(values[variable], 0), cost: 0 });
  const lacking: Unserved[] = unserved
    .map((entry) => ({ ...entry, duty: values[entry.variable] }))
    .filter(({ duty }) => duty > SOLVER_TOLERANCE);
  return { lacking, values };
}

function solveLoads(problem: Transshipment, intervals: Intervals) {
  const served = solveCheapest(problem);
  if (served) return { lacking: [], values: served };
  const { lacking, values } = allowShortfall(problem, intervals);
  return { lacking, values: solveCheapest(problem, { highsOptions: { presolve: 'off' } }) ?? values };
}

/**
 * The cheapest use of a period's utilities. Every valid network is a solution of the LP behind it,
 * so its cost is a lower bound, and a shortfall proves that no network exists.
 */
export function utilityTarget(
  heatCase: Case,
  period: Period,
  forbidden: PairTest = forbiddenTest(heatCase),
): UtilityTarget {
  const shifted = shiftedPieces(periodSides(period, heatCase));
  const streams = shifted.filter(({ side }) => !side.isUtility);
  const scale = scaleOf(streams);
  // Where the classes let two utilities meet, only this cap keeps a credit from growing without end.
  const demand = (kind: string) => totalDuty(streams.filter(({ side }) => side.kind !== kind));
  const pieces = shifted.map(({ side, ...piece }) => {
    const duty = side.isUtility ? Math.min(side.maxDuty, demand(side.kind) * (1 + 1e-9)) : piece.duty;
    return { ...piece, side, duty: duty / scale };
  });
  const intervals = new Intervals(pieces);
  const { classes, honoursForbiddenMatches } = chooseClasses(pieces, intervals, forbidden);
  const problem = transshipment(intervals, classes);
  const { lacking, values } = solveLoads(problem, intervals);

  const solved = new Map(
    [...problem.loads].map(([{ side }, load]) => [side.name, { side, scaled: values[load] }]),
  );
  const loads = period.utilities.map(({ name, kind, emissions }) => {
    const { side, scaled = 0 } = solved.get(name) ?? {};
    const duty = scaled > SOLVER_TOLERANCE / 100 ? scaled * scale : 0;
    const times = (factor: number | undefined) => (factor === undefined ? null : factor * duty + 0);
    return { name, kind, duty, cost: times(side?.cost), emissions: times(emissions) };
  });
  const unserved = lacking.map((entry) => ({ ...entry, duty: entry.duty * scale }));
  const shortfalls = describeShortfalls(heatCase, period, intervals, unserved, loads);
  const cost = shortfalls.length ? null : knownSum(loads.map((load) => load.cost));
  const emissions = shortfalls.length ? null : statedSum(loads.map((load) => load.emissions));
  return { period: period.name, loads, cost, emissions, shortfalls, honoursForbiddenMatches };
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
