import { sum } from '../model/lists.js';
import { kelvinPerDegree, type TemperatureUnit } from '../model/units.js';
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
import { isCold, isHot, SAME_TEMPERATURE, type Piece } from './pieces.js';
import { sliceCurves, type Span } from './slices.js';

/** A straight length of a composite curve. */
interface Segment extends Span {
  pieces: Piece[];
  /** The mean of 1/h by duty, in m² K/kW; NaN where a film coefficient lacks. */
  resistance: number;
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
    return {
      high: intervals.temperature(at),
      low: intervals.temperature(at + 1),
      duty,
      pieces: [],
      resistance: 0,
    };
  });
  for (const piece of pieces) {
    intervals.spread(piece, (at, duty) => {
      segments[at].pieces.push(piece);
      segments[at].resistance += duty / segments[at].duty / (piece.side.h ?? NaN);
    });
  }
  return segments.filter(({ duty }) => duty > 0);
}

/** Of pieces that are in heat balance; null where the curves touch, so that no area is enough. */
export function enthalpyIntervals(pieces: Piece[], minApproach: number, negligible: number) {
  const [hots, colds] = [segmentsOf(pieces.filter(isHot)), segmentsOf(pieces.filter(isCold))];
  const shift = minApproach / 2;
  const intervals = sliceCurves(hots, colds, { overhang: 0, negligible }).flatMap(
    ({ hot, cold, duty }): EnthalpyInterval[] => {
      if (!hot || !cold) return [];
      const terminals = {
        ...{ hotIn: hot.high + shift, hotOut: hot.low + shift },
        ...{ coldIn: cold.low - shift, coldOut: cold.high - shift },
      };
      return [{ terminals, duty, hot, cold }];
    },
  );
  const touching = intervals.some(({ terminals }) => approachOf(terminals) <= 1e3 * SAME_TEMPERATURE);
  return touching ? null : intervals;
}

/** The Bath formula: Σ over intervals of (Σ q/h) / (LMTD · FT). Null where a film coefficient lacks. */
export function areaTarget(
  intervals: EnthalpyInterval[],
  { configuration, xp }: ShellRules,
  unit: TemperatureUnit,
) {
  const area = sum(
    intervals.map(({ terminals, duty, hot, cold }) => {
      const ft = configuredFt(terminals, configuration, requiredShells(terminals, xp));
      return (duty * (hot.resistance + cold.resistance)) / (lmtd(terminals) * kelvinPerDegree(unit) * ft);
    }),
  );
  return Number.isNaN(area) ? null : area;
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
  const byStream = new Map<Piece, number>();
  let inSeries = 0;
  for (const { terminals, hot, cold } of intervals) {
    const shells = fractionalShells(terminals, xp);
    inSeries += shells;
    for (const piece of [...hot.pieces, ...cold.pieces])
      byStream.set(piece, (byStream.get(piece) ?? 0) + shells);
  }
  const total = sum([...byStream.values()].map((shells) => Math.max(shells, 1))) - Math.max(inSeries, 1);
  return Math.ceil(total - 1e-9);
}
