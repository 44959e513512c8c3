import { differenceSymbol, type TemperatureUnit } from '../../engine/model/units.js';
import type { CostTarget } from '../../engine/targeting/targets-result.js';
import { annualCostLabel, formatNumber } from '../svg/figures.js';
import type { PlotSize } from './frame.js';
import { drawPlot } from './plot.js';

export interface DrawnSweep {
  points: readonly Pick<CostTarget, 'minApproach' | 'totalAnnualCost' | 'capitalCost' | 'operatingCost'>[];
  bestApproach: number | null;
}

const COSTS = [
  ['totalAnnualCost', 'Total'],
  ['capitalCost', 'Capital'],
  ['operatingCost', 'Utilities'],
] as const;

/** Target cost against the minimum approach. `minApproach` marks the case's own. */
export function drawApproachSweep(
  { points, bestApproach }: DrawnSweep,
  unit: TemperatureUnit,
  { minApproach, currency, ...options }: PlotSize & { minApproach?: number; currency?: string | null } = {},
): string {
  const difference = (value: number) => `${formatNumber(value, 2)} ${differenceSymbol(unit)}`;
  return drawPlot({
    ...options,
    title: options.title ?? 'Target cost against minimum approach',
    xLabel: `Minimum approach, ${differenceSymbol(unit)}`,
    yLabel: annualCostLabel('Target cost', currency),
    zeroY: true,
    series: COSTS.map(([cost, name]) => ({
      name,
      points: points.map((point) => {
        const isBest = cost === 'totalAnnualCost' && point.minApproach === bestApproach;
        const note = isBest ? `Cheapest: ${difference(point.minApproach)}` : undefined;
        return { x: point.minApproach, y: point[cost], note };
      }),
    })),
    rules:
      minApproach === undefined ? [] : [{ x: minApproach, label: `This case: ${difference(minApproach)}` }],
  });
}
