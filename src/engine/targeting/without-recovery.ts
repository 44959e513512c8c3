import type { Case } from '../model/case.js';
import { sumOf } from '../model/lists.js';
import { forbiddenTest, periodShares, streamSides, utilitySides, type Side } from '../model/sides.js';

/** A plant in which utilities serve every stream. */
export interface WithoutRecovery {
  /** kW, weighted by the periods' durations */
  hotUtility: number;
  coldUtility: number;
  /** Null where the utilities alone cannot serve some stream */
  operatingCost: number | null;
}

const ROUNDING = 1e-9;

/**
 * The price of a kW in the cheaper of two ways: one utility for the whole stream, or the cheapest one for
 * each stretch between the utilities' temperatures. Infinite where neither serves it.
 */
function meanPrice(stream: Side, utilities: Side[], approach: number): number {
  // A hot stream's temperatures are negated, so that every stream rises from `low` to `high`.
  const sign = stream.kind === 'hot' ? -1 : 1;
  const [low, high] = [sign * stream.supply, sign * stream.target];
  const offers = utilities.map(({ supply, target, cost = Infinity }) => ({
    cost,
    lastStart: sign * target - approach + ROUNDING,
    lastEnd: sign * supply - approach + ROUNDING,
  }));
  const price = (start: number, end: number) =>
    Math.min(
      ...offers.flatMap(({ cost, lastStart, lastEnd }) =>
        lastStart >= start && lastEnd >= end ? [cost] : [],
      ),
    );
  if (low === high) return price(low, high);
  const inside = offers.map(({ lastEnd }) => lastEnd).filter((at) => at > low && at < high);
  const cuts = [...new Set([low, ...inside, high])].sort((a, b) => a - b);
  const stretches = cuts.slice(1).map((end, at) => (end - cuts[at]) * price(cuts[at], end));
  return Math.min(
    price(low, high),
    sumOf(stretches, (cost) => cost / (high - low)),
  );
}

export function withoutRecovery(heatCase: Case): WithoutRecovery {
  const shares = periodShares(heatCase);
  const isForbidden = forbiddenTest(heatCase);
  const loads = heatCase.periods.flatMap((period, at) => {
    const utilities = utilitySides(period);
    return streamSides(period, heatCase.temperatureUnit).map((stream) => {
      const usable = utilities.filter(
        ({ kind, name }) =>
          kind !== stream.kind && !isForbidden(name, stream.name) && !isForbidden(stream.name, name),
      );
      const price = meanPrice(stream, usable, heatCase.minApproach);
      return { kind: stream.kind, duty: shares[at] * stream.duty, price };
    });
  });
  const isServed = loads.every(({ price }) => price < Infinity);
  return {
    hotUtility: sumOf(loads, ({ kind, duty }) => (kind === 'cold' ? duty : 0)),
    coldUtility: sumOf(loads, ({ kind, duty }) => (kind === 'hot' ? duty : 0)),
    operatingCost: isServed ? sumOf(loads, ({ duty, price }) => duty * price) : null,
  };
}
