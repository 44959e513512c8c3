import { z } from 'zod';
import type { Case } from '../model/case.js';
import { parseSettings } from '../model/settings.js';
import { amountShape, parseShape } from '../model/shape.js';
import { convertDifference } from '../model/units.js';
import { overallTarget, periodFigures } from './case-targets.js';
import type { ShellRules } from './heat-match.js';
import { tidyTemperature } from './pieces.js';
import type { ApproachSweep } from './targets-result.js';

export const MOST_APPROACHES = 50;

const USUAL_APPROACHES_KELVIN = [1, 2, 3, 5, 7.5, 10, 12.5, 15, 20, 25, 30, 40];

const approachesShape = z.object({ approaches: z.array(amountShape).min(1).max(MOST_APPROACHES) });

function usualApproaches({ temperatureUnit, minApproach }: Case): number[] {
  const usual = USUAL_APPROACHES_KELVIN.map((kelvin) => convertDifference(kelvin, 'K', temperatureUnit));
  return [...usual.map(tidyTemperature), minApproach];
}

/** Target cost against the minimum approach: at those given in the case's unit, or at 1 to 40 K. */
export function approachSweep(
  heatCase: Case,
  rules: ShellRules = parseSettings(),
  approaches: readonly number[] = usualApproaches(heatCase),
): ApproachSweep {
  const distinct = new Set(parseShape(approachesShape, { approaches }).approaches);
  const points = [...distinct]
    .sort((a, b) => a - b)
    .map((minApproach) => {
      const varied = { ...heatCase, minApproach };
      const periods = varied.periods.map((period) => periodFigures(varied, period, rules));
      const alone = periods.map((figures, at) => ({
        period: figures.period,
        ...overallTarget({ ...varied, periods: [varied.periods[at]] }, [figures]),
      }));
      return { ...overallTarget(varied, periods), periods: alone };
    });
  const least = Math.min(...points.map(({ totalAnnualCost }) => totalAnnualCost ?? Infinity));
  // Below the threshold of a threshold problem every approach costs the same; the widest is safest.
  const best = points.findLast(
    ({ totalAnnualCost: cost }) => cost !== null && cost <= least + 1e-9 * Math.abs(least),
  );
  return { points, bestApproach: best?.minApproach ?? null };
}
