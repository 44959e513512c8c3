import type { Case, CostLaw, Costs } from '../model/case.js';
import { InputError } from '../model/fault.js';
import { byName } from '../model/lists.js';
import { forbiddenTest } from '../model/matches.js';
import type { ExchangerRole } from '../model/rated-network.js';
import { missingForRating } from '../model/readiness.js';
import type { DesignRules } from '../model/settings.js';
import { periodShares, sideIdentities, sidesByName, type SideIdentity } from '../model/sides.js';
import { kelvinPerDegree } from '../model/units.js';
import { costLaw } from '../thermal/cost.js';

/** A stream or utility with one figure for each period. The duty is 0 where it is absent. */
export interface PlantSide extends SideIdentity {
  supply: Float64Array;
  target: Float64Array;
  duty: Float64Array;
  /** Degrees per kW; 0 for a utility and for an isothermal stream */
  inverseFlow: Float64Array;
  /** 1/h, in m² × degrees per kW */
  resistance: Float64Array;
  /** Per kW, weighted by the period's share of the year */
  price: Float64Array;
  /** The sides that it may be matched with, in at least one period */
  partners: number[];
}

/** A case as numbers, with sides and periods in order of name so that the order of rows changes nothing. */
export interface Plant {
  periods: string[];
  shares: number[];
  /** The streams, then the utilities */
  sides: PlantSide[];
  streamCount: number;
  approach: number;
  rules: DesignRules;
  costs: Costs;
  /** Annualised */
  laws: Record<ExchangerRole, CostLaw>;
  /** For each period, the price of a kW that a stream is left short of its target */
  shortfallPrice: number[];
}

/** Keeps every LMTD positive in a case whose minimum approach is 0. */
const LEAST_APPROACH = 1e-3;

/** Leaves an interior where the data allow exactly the minimum approach and no more. */
const APPROACH_MARGIN = 1e-7;

/** The same case with its rows in order of name. */
export function inNameOrder(heatCase: Case): Case {
  const periods = heatCase.periods.toSorted(byName).map((period) => ({
    ...period,
    streams: period.streams.toSorted(byName),
    utilities: period.utilities.toSorted(byName),
  }));
  return { ...heatCase, periods };
}

/** The largest approach that a match can have in a period, as its duty falls to 0; −∞ if a side is absent. */
export function widestApproach(hot: PlantSide, cold: PlantSide, period: number): number {
  if (hot.duty[period] === 0 || cold.duty[period] === 0) return -Infinity;
  return (
    (hot.isUtility ? hot.target : hot.supply)[period] - (cold.isUtility ? cold.target : cold.supply)[period]
  );
}

/** Whether a match can carry some duty in a period. A side that changes temperature needs room to do so. */
export function canWork(hot: PlantSide, cold: PlantSide, period: number, approach: number): boolean {
  const room = hot.inverseFlow[period] + cold.inverseFlow[period] > 0 ? 10 * APPROACH_MARGIN : 0;
  return widestApproach(hot, cold, period) > approach + room;
}

/** Whether a utility can bring a stream right to its target in a period. */
export function canFinish(stream: PlantSide, utility: PlantSide, period: number, approach: number): boolean {
  const difference = utility.supply[period] - stream.target[period];
  return stream.kind === 'hot'
    ? -difference > approach && canWork(stream, utility, period, approach)
    : difference > approach && canWork(utility, stream, period, approach);
}

export function roleOfMatch(
  { streamCount }: Plant,
  { hot, cold }: { hot: number; cold: number },
): ExchangerRole {
  if (hot >= streamCount) return 'heater';
  return cold >= streamCount ? 'cooler' : 'process';
}

function plantSides(heatCase: Case, shares: number[]): PlantSide[] {
  const unit = heatCase.temperatureUnit;
  const periods = heatCase.periods.map((period) => sidesByName(period, heatCase));
  const identities = [...sideIdentities(heatCase).values()].sort(
    (a, b) => +a.isUtility - +b.isUtility || byName(a, b),
  );
  return identities.map(({ name, kind, isUtility }) => {
    const states = periods.map((sides) => sides.get(name));
    return {
      name,
      kind,
      isUtility,
      supply: Float64Array.from(states, (side) => side?.supply ?? 0),
      target: Float64Array.from(states, (side) => side?.target ?? 0),
      duty: Float64Array.from(states, (side) => side?.duty ?? 0),
      inverseFlow: Float64Array.from(states, (side) =>
        side ? Math.abs(side.supply - side.target) / side.duty : 0,
      ),
      resistance: Float64Array.from(
        states,
        (side) => (side?.lengths[0].resistance || 1) / kelvinPerDegree(unit),
      ),
      price: Float64Array.from(states, (side, period) => (side?.cost ?? 0) * shares[period]),
      partners: [],
    };
  });
}

function findPartners(heatCase: Case, sides: PlantSide[], approach: number): void {
  const isForbidden = forbiddenTest(heatCase);
  for (const [hotAt, hot] of sides.entries()) {
    for (const [coldAt, cold] of sides.entries()) {
      if (hot.kind !== 'hot' || cold.kind !== 'cold' || (hot.isUtility && cold.isUtility)) continue;
      if (isForbidden(hot.name, cold.name)) continue;
      if (!heatCase.periods.some((_, period) => canWork(hot, cold, period, approach))) continue;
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
      Math.max(0, ...sides.map((side) => (side.kind === kind ? side.price[period] : 0)));
    return 4 * (dearest('hot') + dearest('cold') + areaPrice * Math.sqrt(Math.max(share, 1 / shares.length)));
  });
}

export function buildPlant(givenCase: Case, rules: DesignRules): Plant {
  const lacking = missingForRating(givenCase);
  if (!givenCase.costs || lacking.length) throw new InputError(lacking);
  const { costs } = givenCase;
  const heatCase = inNameOrder(givenCase);
  const shares = periodShares(heatCase);
  const sides = plantSides(heatCase, shares);
  const approach = Math.max(heatCase.minApproach - APPROACH_MARGIN, LEAST_APPROACH);
  findPartners(heatCase, sides, approach);
  // Free area would leave the sizing unbounded, so it is given a token price.
  const tokenPrice = 1e-5 * (Math.max(...sides.flatMap((side) => Math.max(...side.price))) || 1);
  const annualised = (role: ExchangerRole): CostLaw => {
    const law = costLaw(costs, role);
    return {
      fixed: costs.annualisationFactor * law.fixed,
      areaCoefficient: costs.annualisationFactor * law.areaCoefficient || tokenPrice,
      areaExponent: law.areaExponent,
    };
  };
  const laws = { process: annualised('process'), heater: annualised('heater'), cooler: annualised('cooler') };
  return {
    periods: heatCase.periods.map((period) => period.name),
    shares,
    sides,
    streamCount: sides.filter((side) => !side.isUtility).length,
    approach,
    rules,
    costs,
    laws,
    shortfallPrice: shortfallPrices(sides, laws.process, shares),
  };
}
