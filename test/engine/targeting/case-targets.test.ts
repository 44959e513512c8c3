import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseNetwork } from '../../../src/engine/model/parse-network.js';
import { parseSettings } from '../../../src/engine/model/settings.js';
import { approachSweep } from '../../../src/engine/targeting/approach-sweep.js';
import { caseTargets } from '../../../src/engine/targeting/case-targets.js';
import { evaluateNetwork } from '../../../src/engine/thermal/evaluate.js';
import {
  forAll,
  onePeriod,
  paperCase,
  randomStreams,
  RULES,
  stream,
  sum,
  utility,
  WIDE_UTILITIES,
} from './cases.js';

const COUNTER_CURRENT = { ...RULES, configuration: '1-1' } as const;
const costs = { annualisationFactor: 0.2, fixed: 1000, areaCoefficient: 500, areaExponent: 0.8 };

/** Temperature and mean 1/h at an enthalpy of a composite curve, by bisection. */
function compositeAt(sides, enthalpy) {
  const below = (level) =>
    sum(sides.map(({ low, high, duty }) => duty * Math.min(1, Math.max(0, (level - low) / (high - low)))));
  let [low, high] = [-100, 1000];
  while (high - low > 1e-9) {
    if (below((low + high) / 2) < enthalpy) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  const present = sides.filter((side) => side.low <= high && side.high >= low);
  const flowOf = (side) => side.duty / (side.high - side.low);
  return {
    temperature: low,
    resistance: sum(present.map((side) => flowOf(side) / side.h)) / sum(present.map(flowOf)),
  };
}

describe('capital targets', () => {
  test('the area is the integral of dQ / (U ΔT) between the balanced composite curves', () => {
    const side = (low, high, duty, h) => ({ low, high, duty, h });
    const hot = [side(40, 250, 31_500, 1), side(80, 200, 30_000, 0.8), side(239, 240, 7500, 3)];
    const cold = [side(20, 180, 32_000, 0.6), side(140, 230, 27_000, 0.8), side(20, 30, 10_000, 1)];
    const steps = 2760;
    const integral = sum(
      Array.from({ length: steps }, (_, at) => {
        const [above, beneath] = [hot, cold].map((sides) =>
          compositeAt(sides, ((at + 0.5) * 69_000) / steps),
        );
        return (
          ((69_000 / steps) * (above.resistance + beneath.resistance)) /
          (above.temperature - beneath.temperature)
        );
      }),
    );
    const heatCase = onePeriod(
      [
        stream('H1', 250, 40, 150, 1),
        stream('H2', 200, 80, 250, 0.8),
        stream('C1', 20, 180, 200, 0.6),
        stream('C2', 140, 230, 300, 0.8),
      ],
      [utility('Steam', 'hot', 240, 239, 120, 3), utility('Water', 'cold', 20, 30, 10, 1)],
    );
    const [period] = caseTargets(heatCase, COUNTER_CURRENT).periods;
    expect(period.area / integral).toBeCloseTo(1, 4);
    // Five sides above the pinch and four below.
    expect(period).toMatchObject({ hotUtility: 7500, units: 4 + 3, shells: 7 });
  });

  test('R = 1: two balanced streams give the shells, area and cost of their one exchanger', () => {
    const heatCase = onePeriod([stream('H', 100, 60, 3), stream('C', 30, 70, 3)], WIDE_UTILITIES, { costs });
    const [period] = caseTargets(heatCase).periods;
    const area = 120 / (0.5 * 30 * 0.9209);
    expect(period).toMatchObject({ units: 1, shells: 2, counterCurrentArea: 8 });
    expect(period.area).toBeCloseTo(area, 2);
    expect(period.capitalCost).toBeCloseTo(0.2 * (1000 + 2 * 500 * (area / 2) ** 0.8), 0);
  });

  test('shells follow ln((1 − RP) / (1 − P)) / ln W, rounded up', () => {
    const heatCase = onePeriod([stream('H', 590, 462.5, 20), stream('C', 410, 580, 15)], WIDE_UTILITIES);
    for (const xp of [0.5, 0.7, 0.9]) {
      const w = (3 - 1.5 * xp) / (3 - 2 * xp);
      expect(caseTargets(heatCase, { ...RULES, xp }).overall.shells).toBe(
        Math.ceil(Math.log(5.25) / Math.log(w)),
      );
    }
  });

  test("a heater is priced by the heaters' own law", () => {
    const heatCase = onePeriod([stream('C', 20, 120, 1)], [utility('Steam', 'hot', 220, 220, 7)], {
      costs: { ...costs, heater: { fixed: 5000, areaCoefficient: 0 } },
    });
    expect(caseTargets(heatCase).overall.totalAnnualCost).toBeCloseTo(0.2 * 5000 + 700, 6);
  });

  test('the area is the same in °F', () => {
    const celsius = onePeriod([stream('H', 100, 60, 3), stream('C', 30, 70, 3)], WIDE_UTILITIES);
    const fahrenheit = onePeriod([stream('H', 212, 140, 3), stream('C', 86, 158, 3)], WIDE_UTILITIES, {
      temperatureUnit: 'degF',
      minApproach: 18,
    });
    expect(caseTargets(fahrenheit).overall.area).toBeCloseTo(caseTargets(celsius).overall.area, 9);
  });

  test('random cases get every target, whatever their row order', () => {
    forAll(100, randomStreams, (streams) => {
      const targets = caseTargets(onePeriod(streams, WIDE_UTILITIES, { costs }));
      const [{ units, shells, area, counterCurrentArea }] = targets.periods;
      expect(targets.missing).toEqual([]);
      expect(shells).toBeGreaterThanOrEqual(units);
      expect(counterCurrentArea).toBeGreaterThan(0);
      expect(area).toBeGreaterThanOrEqual(counterCurrentArea);
      expect(caseTargets(onePeriod(streams.toReversed(), WIDE_UTILITIES, { costs }))).toEqual(targets);
    });
  });

  test("the paper's network pays no less for utilities than the bound, and costs about the target", () => {
    const network = parseNetwork(JSON.parse(readFileSync('examples/paper-network.json', 'utf8')));
    const rated = evaluateNetwork(paperCase, network, parseSettings());
    const { overall } = caseTargets(paperCase);
    expect(rated.operatingCost).toBeGreaterThanOrEqual(overall.operatingCost);
    expect(Math.abs(overall.totalAnnualCost / rated.totalAnnualCost - 1)).toBeLessThan(0.02);
  });
});

describe('what a case lacks', () => {
  const bare = [
    { name: 'H', supply: 150, target: 40, heatCapacityFlow: 2 },
    { name: 'C', supply: 60, target: 160, heatCapacityFlow: 3 },
  ];

  test('a bare stream table gives energy and units, and lists the rest', () => {
    const { periods, overall, missing } = caseTargets(onePeriod(bare));
    expect(periods[0]).toMatchObject({
      hotUtility: 140,
      coldUtility: 60,
      units: 3,
      utilities: null,
      area: null,
    });
    expect(overall.totalAnnualCost).toBeNull();
    expect(missing.map(({ path }) => path.at(-1)).sort()).toEqual(['costs', 'h', 'h', 'utilities']);
  });

  test('one utility of each kind needs no price to be chosen', () => {
    const unpriced = WIDE_UTILITIES.map((each) => ({ ...each, cost: undefined }));
    const [period] = caseTargets(
      onePeriod(
        bare.map((each) => ({ ...each, h: 1 })),
        unpriced,
      ),
    ).periods;
    expect(period.utilities.cost).toBeNull();
    expect(period.area).toBeGreaterThan(0);
  });

  test('at an approach of 0 no area is enough, and it says so', () => {
    const streams = bare.map((each) => ({ ...each, h: 1 }));
    const { overall, missing } = caseTargets(onePeriod(streams, WIDE_UTILITIES, { costs, minApproach: 0 }));
    expect(overall.area).toBeNull();
    expect(missing).toMatchObject([{ path: ['minApproach'] }]);
  });
});

describe('sweep over the minimum approach', () => {
  const { points, bestApproach } = approachSweep(paperCase);

  test("it passes through the case's own targets", () => {
    expect(points.find(({ minApproach }) => minApproach === 10)).toMatchObject(
      caseTargets(paperCase).overall,
    );
  });

  test('energy rises with the approach, area falls, and the cheapest point is named', () => {
    const priced = points.filter(({ totalAnnualCost }) => totalAnnualCost !== null);
    for (const [at, point] of priced.slice(1).entries()) {
      expect(point.operatingCost).toBeGreaterThan(priced[at].operatingCost);
      expect(point.area).toBeLessThan(priced[at].area);
    }
    expect(bestApproach).toBe(
      priced.toSorted((a, b) => a.totalAnnualCost - b.totalAnnualCost)[0].minApproach,
    );
  });

  test('beyond 20 K the steam cannot serve the third period, which alone loses its cost', () => {
    const point = points.find(({ minApproach }) => minApproach === 25);
    expect(point.totalAnnualCost).toBeNull();
    expect(point.periods.map(({ totalAnnualCost }) => totalAnnualCost !== null)).toEqual([true, true, false]);
  });

  test('given approaches are checked, sorted and used once', () => {
    expect(approachSweep(paperCase, RULES, [8, 4, 8]).points.map((point) => point.minApproach)).toEqual([
      4, 8,
    ]);
    expect(() => approachSweep(paperCase, RULES, [5, -1])).toThrow(/approaches\[1\].*at least 0/);
    expect(() => approachSweep(paperCase, RULES, Array(51).fill(1))).toThrow(/limit of 50/);
  });
});
