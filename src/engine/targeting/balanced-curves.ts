import type { Case } from '../model/case.js';
import { groupBy, sum, sumOf, totalDuty } from '../model/lists.js';
import { matchTerms, type MatchTerms } from '../model/matches.js';
import { kelvinPerDegree } from '../model/units.js';
import { configuredFt } from '../thermal/area.js';
import { lmtd, logMean } from '../thermal/lmtd.js';
import { requiredShells } from '../thermal/shells.js';
import {
  approachOf,
  coldChange,
  hasIsothermalSide,
  hotChange,
  type Terminals,
} from '../thermal/terminals.js';
import type { ShellRules } from './heat-match.js';
import { Intervals } from './intervals.js';
import { isCold, isHot, SAME_TEMPERATURE, unshifted, type Piece, type StraightSide } from './pieces.js';
import { sliceCurves, type Span } from './slices.js';

/** A straight length of a composite curve, with the kW that each side has in the whole of it. */
interface Segment extends Span {
  members: { side: StraightSide; duty: number }[];
}

/** A vertical slice between the composite curves of streams and utilities together. */
export interface EnthalpyInterval {
  terminals: Terminals;
  duty: number;
  hot: Segment;
  cold: Segment;
}

function segmentsOf(pieces: Piece[]): Segment[] {
  const intervals = new Intervals(pieces);
  const segments = Array.from(intervals.duties(pieces), (duty, at): Segment => {
    return { high: intervals.temperature(at), low: intervals.temperature(at + 1), duty, members: [] };
  });
  for (const piece of pieces) {
    intervals.spread(piece, (at, duty) => segments[at].members.push({ side: piece.side, duty }));
  }
  return segments.filter(({ duty }) => duty > 0);
}

/** Of pieces that are in heat balance; null where the curves touch, so that no area is enough. */
export function enthalpyIntervals(shifted: Piece[], negligible: number) {
  const pieces = unshifted(shifted);
  const [hots, colds] = [segmentsOf(pieces.filter(isHot)), segmentsOf(pieces.filter(isCold))];
  const intervals = sliceCurves(hots, colds, { overhang: 0, negligible }).flatMap(
    ({ hot, cold, duty }): EnthalpyInterval[] => {
      if (!hot || !cold) return [];
      const terminals = { hotIn: hot.high, hotOut: hot.low, coldIn: cold.low, coldOut: cold.high };
      return [{ terminals, duty, hot, cold }];
    },
  );
  const touching = intervals.some(({ terminals }) => approachOf(terminals) <= 1e3 * SAME_TEMPERATURE);
  return touching ? null : intervals;
}

/** For each pair of a slice's sides, its share of the duty times its 1/U, in m² K/kW, and its terms. */
function pairMaker(
  heatCase: Case,
): (interval: EnthalpyInterval) => { resistance: number; terms: MatchTerms }[] {
  const termsOf = matchTerms(heatCase);
  const described = new Set(
    heatCase.matches?.flatMap(({ hot, cold, overallCoefficient }) => (overallCoefficient ? [hot, cold] : [])),
  );
  // Sides that differ only in their film coefficients are taken together, as there may be hundreds.
  const classOf = ({ side: { name } }: Segment['members'][number]) =>
    described.has(name) ? name : termsOf(name, name).costFactor;
  const classesOf = ({ members }: Segment) =>
    [...groupBy(members, classOf).values()].map((alike) => ({
      name: alike[0].side.name,
      share: totalDuty(alike) / totalDuty(members),
      resistance: sumOf(alike, ({ side, duty }) => duty * side.resistance) / totalDuty(alike),
    }));
  return (interval) => {
    const colds = classesOf(interval.cold);
    return classesOf(interval.hot).flatMap((hot) =>
      colds.map((cold) => {
        const terms = termsOf(hot.name, cold.name);
        const own = terms.overallCoefficient
          ? 1 / terms.overallCoefficient
          : hot.resistance + cold.resistance;
        return { resistance: hot.share * cold.share * own, terms };
      }),
    );
  };
}

/**
 * The Bath formula: Σ over intervals of (Σ q/U) / (LMTD · FT), where every hot side meets every cold one.
 * `costFactor` is the mean by area. Null where a film coefficient lacks.
 */
export function areaTarget(heatCase: Case, intervals: EnthalpyInterval[], { configuration, xp }: ShellRules) {
  const pairsOf = pairMaker(heatCase);
  let [counterCurrentArea, area, factored] = [0, 0, 0];
  for (const interval of intervals) {
    const { terminals, duty } = interval;
    const ft = configuredFt(terminals, configuration, requiredShells(terminals, xp));
    for (const { resistance, terms } of pairsOf(interval)) {
      const own = (duty * resistance) / (lmtd(terminals) * kelvinPerDegree(heatCase.temperatureUnit));
      counterCurrentArea += own;
      area += own / ft;
      factored += (terms.costFactor * own) / ft;
    }
  }
  return Number.isNaN(area) ? null : { counterCurrentArea, area, costFactor: factored / area || 1 };
}

/** ln((1 − RP) / (1 − P)) / ln W before it is rounded up, in a form that is smooth at R = 1. */
function fractionalShells(terminals: Terminals, xp: number): number {
  if (hasIsothermalSide(terminals)) return 0;
  const [hot, cold] = [hotChange(terminals), coldChange(terminals)];
  const reach = (hot + cold + Math.hypot(hot, cold)) / (2 * xp);
  return logMean(reach - hot, reach - cold) / lmtd(terminals);
}

/**
 * 1-2 shells for one region between pinches: Σ N_k (S_k − 1) over intervals with N_k fractional shells
 * and S_k streams, summed stream by stream so that each counts for one shell at least.
 */
export function shellTarget(intervals: EnthalpyInterval[], xp: number): number {
  const byStream = new Map<string, number>();
  let inSeries = 0;
  for (const { terminals, hot, cold } of intervals) {
    const shells = fractionalShells(terminals, xp);
    inSeries += shells;
    for (const name of new Set([...hot.members, ...cold.members].map(({ side }) => side.name)))
      byStream.set(name, (byStream.get(name) ?? 0) + shells);
  }
  const total = sum([...byStream.values()].map((shells) => Math.max(shells, 1))) - Math.max(inSeries, 1);
  return Math.ceil(total - 1e-9);
}
