import type { Case } from '../model/case.js';
import { byName, sumOf } from '../model/lists.js';
import { sideIdentities, sidesByName, type Side, type SideIdentity } from '../model/sides.js';
import { kelvinPerDegree } from '../model/units.js';
import { bentCurve, leastContribution, straightCurve, type Curve } from './curve.js';

/** A stream or utility with one figure for each period. The duty is 0 where it is absent. */
export interface PlantSide extends SideIdentity {
  supply: Float64Array;
  target: Float64Array;
  duty: Float64Array;
  /** Degrees per kW, from supply to target; 0 for a utility and for an isothermal stream */
  inverseFlow: Float64Array;
  /** 1/h and fouling, in m² × degrees per kW; over segments, the mean by duty */
  resistance: Float64Array;
  /** Its part of a match's minimum approach; over segments, the least */
  contribution: Float64Array;
  /** The temperature that it offers to an exchanger of vanishing duty, at the best place for one */
  reach: Float64Array;
  /** 1 where its segments differ, so that its mean figures do not describe it */
  isBent: Uint8Array;
  curves: Curve[];
  isSoft: Uint8Array;
  /** Per kW, weighted by the period's share of the year */
  price: Float64Array;
  /** kW; null unless it is a utility with a limit that some period could reach. */
  maxDuty: number[] | null;
  /** The sides that it may be matched with, in at least one period */
  partners: number[];
}

const isBent = ({ lengths, supply, target }: Side): boolean => lengths.length > 1 && supply !== target;

/** A stream that only condenses or boils is sized at its worst segment's contribution. */
function contributionOf(side: Side): number {
  return isBent(side)
    ? leastContribution(side)
    : Math.max(...side.lengths.map((length) => length.contribution));
}

function meanResistance({ lengths, duty }: Side): number {
  return lengths.length === 1
    ? lengths[0].resistance
    : sumOf(lengths, (each) => each.resistance * each.duty) / duty;
}

function reachOf(side: Side, { leastClaim }: Curve): number {
  return side.isUtility ? side.target : side.supply + (side.kind === 'hot' ? -leastClaim : leastClaim);
}

/** The streams, then the utilities, each in order of name. */
export function plantSides(heatCase: Case, shares: number[]): PlantSide[] {
  const perKelvin = 1 / kelvinPerDegree(heatCase.temperatureUnit);
  const periods = heatCase.periods.map((period) => sidesByName(period, heatCase));
  const identities = [...sideIdentities(heatCase).values()].sort(
    (a, b) => +a.isUtility - +b.isUtility || byName(a, b),
  );
  const canRunOut = ({ kind, maxDuty }: Side, period: number) =>
    maxDuty <
    sumOf([...periods[period].values()], (side) => (side.isUtility || side.kind === kind ? 0 : side.duty));
  return identities.map(({ name, kind, isUtility }) => {
    const states = periods
      .map((sides) => sides.get(name))
      .map((side) => (side?.maxDuty === 0 ? undefined : side));
    const figures = (of: (side: Side, period: number) => number) =>
      Float64Array.from(states, (side, period) => (side ? of(side, period) : 0));
    // A side without a film coefficient has an overall one in each of its matches.
    const resistance = figures((side) => (meanResistance(side) || 1) * perKelvin);
    const curves = states.map((side, period) =>
      side && isBent(side) ? bentCurve(side, perKelvin) : straightCurve(resistance[period]),
    );
    const isLimited = isUtility && states.some((side, period) => side && canRunOut(side, period));
    return {
      name,
      kind,
      isUtility,
      supply: figures((side) => side.supply),
      target: figures((side) => side.target),
      duty: figures((side) => side.duty),
      inverseFlow: figures((side) => Math.abs(side.supply - side.target) / side.duty),
      resistance,
      contribution: figures(contributionOf),
      reach: figures((side, period) => reachOf(side, curves[period])),
      isBent: Uint8Array.from(figures((side) => +isBent(side))),
      curves,
      isSoft: Uint8Array.from(figures((side) => +side.isSoft)),
      price: figures((side, period) => (side.cost ?? 0) * shares[period]),
      maxDuty: isLimited ? states.map((side) => side?.maxDuty ?? 0) : null,
      partners: [],
    };
  });
}
