import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { generatedCase } from '../../../bench/generated-case.js';
import { parseSettings } from '../../../src/engine/model/settings.js';
import { recheckHardware } from '../../../src/engine/operation/recheck.js';
import {
  counterCurrentJet,
  exchanger as point,
  multipassJets,
} from '../../../src/engine/sizing/interior-point/mean-difference.js';
import { reoptimiseDuties } from '../../../src/engine/sizing/reoptimise.js';
import { auditNetwork, evaluateNetwork } from '../../../src/engine/thermal/evaluate.js';
import { lmtd } from '../../../src/engine/thermal/lmtd.js';
import { correctionFactor, usedXp } from '../../../src/engine/thermal/shells.js';
import { caseOf, exchanger, faultsOf, paperCase, paperNetwork, steam, stream } from '../support/cases.js';
import { expectSound } from '../support/simulate.js';
import { solve } from '../support/solve.js';

const RULES = parseSettings();

describe("the sizing's formulas", () => {
  function jets([d1, d2, total], shells) {
    const [area, margin] = [new Float64Array(10), new Float64Array(10)];
    Object.assign(point, { d1, d2, changes: total, shells, xp: 0.9 });
    if (shells) multipassJets(area, margin, 0);
    else counterCurrentJet(area, 0);
    return [[Math.log(area[0]), ...area.slice(1)], [...margin]];
  }
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const points = fc
    .tuple(between(10, 80), fc.oneof(between(0.3, 3), between(0.97, 1.03)), between(1, 60))
    .map(([d1, ratio, more]) => [d1, d1 * ratio, Math.abs(d1 - d1 * ratio) + more]);
  const forAll = (check) =>
    fc.assert(
      fc.property(points, fc.integer({ min: 0, max: 6 }), ([d1, d2, total], shells) => {
        const coldOut = (total - d1 + d2) / 2;
        const terminals = { hotIn: coldOut + d1, hotOut: d2, coldIn: 0, coldOut };
        fc.pre(!shells || usedXp(terminals, shells) < 0.95);
        check([d1, d2, total], shells, terminals);
      }),
      { seed: 5, numRuns: 300 },
    );

  it('equal those of the rating', () =>
    forAll((at, shells, terminals) => {
      const [[logInverseMean], [margin]] = jets(at, shells);
      expect(logInverseMean).toBeCloseTo(
        -Math.log(lmtd(terminals) * (shells ? correctionFactor(terminals, shells) : 1)),
        10,
      );
      if (shells) expect(Math.sign(margin)).toBe(Math.sign(0.9 - usedXp(terminals, shells)));
    }));

  it('have the derivatives that differences give', () =>
    forAll((at, shells) => {
      const hessianOf = [
        [4, 5, 6],
        [5, 7, 8],
        [6, 8, 9],
      ];
      for (const axis of [0, 1, 2]) {
        const [up, down] = [1e-4, -1e-4].map((step) => jets(at.with(axis, at[axis] + step), shells));
        jets(at, shells).forEach((jet, which) => {
          const slope = (part) => (up[which][part] - down[which][part]) / 2e-4;
          expect(jet[1 + axis]).toBeCloseTo(slope(0), 6);
          hessianOf[axis].forEach((part, other) => expect(jet[part]).toBeCloseTo(slope(1 + other), 6));
        });
      }
    }));
});

