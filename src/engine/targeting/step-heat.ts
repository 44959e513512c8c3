import type { Case, Period } from '../model/case.js';
import { totalDuty } from '../model/lists.js';
import { periodSides } from '../model/sides.js';
import { fitGlidingUtilities } from './gliding-utilities.js';
import { allocateHeat } from './heat-allocation.js';
import { matchMaker, type ShellRules } from './heat-match.js';
import { knownSum, negligibleDuty, realTemperature, shiftedPieces, type Piece } from './pieces.js';
import { withUsefulSoftParts } from './soft-streams.js';
import type { StepCurve, StepHeat, StepSegment } from './step-heat-result.js';
import { pairSteps } from './steps.js';

function segmentsOf(step: Piece[], start: number): StepSegment[] {
  let enthalpy = start;
  return step.toReversed().map(({ side, low, high, duty }) => ({
    stream: side.name,
    lowTemperature: realTemperature(side, low),
    highTemperature: realTemperature(side, high),
    lowEnthalpy: enthalpy,
    highEnthalpy: (enthalpy += duty),
  }));
}

/** The pairs lie side by side on one enthalpy axis, by rank. */
function stepCurves(streams: Piece[]): StepCurve[] {
  let start = 0;
  return pairSteps(streams, negligibleDuty(streams)).flatMap(({ hot, cold, cooling }, at) => {
    const curves: StepCurve[] = [
      { kind: 'hot', rank: at + 1, segments: segmentsOf(hot, start) },
      { kind: 'cold', rank: at + 1, segments: segmentsOf(cold, start + cooling) },
    ];
    start += cooling + totalDuty(cold);
    return curves.filter(({ segments }) => segments.length > 0);
  });
}

export function periodStepHeat(heatCase: Case, period: Period, rules: ShellRules): StepHeat {
  const pieces = shiftedPieces(periodSides(period, heatCase));
  const streams = withUsefulSoftParts(pieces.filter(({ side }) => !side.isUtility));
  const utilities = pieces.filter(({ side }) => side.isUtility && side.maxDuty > 0);
  const slices = fitGlidingUtilities(allocateHeat(streams, utilities), streams, utilities);
  const matches = slices.map(matchMaker(heatCase, utilities, rules));
  return {
    period: period.name,
    hotUtility: totalDuty(matches.filter(({ role }) => role === 'heater')),
    coldUtility: totalDuty(matches.filter(({ role }) => role === 'cooler')),
    counterCurrentArea: knownSum(matches.map((match) => match.counterCurrentArea)),
    area: knownSum(matches.map((match) => match.area)),
    curves: stepCurves(streams),
    matches,
  };
}

/** Steps 1 and 2 of the hybrid method for each period. Forbidden matches count only from step 3. */
export function stepHeat(heatCase: Case, rules: ShellRules): StepHeat[] {
  return heatCase.periods.map((period) => periodStepHeat(heatCase, period, rules));
}
