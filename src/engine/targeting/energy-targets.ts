import type { Case, Period } from '../model/case.js';
import { totalDuty } from '../model/lists.js';
import { streamSides } from '../model/sides.js';
import { cascade } from './cascade.js';
import { isHot, negligibleDuty, shiftedPieces, tidyTemperature, type Piece } from './pieces.js';
import { withUsefulSoftParts } from './soft-streams.js';
import type { EnergyTarget } from './targets-result.js';

export function streamPieces(heatCase: Case, period: Period): Piece[] {
  return withUsefulSoftParts(shiftedPieces(streamSides(period, heatCase)));
}

export function energyTarget(heatCase: Case, period: Period): EnergyTarget {
  const pieces = streamPieces(heatCase, period);
  const { intervals, hotUtility, coldUtility, pinchBoundaries } = cascade(pieces);
  const recovered = totalDuty(pieces.filter(isHot)) - coldUtility;
  const temperatures = new Set(pinchBoundaries.map((boundary) => intervals.temperature(boundary)));
  return {
    period: period.name,
    hotUtility,
    coldUtility,
    heatRecovery: recovered > negligibleDuty(pieces) ? recovered : 0,
    pinches: [...temperatures].map((shifted) => ({
      hot: tidyTemperature(shifted + heatCase.minApproach / 2),
      cold: tidyTemperature(shifted - heatCase.minApproach / 2),
      shifted: tidyTemperature(shifted),
    })),
  };
}

/** The least utilities of each period, by the problem table. Forbidden matches do not count here. */
export function energyTargets(heatCase: Case): EnergyTarget[] {
  return heatCase.periods.map((period) => energyTarget(heatCase, period));
}