describe('re-optimising duties', () => {
  it.each(['1-1', '1-2'])('finds the %s optimum that a scan of the one free duty finds', (configuration) => {
    const rules = parseSettings({ configuration });
    const costs = { annualisationFactor: 1, fixed: 0, areaCoefficient: 900, areaExponent: 0.9 };
    const heatCase = caseOf([[stream('H', 180, 40, 10), stream('C', 40, 190, 10)]], { costs });
    const network = (duty, more) => ({
      exchangers: [
        exchanger('A', 'Steam', 'C', 1, [1500 - duty]),
        exchanger('B', 'H', 'C', 2, [duty], more),
        exchanger('D', 'H', 'Water', 3, [1400 - duty]),
      ],
    });
    let least = Infinity;
    for (let duty = 600; duty <= 1300; duty += 2) {
      for (const shells of configuration === '1-1' ? [1] : [1, 2, 3, 4, 5]) {
        least = Math.min(
          least,
          auditNetwork(heatCase, network(duty, { shells }), rules).network?.totalAnnualCost ?? Infinity,
        );
      }
    }
    const found = reoptimiseDuties(heatCase, network(1000), rules).totalAnnualCost;
    expect(found).toBeLessThanOrEqual(least);
    expect(found).toBeGreaterThan(least * 0.999);
  });

  it("makes the paper's network cheaper and keeps its matches", () => {
    const improved = reoptimiseDuties(paperCase(), paperNetwork(), RULES);
    const layout = ({ exchangers }) =>
      exchangers.map(({ name, hot, cold, stage }) => [name, hot, cold, stage]);
    expect(improved.totalAnnualCost).toBeLessThan(210_363);
    expect(layout(improved)).toEqual(layout(paperNetwork()));
    expectSound(paperCase(), improved);
  });

  it('works from duties that are all 0', () => {
    const blank = paperNetwork();
    for (const row of blank.exchangers.flatMap(({ periods }) => periods)) row.duty = 0;
    expect(reoptimiseDuties(paperCase(), blank, RULES).totalAnnualCost).toBeLessThan(210_363);
  });

  it('says which stream a structure leaves short', () => {
    const withoutHeater = { exchangers: paperNetwork().exchangers.slice(1) };
    const messages = faultsOf(() => reoptimiseDuties(paperCase(), withoutHeater, RULES)).map(
      ({ message }) => message,
    );
    expect(messages).toContainEqual(
      expect.stringMatching(/^Stream "C1" in period "P1" is left [\d.]+ kW short/),
    );
  });

  it('frees an idle exchanger of its approach', () => {
    // In P2 the hot stream reaches the second match colder than the stream that it would heat.
    const periods = [60, 130].map((supply) => [
      stream('H', 200, 100, 10),
      stream('C1', 50, supply === 60 ? 100 : 150, 10),
      stream('C2', supply, 140, 10),
    ]);
    const heatCase = caseOf(periods);
    const exchangers = [
      exchanger('A', 'H', 'C1', 2, [500, 900]),
      exchanger('B', 'H', 'C2', 3, [500, 0]),
      exchanger('S', 'Steam', 'C2', 1, [300, 100]),
    ];
    const network = reoptimiseDuties(heatCase, { exchangers }, RULES);
    expect(network.exchangers[1].periods.map(({ duty }) => duty)).toEqual([expect.closeTo(500, 3), 0]);
  });
});

describe('rechecking hardware', () => {
  const built = evaluateNetwork(paperCase(), paperNetwork(), RULES);
  function withFlows(factor) {
    const heatCase = paperCase();
    for (const row of heatCase.periods[1].streams) row.heatCapacityFlow *= factor;
    return heatCase;
  }

  it('finds other duties where the plant is turned down', () => {
    const { network, faults } = recheckHardware(withFlows(0.8), built, RULES);
    const sizes = ({ exchangers }) => exchangers.map(({ name, shells, area }) => [name, shells, area]);
    expect(faults).toEqual([]);
    expect(sizes(network)).toEqual(sizes(built));
    expectSound(withFlows(0.8), network);
  });

  it('names the period in which it no longer does the job', () => {
    const { network, faults } = recheckHardware(withFlows(3), built, RULES);
    expect(network).toBeNull();
    expect(faults.length).toBeGreaterThan(0);
    for (const { message } of faults) expect(message).toContain('period "P2"');
  });

  it('gives the shortfall of a heater that has become too small, as effectiveness-NTU does', () => {
    const withFlow = (flow) => caseOf([[stream('C', 20, 120, flow)]], { utilities: [steam(200)] });
    const heater = evaluateNetwork(
      withFlow(10),
      { exchangers: [exchanger('E1', 'Steam', 'C', 1, [1000])] },
      RULES,
    );
    // At 10 kW/K, e^−NTU is 80/180. Twice the flow halves NTU.
    const delivered = 20 * 180 * (1 - Math.sqrt(80 / 180));
    expect(recheckHardware(withFlow(20), heater, RULES).faults.map(({ message }) => message)).toEqual([
      `Stream "C" in period "P1" is left ${Math.round(2000 - delivered)} kW short of its target.`,
    ]);
  });

  it('names a new stream that nothing serves', () => {
    const heatCase = paperCase();
    heatCase.periods[0].streams.push(stream('C3', 300, 350, 2));
    expect(recheckHardware(heatCase, built, RULES).faults.map(({ message }) => message)).toEqual([
      'Stream "C3" in period "P1" is left 100 kW short of its target.',
    ]);
  });

  it('accepts a synthesised network for a slightly smaller load', async () => {
    const heatCase = generatedCase(8, 3);
    const { network } = await solve(heatCase);
    for (const row of heatCase.periods.flatMap(({ streams }) => streams)) row.heatCapacityFlow *= 0.97;
    expectSound(heatCase, recheckHardware(heatCase, network, RULES).network);
  });
});
