import type { Case, Kind, Period } from '../model/case.js';
import { sum, sumOf, totalDuty } from '../model/lists.js';
import { forbiddenTest } from '../model/matches.js';
import type { Length } from '../model/segments.js';
import { periodShares, streamSides, utilitySides, type Side } from '../model/sides.js';
import { utilityTarget } from './cheapest-utilities.js';

/** A plant in which utilities serve every stream. A stream with a soft target is left alone. */
export interface WithoutRecovery {
  /** kW, weighted by the periods' durations */
  hotUtility: number;
  coldUtility: number;
  /** Null where the utilities alone cannot serve some stream */
  operatingCost: number | null;
}

const ROUNDING = 1e-9;

/**
 * The price of a kW in the cheaper of two ways: one utility for the whole length, or the cheapest one for
 * each stretch between the utilities' temperatures. Infinite where neither serves it.
 */
function meanPrice(stream: Side, { from, to, contribution }: Length, utilities: Side[]): number {
  // A hot stream's temperatures are negated, so that every stream rises from `low` to `high`.
  const sign = stream.kind === 'hot' ? -1 : 1;
  const [low, high] = [sign * from, sign * to];
  const offers = utilities.map(({ supply, target, lengths, cost = Infinity }) => {
    const approach = contribution + lengths[0].contribution;
    return {
      cost,
      lastStart: sign * target - approach + ROUNDING,
      lastEnd: sign * supply - approach + ROUNDING,
    };
  });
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

/** A year, were this the only period; infinite where the utilities cannot serve. */
function periodBill(heatCase: Case, period: Period): number {
  const isForbidden = forbiddenTest(heatCase);
  const utilities = utilitySides(period, heatCase);
  if (utilities.some(({ maxDuty }) => maxDuty < Infinity)) {
    // The streams compete for a limited utility, and the LP shares it out.
    const streams = new Set(period.streams.map(({ name }) => name));
    const apart = (hot: string, cold: string) =>
      isForbidden(hot, cold) || (streams.has(hot) && streams.has(cold));
    const { cost, honoursForbiddenMatches } = utilityTarget(heatCase, period, apart);
    return honoursForbiddenMatches ? (cost ?? Infinity) : Infinity;
  }
  return sumOf(streamSides(period, heatCase), (stream) => {
    const usable = utilities.filter(
      ({ kind, name }) =>
        kind !== stream.kind && !isForbidden(name, stream.name) && !isForbidden(stream.name, name),
    );
    return sumOf(stream.lengths, (length) => length.duty * meanPrice(stream, length, usable));
  });
}

export function withoutRecovery(heatCase: Case): WithoutRecovery {
  const shares = periodShares(heatCase);
  const periods = heatCase.periods.map((period) => ({
    ...period,
    streams: period.streams.filter(({ softTarget }) => !softTarget),
  }));
  const weighted = (figures: number[]) => sum(figures.map((figure, at) => figure * shares[at]));
  const dutyOf = (kind: Kind) =>
    weighted(
      periods.map((period) => totalDuty(streamSides(period, heatCase).filter((side) => side.kind === kind))),
    );
  const bills = periods.map((period) => periodBill(heatCase, period));
  return {
    hotUtility: dutyOf('cold'),
    coldUtility: dutyOf('hot'),
    operatingCost: bills.every(Number.isFinite) ? weighted(bills) : null,
  };
}
