import type { CostLaw, Costs } from '../model/case.js';
import type { ExchangerRole } from '../model/rated-network.js';

export function costLaw(costs: Costs, role: ExchangerRole): CostLaw {
  const override = role === 'process' ? undefined : costs[role];
  return {
    fixed: override?.fixed ?? costs.fixed,
    areaCoefficient: override?.areaCoefficient ?? costs.areaCoefficient,
    areaExponent: override?.areaExponent ?? costs.areaExponent,
  };
}

/** A year, for `area` m² in all: annualisationFactor × (fixed + N × areaCoefficient × (A/N)^areaExponent) */
export function capitalCost(costs: Costs, role: ExchangerRole, area: number, shells: number): number {
  const { fixed, areaCoefficient, areaExponent } = costLaw(costs, role);
  const pieces = costs.basis === 'exchanger' ? 1 : shells;
  return costs.annualisationFactor * (fixed + pieces * areaCoefficient * (area / pieces) ** areaExponent);
}
