import { beforeAll, describe, expect, it } from 'vitest';
import { paperCase } from '../support/cases.js';
import { expectSound } from '../support/simulate.js';
import { solve } from '../support/solve.js';

describe("the hybrid method on the paper's case", () => {
  let result;
  beforeAll(async () => (result = await solve(paperCase(), { method: 'hybrid' })));

  it("comes within 0.5% of the paper's 210,379 in 1-2 and 207,282 in 1-1", async () => {
    const counterCurrent = await solve(paperCase(), { method: 'hybrid', configuration: '1-1' });
    expect(result.network.totalAnnualCost).toBeLessThan(210_379 * 1.005);
    expect(counterCurrent.network.totalAnnualCost).toBeLessThan(207_282 * 1.005);
    expectSound(paperCase(), result.network);
    expectSound(paperCase(), counterCurrent.network);
  });

  it('ends on a passed check of the network that it delivers', () => {
    const { shellCheckIterations, shellCheckOutcome, exchangers, totalAnnualCost } = result.network;
    const last = shellCheckIterations.at(-1);
    expect(shellCheckIterations.map(({ number }) => number)).toEqual(
      shellCheckIterations.map((_, at) => at + 1),
    );
    expect([shellCheckOutcome, last.passed]).toEqual(['passed', true]);
    expect(last.totalAnnualCost).toBeCloseTo(totalAnnualCost, 4);
    expect(last.exchangers).toMatchObject(exchangers.map(({ name, xp, shells }) => ({ name, xp, shells })));
  });

  it('lowers XP by 0.1 for each exchanger that fails, and for no other', () => {
    const [first, second] = result.network.shellCheckIterations;
    expect(first.passed).toBe(false);
    for (const { name, xp } of second.exchangers) {
      expect(xp).toBe(first.exchangers.find((before) => before.name === name)?.passed === false ? 0.8 : 0.9);
    }
  });

  it('chooses its exchangers from a superstructure that has every HEAT match', () => {
    const { periods, superstructure } = result.hybrid;
    const place = ({ hot, cold, stage }) => `${hot}-${cold}@${stage}`;
    expect(superstructure.candidates.filter(({ selected }) => selected).map(place)).toEqual(
      result.network.exchangers.map(place),
    );
    for (const { period, matches } of periods) {
      for (const { hot, cold } of matches) {
        expect(superstructure.candidates).toContainEqual(
          expect.objectContaining({ hot, cold, periods: expect.arrayContaining([period]) }),
        );
      }
    }
  });

  it('reports how far the counter-current reference understates area and cost', () => {
    const { network, areaUnderstatement, costUnderstatement } = result.hybrid.counterCurrent;
    expect(network.configuration).toBe('1-1');
    expect(areaUnderstatement).toBeCloseTo(1 - network.totalArea / result.network.totalArea, 12);
    expect(areaUnderstatement).toBeGreaterThan(0.05);
    expect(costUnderstatement).toBeGreaterThan(0);
  });

  it('replays a run that was stopped, from its work', async () => {
    let polls = 0;
    const stopped = await solve(paperCase(), { method: 'hybrid' }, { shouldStop: () => ++polls > 150 });
    expect([stopped.status, stopped.stopReason]).toEqual(['succeeded', 'timeLimit']);
    expect((await solve(paperCase(), { method: 'hybrid', work: stopped.work })).network).toEqual(
      stopped.network,
    );
  });
});
