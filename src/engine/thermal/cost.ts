import type { CostLaw, Costs } from '../model/case.js';
import { PLAIN_TERMS, type MatchTerms } from '../model/matches.js';
import type { ExchangerRole } from '../model/rated-network.js';

/** The law of one match, with its cost factor and its piping. No factor applies to piping. */
export function costLaw(costs: Costs, role: ExchangerRole, terms: MatchTerms = PLAIN_TERMS): CostLaw {
  const override = role === 'process' ? undefined : costs[role];
  return {
    fixed: terms.costFactor * (override?.fixed ?? costs.fixed) + terms.pipingCost,
    areaCoefficient: terms.costFactor * (override?.areaCoefficient ?? costs.areaCoefficient),
    areaExponent: override?.areaExponent ?? costs.areaExponent,
  };
}

/** A year, for `area` m² in all: annualisationFactor × (fixed + N × areaCoefficient × (A/N)^areaExponent) */
export function capitalCost(
  costs: Costs,
  { role, terms }: { role: ExchangerRole; terms?: MatchTerms },
  area: number,
  shells: number,
): number {
  const { fixed, areaCoefficient, areaExponent } = costLaw(costs, role, terms);
  const pieces = costs.basis === 'exchanger' ? 1 : shells;
  return costs.annualisationFactor * (fixed + pieces * areaCoefficient * (area / pieces) ** areaExponent);
}
