import type { Case, Costs, Period } from '../model/case.js';
import { sum, totalDuty } from '../model/lists.js';
import { streamSides, utilitySides } from '../model/sides.js';
import { capitalCost } from '../thermal/cost.js';
import { areaTarget, enthalpyIntervals, shellTarget } from './balanced-curves.js';
import { cascade, pinchRegions } from './cascade.js';
import type { ShellRules } from './heat-match.js';
import { isCold, isHot, shiftedPieces, type Piece } from './pieces.js';
import { withUsefulSoftParts } from './soft-streams.js';
import type { CapitalTarget, UtilityLoad } from './targets-result.js';

/** Share of a period's duty within which the utility LP's loads balance the streams */
const BALANCE_TOLERANCE = 1e-10;

/** One fewer than the streams and utilities; a region out of balance needs a utility more. */
function unitTarget(region: Piece[], negligible: number): number {
  const imbalance = Math.abs(totalDuty(region.filter(isHot)) - totalDuty(region.filter(isCold)));
  return new Set(region.map(({ side }) => side.name)).size + Number(imbalance > 2 * negligible) - 1;
}

/** With area and shells spread evenly over the units, of which each utility in a region has one. */
function costTarget(costs: Costs, pieces: Piece[], units: number, shells: number, area: number): number {
  if (units === 0) return 0;
  const utilities = pieces.filter(({ side }) => side.isUtility);
  const each = (role: 'process' | 'heater' | 'cooler') =>
    capitalCost(costs, { role }, area / units, shells / units);
  return (
    (units - utilities.length) * each('process') +
    utilities.filter(isHot).length * each('heater') +
    utilities.filter(isCold).length * each('cooler')
  );
}

/** Units, shells, area and capital of one period. Without the utilities' loads only the units are known. */
export function capitalTarget(
  heatCase: Case,
  period: Period,
  loads: UtilityLoad[] | null,
  rules: ShellRules,
): CapitalTarget {
  const { costs } = heatCase;
  const utilities = utilitySides(period, heatCase)
    .map((side) => ({ ...side, duty: loads?.find(({ name }) => name === side.name)?.duty ?? 0 }))
    .filter(({ duty }) => duty > 0);
  const offered = shiftedPieces([...streamSides(period, heatCase), ...utilities]);
  const negligible = BALANCE_TOLERANCE * totalDuty(offered);
  const pieces = withUsefulSoftParts(offered, negligible);
  const regions = pinchRegions(pieces, cascade(pieces, negligible));
  const unitsByRegion = regions.map((region) => unitTarget(region, negligible));
  const units = sum(unitsByRegion);
  const unknown = { units, shells: null, counterCurrentArea: null, area: null, capitalCost: null };
  if (!loads) return unknown;

  const sliced = regions.map((region) => enthalpyIntervals(region, negligible));
  if (!sliced.every((intervals) => intervals !== null)) return unknown;
  const shells =
    rules.configuration === '1-1'
      ? units
      : sum(sliced.map((intervals, at) => Math.max(shellTarget(intervals, rules.xp), unitsByRegion[at])));
  const sized = areaTarget(heatCase, sliced.flat(), rules);
  if (!sized) return { ...unknown, shells };
  const { counterCurrentArea, area, costFactor } = sized;
  const capital = costs ? costFactor * costTarget(costs, regions.flat(), units, shells, area) : null;
  return { units, shells, counterCurrentArea, area, capitalCost: capital };
}
