import { beforeAll, describe, expect, it } from 'vitest';
import { generatedCase } from '../../../bench/generated-case.js';
import { synthesize } from '../../../src/compute/synthesis.js';
import { parseSettings } from '../../../src/engine/model/settings.js';
import { evaluateNetwork } from '../../../src/engine/thermal/evaluate.js';
import { caseOf, paperCase, paperNetwork, steam, stream, water } from '../support/cases.js';
import { expectSound } from '../support/simulate.js';
import { solve } from '../support/solve.js';

const perShell = () => ({ ...paperCase(), costs: { ...paperCase().costs, basis: 'shell' } });

describe("the simultaneous method on the paper's case", () => {
  let result;
  beforeAll(async () => (result = await solve(perShell(), { work: 6 })));

  it("beats the paper's network, which costs 233,938 per shell", () => {
    expect(result.network.totalAnnualCost).toBeLessThan(233_938);
    expectSound(perShell(), result.network);
  });

  it('records one shell check, of the exchangers as built', () => {
    const built = result.network.exchangers.map(({ name, shells, area }) => ({
      name,
      shells,
      area,
      passed: true,
    }));
    expect(result.network.shellCheckIterations).toMatchObject([
      { number: 1, passed: true, exchangers: built },
    ]);
  });

  it('gives the minimum utility cost as its bound, and the distance from the targets', () => {
    // The problem table's hot and cold utility in P1, P2 and P3
    const [hot, cold] = [300 + 438 + 551, 2100 + 1673 + 2284];
    expect(result.lowerBound).toBeCloseTo((150.163 * hot + 53.064 * cold) / 3, 2);
    expect(result.energyGaps[0]).toMatchObject({
      period: 'P1',
      hotUtilityTarget: 300,
      coldUtilityTarget: 2100,
    });
    for (const gap of result.energyGaps) {
      expect(gap.hotUtility - gap.hotUtilityTarget).toBeCloseTo(gap.coldUtility - gap.coldUtilityTarget, 3);
    }
  });

  it('keeps sound alternatives, among them one with fewer exchangers', () => {
    expect(result.alternatives.length).toBeLessThanOrEqual(5);
    const smaller = result.alternatives.find(({ reason }) => reason === 'fewerExchangers');
    expect(smaller.network.exchangers.length).toBeLessThan(result.network.exchangers.length);
    for (const { network } of result.alternatives) {
      expect(network.totalAnnualCost).toBeGreaterThanOrEqual(result.network.totalAnnualCost);
      expectSound(perShell(), network);
    }
  });

  it('never returns a dearer network than a valid start', async () => {
    for (const start of [result.network, evaluateNetwork(perShell(), paperNetwork(), parseSettings())]) {
      const { network } = await solve(perShell(), { work: 0 }, { start });
      expect(network.totalAnnualCost).toBeLessThanOrEqual(start.totalAnnualCost * (1 + 1e-12));
    }
  });

  it('does not return a start that the settings rule out', async () => {
    const { network } = await solve(
      perShell(),
      { maxShells: 2, allowSplits: false },
      { start: result.network },
    );
    expect(Math.max(...network.exchangers.map(({ shells }) => shells))).toBeLessThanOrEqual(2);
    expect(
      network.exchangers
        .flatMap(({ periods }) => periods)
        .every(({ hotFraction }) => (hotFraction ?? 1) > 0.999999),
    ).toBe(true);
  });
});

it('puts a cheap utility between two matches of a stream', async () => {
  const utilities = [steam(300, { cost: 300 }), steam(130, { name: 'Low steam', cost: 20 }), water()];
  const heatCase = caseOf(
    [[stream('C', 20, 200, 10), stream('Cool', 70, 40, 10), stream('Hot', 260, 180, 10)]],
    { utilities },
  );
  const { network } = await solve(heatCase);
  expect(network.exchangers.filter(({ cold }) => cold === 'C').map(({ hot }) => hot)).toEqual([
    'Hot',
    'Low steam',
    'Cool',
  ]);
});

describe('in worker threads', () => {
  const heatCase = generatedCase(8, 2);

  it('gives the same network on one thread as on three', async () => {
    const [one, three] = [
      await solve(heatCase, { work: 5 }),
      await synthesize(heatCase, parseSettings({ work: 5 }), { threads: 3 }),
    ];
    expect(three).toMatchObject({ status: 'succeeded', stopReason: 'workLimit', work: 5 });
    expect(three.network).toEqual(one.network);
    expect(three.alternatives).toEqual(one.alternatives);
  });

  it('keeps the best network of a cancelled run, which its work replays', async () => {
    const cancellation = new AbortController();
    const onProgress = ({ work }) => work >= 2 && cancellation.abort();
    const cancelled = await synthesize(heatCase, parseSettings({ timeLimitSeconds: 600 }), {
      threads: 1,
      signal: cancellation.signal,
      onProgress,
    });
    expect(cancelled).toMatchObject({ status: 'cancelled', network: null });
    expect(cancelled.alternatives[0]).toEqual({
      reason: 'best',
      network: (await solve(heatCase, { work: cancelled.work })).network,
    });
  });

  it('succeeds at a time limit, however short', async () => {
    const result = await synthesize(heatCase, parseSettings({ timeLimitSeconds: 0.001 }), { threads: 1 });
    expect(result).toMatchObject({ status: 'succeeded', stopReason: 'timeLimit' });
    expectSound(heatCase, result.network);
  });

  it('says what a case lacks', async () => {
    await expect(synthesize({ ...heatCase, costs: undefined }, parseSettings())).rejects.toThrow(
      'The case has no exchanger costs.',
    );
  });
});

it('stops by itself once it no longer improves', async () => {
  const result = await solve(caseOf([[stream('H', 150, 60, 2), stream('C', 20, 120, 3)]]), { work: null });
  expect(result.stopReason).toBe('converged');
  expect(result.history.at(-1).cost).toBeCloseTo(result.network.totalAnnualCost, 1);
});
