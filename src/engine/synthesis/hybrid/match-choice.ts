import { LinearModel, type Term } from '../../highs.js';
import { lawOf, resistanceOf, type Plant } from '../../sizing/plant.js';
import { approachBetween, canWork, roomBetween } from '../../sizing/reach.js';
import { dutyCeiling, type Unit } from '../../sizing/structure/design.js';
import type { Spare } from '../../sizing/structure/spare.js';
import { logMean } from '../../thermal/lmtd.js';
import type { Offer, ShellData } from './superstructure.js';

export interface Choice {
  streams: number[];
  offers: Offer[];
  /** The units now chosen, by the id of their offer */
  chosen: Map<number, Unit>;
  shellData: ShellData[];
  spare: Spare;
}

const NODE_LIMIT = 60;

/** A duty variable of the MILP for each offer and period; undefined where it cannot work. */
type Duties = (number | undefined)[][];

/** The two end differences as constant − Σ coefficient × duty, with each stream at its mean flow and the branches of a stage mixing at one temperature. */
function endDifferences(plant: Plant, offers: Offer[], offer: Offer, period: number) {
  const [hot, cold] = [plant.sides[offer.hot], plant.sides[offer.cold]];
  return (['hot', 'cold'] as const).map((end) => {
    const hotAt = hot.isUtility && end === 'cold' ? hot.target : hot.supply;
    const coldAt = cold.isUtility && end === 'hot' ? cold.target : cold.supply;
    const boundary = offer.stage + (end === 'hot' ? -0.5 : 0.5);
    const weights = offers.map(
      (other) =>
        (other.hot === offer.hot && other.stage < boundary ? hot.inverseFlow[period] : 0) +
        (other.cold === offer.cold && other.stage > boundary ? cold.inverseFlow[period] : 0),
    );
    const spans = [hot, cold].map((side) =>
      side.isUtility ? 0 : Math.abs(side.supply[period] - side.target[period]),
    );
    return { constant: hotAt[period] - coldAt[period], weights, largestFall: spans[0] + spans[1] };
  });
}

/** m² per kW in one period: at the current point for a chosen offer, and else from its HEAT matches. */
function areaPerDuty(
  plant: Plant,
  { offers, chosen, shellData }: Choice,
  offer: Offer,
  period: number,
): number {
  const [hot, cold] = [plant.sides[offer.hot], plant.sides[offer.cold]];
  const resistance = resistanceOf(plant, offer, period) / shellData[offer.id].ft[period];
  const approach = approachBetween(hot, cold, period);
  const run = offer.runs.find((own) => own.period === period) ?? offer.runs.at(0);
  let ends = run
    ? [run.hotRange[1] - run.coldRange[1], run.hotRange[0] - run.coldRange[0]]
    : [approach, approach + roomBetween(hot, cold, period)];
  if ((chosen.get(offer.id)?.duties[period] ?? 0) > 0) {
    const dutyOf = (at: number) => Math.max(0, chosen.get(offers[at].id)?.duties[period] ?? 0);
    ends = endDifferences(plant, offers, offer, period).map(({ constant, weights }) =>
      weights.reduce((left, weight, at) => left - weight * dutyOf(at), constant),
    );
  }
  return resistance / logMean(Math.max(ends[0], approach), Math.max(ends[1], approach));
}

/** One offer's binary, area and duties. Its capital is the tangent to the cost law at its present or HEAT area. */
function addOffer(model: LinearModel, plant: Plant, choice: Choice, offer: Offer) {
  const [hot, cold] = [plant.sides[offer.hot], plant.sides[offer.cold]];
  const slopes = plant.periods.map((_, period) =>
    canWork(hot, cold, period) ? areaPerDuty(plant, choice, offer, period) : 0,
  );
  const guess = (period: number) =>
    choice.chosen.get(offer.id)?.duties[period] ??
    Math.max(
      offer.runs.find((run) => run.period === period)?.duty ?? 0,
      0.3 * dutyCeiling(plant, offer, period),
    );
  const area = Math.max(1e-6, ...slopes.map((slope, period) => slope * guess(period)));
  const { fixed, areaCoefficient, areaExponent } = lawOf(plant, offer);
  const pieces = plant.costs.basis === 'shell' ? choice.shellData[offer.id].shells : 1;
  const areaCost = pieces * areaCoefficient * (area / pieces) ** areaExponent;
  const exists = model.binary(fixed + Math.max(0, 1 - areaExponent) * areaCost);
  const relativeArea = model.variable({ cost: areaExponent * areaCost });
  const duties = slopes.map((slope, period) => {
    if (slope === 0) return undefined;
    const duty = model.variable({ cost: hot.price[period] + cold.price[period] });
    model.atMost(
      [
        [duty, 1],
        [exists, -dutyCeiling(plant, offer, period)],
      ],
      0,
    );
    model.atMost(
      [
        [duty, slope / area],
        [relativeArea, -1],
      ],
      0,
    );
    return duty;
  });
  return { exists, duties };
}

function dutyTerms(duties: Duties, period: number, weights: number[]): Term[] {
  return weights.flatMap((weight, at): Term[] => {
    const duty = duties[at][period];
    return duty === undefined || weight === 0 ? [] : [[duty, weight]];
  });
}

/** The stage-wise MILP over some streams' offers. Gives the duties of the offers that it chooses, by id. */
export function chooseMatches(
  plant: Plant,
  choice: Choice,
  shouldStop: () => boolean,
): Map<number, number[]> | null {
  const { offers, streams } = choice;
  const model = new LinearModel();
  const variables = offers.map((offer) => addOffer(model, plant, choice, offer));
  const duties = variables.map((offer) => offer.duties);
  plant.periods.forEach((_, period) => {
    const dutiesOn = (side: number) =>
      dutyTerms(
        duties,
        period,
        offers.map(({ hot, cold }) => +(hot === side || cold === side)),
      );
    for (const stream of streams) {
      const { duty, isSoft } = plant.sides[stream];
      const shortfall = model.variable({ cost: isSoft[period] ? 0 : 10 * plant.shortfallPrice[period] });
      model.equal([...dutiesOn(stream), [shortfall, 1]], duty[period]);
    }
    for (const [utility, kilowatts] of choice.spare)
      model.atMost(dutiesOn(utility), Math.max(0, kilowatts[period]));
    offers.forEach((offer, at) => {
      if (duties[at][period] === undefined) return;
      for (const { constant, weights, largestFall } of endDifferences(plant, offers, offer, period)) {
        // The approach holds only where the offer is chosen.
        const relief =
          largestFall - (constant - approachBetween(plant.sides[offer.hot], plant.sides[offer.cold], period));
        if (relief > 0)
          model.atMost([...dutyTerms(duties, period, weights), [variables[at].exists, relief]], largestFall);
      }
    });
  });
  const { values } = model.solve({ nodeLimit: NODE_LIMIT, relativeGap: 2e-3, shouldStop });
  if (!values) return null;
  const chosen = offers.flatMap(({ id }, at) => (values[variables[at].exists] > 0.5 ? [{ id, at }] : []));
  return new Map(
    chosen.map(({ id, at }) => [
      id,
      duties[at].map((duty) => (duty === undefined ? 0 : Math.max(0, values[duty]))),
    ]),
  );
}
