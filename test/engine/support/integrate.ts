import { expect } from 'vitest';

// A second route to the rating over segments: small steps along the exchanger, with no LMTD and no pieces.

const STEPS = 4000;

/** What a side is like once it has exchanged some heat, as a function of that heat. */
export function courseOf(side, { minApproach }) {
  let [start, from] = [0, side.supply];
  const segments = (side.segments ?? [side]).map((segment) => {
    const duty = segment.duty ?? segment.heatCapacityFlow * Math.abs(segment.target - from);
    const placed = { ...segment, start, from, duty };
    [start, from] = [start + duty, segment.target];
    return placed;
  });
  const at = (heat) => {
    const segment = segments.findLast((each) => each.start <= heat) ?? segments[0];
    return {
      temperature: segment.from + ((segment.target - segment.from) * (heat - segment.start)) / segment.duty,
      resistance: 1 / (segment.h ?? side.h) + (side.fouling ?? 0),
      contribution: segment.approachContribution ?? side.approachContribution ?? minApproach / 2,
    };
  };
  return Object.assign(at, { duty: start });
}

/** The counter-current area, and the least that is left over the minimum approach. Sides are functions of the duty. */
export function integrate(hot, cold, duty, overallCoefficient) {
  let [area, spare] = [0, Infinity];
  for (let step = 0; step < STEPS; step++) {
    // The steps crowd towards the ends, where the difference may be small.
    const [from, to] = [step, step + 1].map((at) => (duty * (1 - Math.cos((Math.PI * at) / STEPS))) / 2);
    const [a, b] = [hot((from + to) / 2), cold(duty - (from + to) / 2)];
    const difference = a.temperature - b.temperature;
    area += ((to - from) * (1 / overallCoefficient || a.resistance + b.resistance)) / difference;
    const isSliver = Math.min(from, duty - to) < 2e-4 * duty;
    if (!isSliver) spare = Math.min(spare, difference - a.contribution - b.contribution);
  }
  return { area, spare };
}

function sideOf(unit, kind, period, working, heatCase) {
  const utility = period.utilities.find(({ name }) => name === unit[kind]);
  if (utility) return courseOf({ ...utility, duty: unit.duty }, heatCase);
  const course = courseOf(
    period.streams.find(({ name }) => name === unit[kind]),
    heatCase,
  );
  const sign = kind === 'hot' ? 1 : -1;
  const upstream = working.filter(
    (other) => other[kind] === unit[kind] && sign * (unit.stage - other.stage) > 0,
  );
  const heat = upstream.reduce((sum, other) => sum + other.duty, 0);
  return (duty) => course(heat + duty / unit[`${kind}Fraction`]);
}

function yearlyCapital(heatCase, { hot, cold, area, shells }) {
  const { costs } = heatCase;
  const all = heatCase.periods.flatMap(({ streams, utilities }) => [...streams, ...utilities]);
  const sides = [hot, cold].map((name) => all.find((side) => side.name === name));
  const crosses = sides.every(({ zone }) => zone) && sides[0].zone !== sides[1].zone;
  const match = heatCase.matches?.find((each) => each.hot === hot && each.cold === cold);
  const count = costs.basis === 'shell' ? shells : 1;
  const steel = costs.fixed + count * costs.areaCoefficient * (area / count) ** costs.areaExponent;
  const factor = Math.max(...sides.map(({ costFactor }) => costFactor ?? 1));
  return (
    costs.annualisationFactor * (factor * steel + (match?.pipingCost ?? (crosses ? costs.crossZone : 0) ?? 0))
  );
}

/** Checks a network of a case in K or °C with any of the plant data: balances, limits, approaches, areas and cost. */
export function expectIntegrates(heatCase, network) {
  const year = heatCase.periods.reduce((sum, { duration }) => sum + duration, 0);
  let bill = 0;
  heatCase.periods.forEach((period, at) => {
    const working = network.exchangers
      .map((unit) => ({ ...unit, ...unit.periods[at] }))
      .filter(({ duty }) => duty > 0);
    const load = (name) =>
      working.reduce((sum, unit) => sum + ([unit.hot, unit.cold].includes(name) ? unit.duty : 0), 0);
    for (const stream of period.streams) {
      const served = load(stream.name) / courseOf(stream, heatCase).duty;
      expect(stream.softTarget ? Math.max(served, 1) : served, stream.name).toBeCloseTo(1, 3.5);
    }
    for (const { name, cost, emissions = 0, maxDuty = Infinity } of period.utilities) {
      expect(load(name), name).toBeLessThanOrEqual(maxDuty * (1 + 1e-6));
      bill += (period.duration / year) * load(name) * (cost + emissions * (heatCase.costs.carbonPrice ?? 0));
    }
    for (const unit of working) {
      const [hot, cold] = ['hot', 'cold'].map((kind) => sideOf(unit, kind, period, working, heatCase));
      const match = heatCase.matches?.find((each) => each.hot === unit.hot && each.cold === unit.cold);
      const { area, spare } = integrate(hot, cold, unit.duty, match?.overallCoefficient);
      expect(spare, `approach in ${unit.name}`).toBeGreaterThan(-0.01);
      expect(area / unit.ft / unit.requiredArea, `area of ${unit.name}`).toBeCloseTo(1, 2.4);
      expect(unit.requiredArea).toBeLessThanOrEqual(unit.area * (1 + 1e-4));
    }
  });
  const capital = network.exchangers.reduce((sum, unit) => sum + yearlyCapital(heatCase, unit), 0);
  expect(Math.abs(network.totalAnnualCost - bill - capital)).toBeLessThanOrEqual(
    1e-9 * (Math.abs(bill) + capital),
  );
}
