import type { Case, Period } from '../model/case.js';
import { cascade } from './cascade.js';
import { energyTarget, streamPieces } from './energy-targets.js';
import { Intervals } from './intervals.js';
import { isCold, isHot, tidyTemperature, unshifted, type Piece } from './pieces.js';
import type { CompositeCurves, CurvePoint, EnergyTarget } from './targets-result.js';

/** One point for each boundary from the coldest up, less those that repeat the one before. */
function curve(intervals: Intervals, enthalpies: Float64Array): CurvePoint[] {
  if (intervals.count === 0) return [];
  return Array.from(enthalpies, (enthalpy, boundary) => {
    return { enthalpy, temperature: tidyTemperature(intervals.temperature(boundary)) };
  })
    .reverse()
    .filter(({ enthalpy, temperature }, at, points) => {
      return at === 0 || enthalpy !== points[at - 1].enthalpy || temperature !== points[at - 1].temperature;
    });
}

function composite(shifted: Piece[], start: number): CurvePoint[] {
  const pieces = unshifted(shifted);
  const intervals = new Intervals(pieces);
  const duties = intervals.duties(pieces);
  const enthalpies = new Float64Array(intervals.count + 1).fill(start);
  for (let at = intervals.count - 1; at >= 0; at--) enthalpies[at] = enthalpies[at + 1] + duties[at];
  return curve(intervals, enthalpies);
}

export function periodCurves(heatCase: Case, period: Period): CompositeCurves {
  const pieces = streamPieces(heatCase, period);
  const { intervals, flows, coldUtility } = cascade(pieces);
  return {
    period: period.name,
    hot: composite(pieces.filter(isHot), 0),
    cold: composite(pieces.filter(isCold), coldUtility),
    grand: curve(intervals, flows),
  };
}

/** All that a plot of a period's curves shows. */
export function targetWithCurves(heatCase: Case, period: Period): EnergyTarget & { curves: CompositeCurves } {
  return { ...energyTarget(heatCase, period), curves: periodCurves(heatCase, period) };
}
