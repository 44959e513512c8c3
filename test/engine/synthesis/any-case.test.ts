import { describe, expect, it } from 'vitest';
import { generatedCase } from '../../../bench/generated-case.js';
import { caseOf, COSTS, paperCase, steam, stream, water } from '../support/cases.js';
import { randomProblem } from '../support/random-problem.js';
import { expectSound } from '../support/simulate.js';
import { solve } from '../support/solve.js';

describe.each(['hybrid', 'simultaneous'])('the %s method', (method) => {
  async function soundNetwork(heatCase, settings = {}) {
    const { status, faults, network, lowerBound } = await solve(heatCase, { method, ...settings });
    expect({ status, faults }).toEqual({ status: 'succeeded', faults: [] });
    expectSound(heatCase, network);
    expect(lowerBound).toBeLessThanOrEqual(network.totalAnnualCost);
    return network;
  }
  const duties = ({ utilities }) => utilities.map(({ periods }) => Math.round(periods[0].duty));
  const cheapSteel = { ...COSTS, fixed: 0, areaCoefficient: 10 };

  it('pitfall, phase change: reaches the targets with FT 1', async () => {
    const vapour = { name: 'Vapour', kind: 'hot', supply: 120, target: 120, duty: 1000, h: 1 };
    const network = await soundNetwork(caseOf([[vapour, stream('C', 20, 140, 10)]], { costs: cheapSteel }));
    expect(duties(network)).toEqual([300, 100]);
    expect(network.exchangers.map(({ periods, shells }) => [periods[0].ft, shells])).toEqual([
      [1, 1],
      [1, 1],
      [1, 1],
    ]);
  });

  it('pitfall, threshold problem: leaves a utility unused', async () => {
    const network = await soundNetwork(caseOf([[stream('H', 150, 100, 2), stream('C', 20, 120, 3)]]));
    expect(duties(network)).toEqual([200, 0]);
  });

  it('pitfall, zero taken for missing: a supply, a price and a fixed cost of 0 are values', async () => {
    const free = {
      utilities: [steam(200, { cost: 0 }), water(0, { cost: 0 })],
      costs: { ...COSTS, heater: { fixed: 0 } },
    };
    const network = await soundNetwork(caseOf([[stream('C', 0, 100, 1)]], free));
    expect(network.totalAnnualCost).toBeCloseTo(0.2 * 800 * ((100 * 1.2) / (100 / Math.log(2))) ** 0.8, 6);
  });

  it('serves a case in which nothing costs anything, at an approach of 0', async () => {
    const utilities = [steam(250, { cost: 0 }), water(10, { cost: 0 })];
    const heatCase = caseOf([[stream('H', 150, 60, 2), stream('C', 20, 120, 3)]], {
      utilities,
      minApproach: 0,
      costs: { ...COSTS, annualisationFactor: 0 },
    });
    expect((await soundNetwork(heatCase)).totalAnnualCost).toBe(0);
  });

  it('pitfall, utility too cold: names the stream, the period and the temperature needed', async () => {
    const result = await solve(
      caseOf([[stream('Feed', 100, 405, 2)]], { utilities: [steam(236), water()] }),
      { method },
    );
    expect(result).toMatchObject({ status: 'infeasible', structuresSized: 0 });
    expect(result.faults.map(({ message }) => message)).toEqual([
      'Stream "Feed" in period "P1" cannot reach its target of 405 °C: that needs a hot stream or utility at 415 °C or above.',
    ]);
  });

  it('serves a stream that only another stream is hot enough for', async () => {
    await soundNetwork(
      caseOf([[stream('Flue gas', 500, 200, 3), stream('Feed', 100, 405, 2)]], {
        utilities: [steam(236), water()],
      }),
    );
  });

  it('serves streams that allow exactly the minimum approach', async () => {
    const boiling = { name: 'Boiling', kind: 'cold', supply: 140, target: 140, duty: 500, h: 1 };
    await soundNetwork(
      caseOf([[stream('C', 20, 140, 2), stream('H', 90, 20, 1), boiling]], {
        utilities: [steam(150), water(10)],
      }),
    );
  });

  it('tells "impossible" from "none found"', async () => {
    expect((await solve(paperCase(), { method, maxExchangers: 1 })).status).toBe('infeasible');
    expect((await solve(paperCase(), { method, maxExchangers: 2 })).status).toBe('failed');
  });

  it('pitfall, row order: gives the same cost for shuffled streams and periods', async () => {
    const heatCase = generatedCase(6, 3);
    const periods = heatCase.periods
      .toReversed()
      .map((period) => ({ ...period, streams: period.streams.toReversed() }));
    const [first, second] = [await soundNetwork(heatCase), await soundNetwork({ ...heatCase, periods })];
    expect(second.totalAnnualCost).toBeCloseTo(first.totalAnnualCost, 6);
  });

  it('keeps to a forbidden match', async () => {
    const network = await soundNetwork({ ...paperCase(), forbiddenMatches: [{ hot: 'H2', cold: 'C1' }] });
    expect(network.totalAnnualCost).toBeGreaterThan(210_379);
  });

  it.each([
    [{ maxShells: 2 }, ({ shells }) => shells <= 2],
    [{ xp: 0.7 }, ({ xp }) => xp <= 0.7],
    [{ minFt: 0.92 }, ({ periods }) => periods.every(({ ft }) => (ft ?? 1) > 0.9199)],
    [{ maxShellArea: 15 }, ({ area, shells }) => area / shells < 15.002],
    [
      { maxShellArea: 15, maxShells: 2, configuration: '1-1' },
      ({ area, shells }) => area / shells < 15.002 && shells <= 2,
    ],
    [{ maxExchangers: 5 }, (_, at) => at < 5],
    [
      { allowSplits: false },
      ({ periods }) =>
        periods.every((row) => Math.min(row.hotFraction ?? 1, row.coldFraction ?? 1) > 0.999999),
    ],
  ])('recovers heat within %j', async (settings, obeys) => {
    const { exchangers } = await soundNetwork(paperCase(), settings);
    expect(exchangers.filter((unit, at) => !obeys(unit, at))).toEqual([]);
    expect(exchangers.some(({ role }) => role === 'process')).toBe(true);
  });

  it.each(Array.from({ length: 25 }, (_, seed) => seed))(
    'pitfall, valid case called infeasible: random case %i has a sound network',
    async (seed) => {
      const { heatCase, settings } = randomProblem(seed);
      await soundNetwork(heatCase, { ...settings, ...(method === 'simultaneous' && { work: 1 }) });
    },
  );
});
