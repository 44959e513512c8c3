import type { Case, CostLaw, Costs } from '../model/case.js';
import { InputError } from '../model/fault.js';
import { byName } from '../model/lists.js';
import { forbiddenTest, matchTerms, PLAIN_TERMS, type MatchTerms } from '../model/matches.js';
import type { ExchangerRole } from '../model/rated-network.js';
import { missingForRating } from '../model/readiness.js';
import type { DesignRules } from '../model/settings.js';
import { periodShares } from '../model/sides.js';
import { kelvinPerDegree } from '../model/units.js';
import { costLaw } from '../thermal/cost.js';
import { plantSides, type PlantSide } from './plant-side.js';
import { canWork } from './reach.js';

/** The annualised cost law of one match, with its cost factor and its piping. */
export interface MatchLaw extends CostLaw {
  /** 1/U in m² × degrees per kW, where the case gives the overall coefficient; else 0 */
  resistance: number;
}

/** A case as numbers, with sides and periods in order of name so that the order of rows changes nothing. */
export interface Plant {
  periods: string[];
  shares: number[];
  /** The streams, then the utilities */
  sides: PlantSide[];
  streamCount: number;
  /** The utilities that have a `maxDuty` */
  limited: number[];
  /** The case's minimum approach, as a scale of temperature. A match's own is `approachBetween`. */
  usualApproach: number;
  rules: DesignRules;
  costs: Costs;
  /** By hot side, then by cold side */
  laws: MatchLaw[][];
  dearestFixedCost: number;
  /** For each period, the price of a kW that a stream is left short of its target */
  shortfallPrice: number[];
}

interface Pair {
  hot: number;
  cold: number;
}

/** The same case with its rows in order of name. */
export function inNameOrder(heatCase: Case): Case {
  const periods = heatCase.periods.toSorted(byName).map((period) => ({
    ...period,
    streams: period.streams.toSorted(byName),
    utilities: period.utilities.toSorted(byName),
  }));
  return { ...heatCase, periods };
}

export function roleOfMatch({ streamCount }: Pick<Plant, 'streamCount'>, { hot, cold }: Pair): ExchangerRole {
  if (hot >= streamCount) return 'heater';
  return cold >= streamCount ? 'cooler' : 'process';
}

export const lawOf = ({ laws }: Plant, { hot, cold }: Pair): MatchLaw => laws[hot][cold];

/** 1/U of a match; over segments, a mean. */
export function resistanceOf(plant: Plant, pair: Pair, period: number): number {
  const { sides } = plant;
  return (
    lawOf(plant, pair).resistance || sides[pair.hot].resistance[period] + sides[pair.cold].resistance[period]
  );
}

function findPartners(heatCase: Case, sides: PlantSide[], rules: DesignRules): void {
  const isForbidden = forbiddenTest(heatCase, rules);
  for (const [hotAt, hot] of sides.entries()) {
    for (const [coldAt, cold] of sides.entries()) {
      if (hot.kind !== 'hot' || cold.kind !== 'cold' || (hot.isUtility && cold.isUtility)) continue;
      if (isForbidden(hot.name, cold.name)) continue;
      if (!heatCase.periods.some((_, period) => canWork(hot, cold, period))) continue;
      hot.partners.push(coldAt);
      cold.partners.push(hotAt);
    }
  }
}

/** Several times what a kW can cost in utilities and in area, so that a shortfall is the last resort. */
function shortfallPrices(sides: PlantSide[], law: CostLaw, shares: number[]): number[] {
  const TIGHT_MEAN_DIFFERENCE = 10;
  const perKw = sides.flatMap(({ isUtility, duty, resistance }) => {
    const largest = Math.max(...duty);
    if (isUtility || largest === 0) return [];
    const area = (largest * 2 * Math.max(...resistance)) / TIGHT_MEAN_DIFFERENCE;
    return [(law.areaCoefficient * area ** law.areaExponent) / largest];
  });
  const areaPrice = perKw.sort((a, b) => a - b)[perKw.length >> 1] ?? 0;
  return shares.map((share, period) => {
    const dearest = (kind: string) =>
      Math.max(0, ...sides.map((side) => (side.kind === kind ? Math.abs(side.price[period]) : 0)));
    return 4 * (dearest('hot') + dearest('cold') + areaPrice * Math.sqrt(Math.max(share, 1 / shares.length)));
  });
}

/** Matches on the same terms share one law. */
function lawMaker(heatCase: Case, costs: Costs, sides: PlantSide[]) {
  // Free area would leave the sizing unbounded, so it is given a token price.
  const tokenPrice = 1e-5 * (Math.max(...sides.map((side) => Math.max(...side.price.map(Math.abs)))) || 1);
  const made = new Map<string, MatchLaw>();
  const make = (role: ExchangerRole, terms: MatchTerms): MatchLaw => {
    const law = costLaw(costs, role, terms);
    return {
      fixed: costs.annualisationFactor * law.fixed,
      areaCoefficient: costs.annualisationFactor * law.areaCoefficient || tokenPrice,
      areaExponent: law.areaExponent,
      resistance: 1 / ((terms.overallCoefficient ?? Infinity) * kelvinPerDegree(heatCase.temperatureUnit)),
    };
  };
  const lawFor = (role: ExchangerRole, terms: MatchTerms): MatchLaw => {
    const key = `${role} ${terms.costFactor} ${terms.pipingCost} ${terms.overallCoefficient}`;
    const law = made.get(key) ?? make(role, terms);
    made.set(key, law);
    return law;
  };
  return { lawFor, made };
}

export function buildPlant(givenCase: Case, rules: DesignRules): Plant {
  const lacking = missingForRating(givenCase);
  if (!givenCase.costs || lacking.length) throw new InputError(lacking);
  const { costs } = givenCase;
  const heatCase = inNameOrder(givenCase);
  const shares = periodShares(heatCase);
  const sides = plantSides(heatCase, shares);
  const streamCount = sides.filter((side) => !side.isUtility).length;
  findPartners(heatCase, sides, rules);
  const termsOf = matchTerms(heatCase);
  const { lawFor, made } = lawMaker(heatCase, costs, sides);
  const plain = lawFor('process', PLAIN_TERMS);
  const laws = sides.map(({ name, kind }, hot) =>
    (kind === 'hot' ? sides : []).map((other, cold) =>
      other.kind === 'hot'
        ? plain
        : lawFor(roleOfMatch({ streamCount }, { hot, cold }), termsOf(name, other.name)),
    ),
  );
  return {
    periods: heatCase.periods.map((period) => period.name),
    shares,
    sides,
    streamCount,
    limited: sides.flatMap((side, at) => (side.maxDuty ? [at] : [])),
    usualApproach: Math.max(heatCase.minApproach, 1e-3),
    rules,
    costs,
    laws,
    dearestFixedCost: [...made.values()].reduce((dearest, { fixed }) => Math.max(dearest, fixed), 0),
    shortfallPrice: shortfallPrices(sides, plain, shares),
  };
}
