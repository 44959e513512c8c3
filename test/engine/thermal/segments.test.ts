import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseSettings } from '../../../src/engine/model/settings.js';
import { caseTargets } from '../../../src/engine/targeting/case-targets.js';
import { auditNetwork, evaluateNetwork } from '../../../src/engine/thermal/evaluate.js';
import {
  caseOf,
  COSTS,
  exchanger,
  paperCase,
  paperNetwork,
  segmented,
  steam,
  stream,
  vapour,
} from '../support/cases.js';
import { expectIntegrates } from '../support/integrate.js';

const rules = parseSettings();
const check = (...property) => fc.assert(fc.property(...property), { seed: 12, numRuns: 40 });
const one = (hot, cold, duty) => ({ exchangers: [exchanger('E1', hot, cold, 1, [duty])] });
const logMean = (a, b) => (a - b) / Math.log(a / b);

describe('rating over segments', () => {
  it('cuts a condenser into its three pieces', () => {
    const heatCase = caseOf([[vapour(), stream('Feed', 20, 85, 10)]]);
    const [row] = evaluateNetwork(heatCase, one('Vapour', 'Feed', 650), rules).exchangers[0].periods;
    // The feed passes 32 °C and 82 °C at the two kinks.
    const areas = [(30 * 11) / logMean(65, 38), (500 * 1.2) / logMean(38, 88), (120 * 2) / logMean(88, 40)];
    expect(row.pieces.map((piece) => piece.requiredArea * row.ft)).toEqual(
      areas.map((area) => expect.closeTo(area, 9)),
    );
    expect(row.duty / (row.u * row.lmtdKelvin * row.ft)).toBeCloseTo(row.requiredArea, 9);
  });

  it('finds a pinch inside an exchanger whose ends are wide', () => {
    // The ends have 30 K and 40 K; at the dew point the feed is at 120 − 30/6.5.
    const heatCase = caseOf([[vapour(), stream('Feed', 20, 120, 6.5)]]);
    expect(auditNetwork(heatCase, one('Vapour', 'Feed', 650), rules).faults).toMatchObject([
      { message: expect.stringMatching(/approach of 4\.6\d* K inside, where its hot side is at 120 °C/) },
    ]);
  });

  it('applies fouling, a cost factor to the steel alone, piping, and the carbon price', () => {
    const hot = stream('H', 150, 100, 2, { fouling: 0.5, costFactor: 2, zone: 'A' });
    const heatCase = caseOf([[hot, stream('C', 50, 125, 2, { zone: 'B' })]], {
      utilities: [steam(225, { emissions: 2 })],
      costs: { ...COSTS, crossZone: 3000, carbonPrice: 25 },
    });
    const exchangers = [exchanger('E1', 'H', 'C', 2, [100]), exchanger('E2', 'Steam', 'C', 1, [50])];
    const network = evaluateNetwork(heatCase, { configuration: '1-1', exchangers }, rules);
    expect(network.exchangers[0].capitalCost).toBeCloseTo(0.2 * (2 * (5000 + 800 * 5 ** 0.8) + 3000), 6);
    expect(network).toMatchObject({ operatingCost: 50 * 150, emissions: 100 });
    expect(auditNetwork(heatCase, { exchangers }, { ...rules, allowCrossZone: false }).faults).toHaveLength(
      1,
    );
  });

  it('agrees with a fine numerical integration', () => {
    const segments = fc.array(
      fc.record({
        span: fc.constantFrom(0, 3, 10, 25),
        weight: fc.integer({ min: 1, max: 9 }),
        h: fc.constantFrom(0.2, 1, 4),
      }),
      { minLength: 1, maxLength: 4 },
    );
    const sideOf = (name, kind, supply, parts) => {
      const whole = parts.reduce((sum, { weight }) => sum + weight, 0);
      let at = supply;
      const rows = parts.map(({ span, weight, h }) => [
        (at += kind === 'hot' ? -span : span),
        (900 * weight) / whole,
        { h },
      ]);
      return segmented(name, supply, rows, { kind });
    };
    check(segments, segments, (hot, cold) => {
      const heatCase = caseOf([[sideOf('H', 'hot', 235, hot), sideOf('C', 'cold', 20, cold)]]);
      expectIntegrates(heatCase, evaluateNetwork(heatCase, one('H', 'C', 900), rules));
    });
  });

  it('changes no target, area or cost where a straight stream is cut into segments of its own flow', () => {
    const figures = (heatCase) => {
      const { overall, periods } = caseTargets(heatCase);
      const { exchangers, totalAnnualCost } = evaluateNetwork(heatCase, paperNetwork(), rules);
      const pinches = periods.flatMap((period) => period.pinches.map(({ hot }) => hot));
      return [...Object.values(overall), ...pinches, ...exchangers.map(({ area }) => area), totalAnnualCost];
    };
    const whole = figures(paperCase()).map((figure) => expect.closeTo(figure, 5));
    check(
      fc.uniqueArray(fc.integer({ min: 1, max: 99 }), { minLength: 1, maxLength: 5 }),
      fc.nat(3),
      (cuts, which) => {
        const heatCase = paperCase();
        for (const { streams } of heatCase.periods) {
          const { heatCapacityFlow, ...own } = streams[which];
          const inner = cuts
            .toSorted((a, b) => a - b)
            .map((cut) => own.supply + (cut / 100) * (own.target - own.supply));
          streams[which] = {
            ...own,
            segments: [...inner, own.target].map((target) => ({ target, heatCapacityFlow })),
          };
        }
        expect(figures(heatCase)).toEqual(whole);
      },
    );
  });
});
