import type { Case, Period } from '../model/case.js';
import { totalDuty } from '../model/lists.js';
import { streamSides, utilitySides } from '../model/sides.js';
import { fitGlidingUtilities } from './gliding-utilities.js';
import { allocateHeat } from './heat-allocation.js';
import { matchMaker, type ShellRules } from './heat-match.js';
import { knownSum, negligibleDuty, realTemperature, shiftedPieces, type Piece } from './pieces.js';
import type { StepCurve, StepHeat, StepSegment } from './step-heat-result.js';
import { pairSteps } from './steps.js';

function segmentsOf(step: Piece[], start: number, minApproach: number): StepSegment[] {
  let enthalpy = start;
  return step.toReversed().map(({ side, low, high, duty }) => ({
    stream: side.name,
    lowTemperature: realTemperature(side, low, minApproach),
    highTemperature: realTemperature(side, high, minApproach),
    lowEnthalpy: enthalpy,
    highEnthalpy: (enthalpy += duty),
  }));
}

/** The pairs lie side by side on one enthalpy axis, by rank. */
function stepCurves(streams: Piece[], minApproach: number): StepCurve[] {
  let start = 0;
  return pairSteps(streams, negligibleDuty(streams)).flatMap(({ hot, cold, cooling }, at) => {
    const curves: StepCurve[] = [
      { kind: 'hot', rank: at + 1, segments: segmentsOf(hot, start, minApproach) },
      { kind: 'cold', rank: at + 1, segments: segmentsOf(cold, start + cooling, minApproach) },
    ];
    start += cooling + totalDuty(cold);
    return curves.filter(({ segments }) => segments.length > 0);
  });
}

export function periodStepHeat(heatCase: Case, period: Period, rules: ShellRules): StepHeat {
  const sides = [...streamSides(period, heatCase.temperatureUnit), ...utilitySides(period)];
  const pieces = shiftedPieces(sides, heatCase.minApproach);
  const streams = pieces.filter(({ side }) => !side.isUtility);
  const utilities = pieces.filter(({ side }) => side.isUtility);
  const slices = fitGlidingUtilities(allocateHeat(streams, utilities), streams, utilities);
  const matches = slices.map(matchMaker(heatCase, utilities, rules));
  return {
    period: period.name,
    hotUtility: totalDuty(matches.filter(({ role }) => role === 'heater')),
    coldUtility: totalDuty(matches.filter(({ role }) => role === 'cooler')),
    counterCurrentArea: knownSum(matches.map((match) => match.counterCurrentArea)),
    area: knownSum(matches.map((match) => match.area)),
    curves: stepCurves(streams, heatCase.minApproach),
    matches,
  };
}

/** Steps 1 and 2 of the hybrid method for each period. Forbidden matches count only from step 3. */
export function stepHeat(heatCase: Case, rules: ShellRules): StepHeat[] {
  return heatCase.periods.map((period) => periodStepHeat(heatCase, period, rules));
}
