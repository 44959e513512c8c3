import type { Case, Period } from '../model/case.js';
import type { Fault } from '../model/fault.js';
import { forbiddenTest } from '../model/matches.js';
import { missingForSynthesis } from '../model/readiness.js';
import { parseSettings } from '../model/settings.js';
import { capitalTarget } from './capital-target.js';
import { shortfallFaults, utilityTarget, weightedSum } from './cheapest-utilities.js';
import { periodCurves } from './composite-curves.js';
import { energyTarget } from './energy-targets.js';
import type { ShellRules } from './heat-match.js';
import { knownSum } from './pieces.js';
import type { CaseTargets, CostTarget, PeriodTargets } from './targets-result.js';
import { yearlyCrossZoneSaving, zoneFigures } from './zone-targets.js';

type PeriodFigures = Omit<PeriodTargets, 'curves' | 'zones' | 'crossZoneSaving'>;

/** Prices decide only between utilities of one kind. */
function canChooseUtilities({ utilities }: Period): boolean {
  return utilities.every(
    (utility) =>
      utility.cost !== undefined ||
      utilities.every((other) => other === utility || other.kind !== utility.kind),
  );
}

export function periodFigures(heatCase: Case, period: Period, rules: ShellRules): PeriodFigures {
  const hasUtilities = heatCase.periods.some(({ utilities }) => utilities.length > 0);
  const utilities =
    hasUtilities && canChooseUtilities(period)
      ? utilityTarget(heatCase, period, forbiddenTest(heatCase, rules))
      : null;
  const loads = utilities?.shortfalls.length === 0 ? utilities.loads : null;
  return { ...energyTarget(heatCase, period), ...capitalTarget(heatCase, period, loads, rules), utilities };
}

/** Utilities are weighted by duration. The hardware must serve every period, so the largest counts. */
export function overallTarget(heatCase: Case, periods: PeriodFigures[]): CostTarget {
  const weighted = (figureOf: (period: PeriodFigures) => number | null) =>
    weightedSum(heatCase, periods.map(figureOf));
  const largest = (key: 'shells' | 'area' | 'capitalCost') => {
    const figures = periods.map((period) => period[key]);
    return figures.every((figure) => figure !== null) ? Math.max(...figures) : null;
  };
  const capitalCost = largest('capitalCost');
  const operatingCost = weighted(({ utilities }) => utilities?.cost ?? null);
  return {
    minApproach: heatCase.minApproach,
    hotUtility: weighted(({ hotUtility }) => hotUtility) ?? 0,
    coldUtility: weighted(({ coldUtility }) => coldUtility) ?? 0,
    units: Math.max(...periods.map(({ units }) => units)),
    shells: largest('shells'),
    area: largest('area'),
    capitalCost,
    operatingCost,
    totalAnnualCost: knownSum([capitalCost, operatingCost]),
  };
}

/** A period whose utilities state no CO₂ counts as 0, as in a network's. */
function yearlyEmissions(heatCase: Case, periods: PeriodFigures[]): number | null {
  if (periods.every(({ utilities }) => (utilities?.emissions ?? null) === null)) return null;
  const tonnes = periods.map(({ utilities }) =>
    utilities?.shortfalls.length === 0 ? (utilities.emissions ?? 0) : null,
  );
  return weightedSum(heatCase, tonnes);
}

function touchingCurves(periods: PeriodFigures[]): Fault[] {
  return periods
    .filter(({ utilities, shells }) => utilities?.shortfalls.length === 0 && shells === null)
    .map(({ period }) => ({
      code: 'INFEASIBLE',
      message: `In period "${period}" the composite curves touch, so no area is enough. Raise the minimum approach.`,
      path: ['minApproach'],
    }));
}

/** Every target that a case's data allow, and what is missing for the others. */
export function caseTargets(heatCase: Case, rules: ShellRules = parseSettings()): CaseTargets {
  const periods = heatCase.periods.map((period) => {
    const figures = periodFigures(heatCase, period, rules);
    const zones = zoneFigures(heatCase, period, figures, figures.utilities !== null);
    return { ...figures, ...zones, curves: periodCurves(heatCase, period) };
  });
  return {
    temperatureUnit: heatCase.temperatureUnit,
    currency: heatCase.currency ?? null,
    minApproach: heatCase.minApproach,
    configuration: rules.configuration,
    xp: rules.xp,
    periods,
    overall: overallTarget(heatCase, periods),
    emissions: yearlyEmissions(heatCase, periods),
    crossZoneSaving: yearlyCrossZoneSaving(heatCase, periods),
    missing: [
      ...missingForSynthesis(heatCase),
      ...shortfallFaults(periods.map(({ utilities }) => utilities)),
      ...touchingCurves(periods),
    ],
  };
}
