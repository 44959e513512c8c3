import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  shortfallFaults,
  utilityTarget,
  weightedSum,
} from '../../../src/engine/targeting/cheapest-utilities.js';
import {
  forAll,
  hotUtilityByDeficit,
  onePeriod,
  paperCase,
  phaseChange,
  randomStreams,
  stream,
  utility,
  WIDE_UTILITIES,
} from './cases.js';

function cheapestUtilities(heatCase) {
  const periods = heatCase.periods.map((period) => utilityTarget(heatCase, period));
  const costs = periods.map(({ cost }) => cost);
  return { cost: weightedSum(heatCase, costs), periods, faults: shortfallFaults(periods) };
}

const solve = (streams, utilities, more = {}) => cheapestUtilities(onePeriod(streams, utilities, more));

const loadsOf = ({ periods }) =>
  Object.fromEntries(periods[0].loads.map(({ name, duty }) => [name, Number(duty.toFixed(6))]));

const steam = (name, temperature, price) => utility(name, 'hot', temperature, temperature, price);

const water = utility('Water', 'cold', 10, 20, 1);

test('cheap steam heats as far as it reaches, and dear steam the rest', () => {
  const result = solve([stream('C', 20, 200, 2)], [steam('High', 250, 30), steam('Low', 130, 10)]);
  expect(loadsOf(result)).toEqual({ High: 160, Low: 200 });
  expect(result.cost).toBeCloseTo(160 * 30 + 200 * 10, 6);
});

test('a utility that glides gives only part of its heat at the top', () => {
  // Above 140 °C the stream needs 100 kW, and the oil gives half of its heat above 150 °C.
  const streams = [stream('C', 40, 190, 2), phaseChange('H', 'hot', 150, 500)];
  expect(loadsOf(solve(streams, [utility('Oil', 'hot', 200, 100, 5), water]))).toEqual({
    Oil: 200,
    Water: 400,
  });
});

test('a stream that starts above the target of a hot utility cannot use it', () => {
  const streams = [stream('C', 150, 180, 1), stream('Feed', 20, 60, 5)];
  const result = solve(streams, [utility('Oil', 'hot', 300, 100, 1), steam('Steam', 200, 50)]);
  expect(loadsOf(result)).toEqual({ Oil: 200, Steam: 30 });
});

test('a forbidden match raises both utilities', () => {
  const streams = [stream('H', 200, 100, 1), stream('C1', 50, 150, 0.6), stream('C2', 50, 150, 0.4)];
  const utilities = [steam('Steam', 250, 10), water];
  expect(loadsOf(solve(streams, utilities))).toEqual({ Steam: 0, Water: 0 });
  const forbiddenMatches = [{ hot: 'H', cold: 'C1' }];
  expect(loadsOf(solve(streams, utilities, { forbiddenMatches }))).toEqual({ Steam: 60, Water: 60 });
});

test('with too many forbidden matches to model, it says so and still gives a bound', () => {
  const numbers = [...Array(40).keys()];
  const streams = numbers.flatMap((n) => [
    stream(`H${n}`, 300 - n, 100 + n, 1),
    stream(`C${n}`, 50.5 + n, 250.5 - n, 1),
  ]);
  const forbiddenMatches = numbers.map((n) => ({ hot: `H${n}`, cold: `C${n}` }));
  const result = solve(streams, WIDE_UTILITIES, { forbiddenMatches });
  expect(result.periods[0].honoursForbiddenMatches).toBe(false);
  expect(result.cost).toBeCloseTo(solve(streams, WIDE_UTILITIES).cost, 6);
});

test('zero is not taken for missing: free utilities are used no more than needed', () => {
  const streams = [stream('H', 150, 60, 2), stream('C', 20, 160, 3)];
  const result = solve(streams, [steam('Steam', 250, 0), { ...water, cost: 0 }]);
  expect(loadsOf(result)).toEqual({ Steam: 240, Water: 0 });
  expect(result.cost).toBe(0);
});

test('utility too cold: the fault names the stream, the period and the temperature needed', () => {
  const { cost, faults, periods } = solve([stream('Feed', 200, 405, 2)], [steam('Steam', 236, 10)]);
  expect(cost).toBeNull();
  expect(periods[0].shortfalls).toMatchObject([{ kind: 'hot', temperature: 415, streams: ['Feed'] }]);
  expect(periods[0].shortfalls[0].duty).toBeCloseTo(2 * (405 - 226), 6);
  expect(faults).toMatchObject([{ code: 'INFEASIBLE', path: ['periods', 0, 'utilities'] }]);
  expect(faults[0].message).toMatch(/"P1".*358 kW.*"Feed".*415 °C or hotter/);
});

test('cooling water too warm', () => {
  const { faults } = solve([stream('Product', 80, 5, 2)], [water]);
  expect(faults[0].message).toMatch(/30 kW of the cooling of "Product".*-5 °C or colder/);
});

test('periods count by their durations', () => {
  const periods = paperCase.periods.slice(0, 2).map((period, at) => ({ ...period, duration: [3, 1][at] }));
  const bill = (hot, cold) => hot * 150.163 + cold * 53.064;
  const expected = 0.75 * bill(300, 2100) + 0.25 * bill(438, 1673);
  expect(cheapestUtilities({ ...paperCase, periods }).cost).toBeCloseTo(expected, 5);
});

test('with two steam levels, the dear one gives just what the cheap one cannot reach', () => {
  const utilities = [...WIDE_UTILITIES, steam('Low', 155.05, 1)];
  forAll(150, randomStreams, (streams) => {
    const { Furnace, Low } = loadsOf(solve(streams, utilities));
    expect(Furnace).toBeCloseTo(
      hotUtilityByDeficit([...streams, phaseChange('Low', 'hot', 155.05, 1e7)], 10),
      4,
    );
    expect(Furnace + Low).toBeCloseTo(hotUtilityByDeficit(streams, 10), 4);
  });
});

test('the utilities that a shortfall asks for make it up', () => {
  const utilities = [utility('Oil', 'hot', 240, 150, 3), utility('Water', 'cold', 30, 60, 0)];
  forAll(150, randomStreams, fc.constantFrom(0, 10), (streams, minApproach) => {
    const { shortfalls } = solve(streams, utilities, { minApproach }).periods[0];
    const added = shortfalls.map(({ kind, temperature }) => utility(kind, kind, temperature, temperature, 9));
    expect(solve(streams, [...utilities, ...added], { minApproach }).faults).toEqual([]);
  });
});

test('the loads keep their digits for a tiny plant and a huge one', () => {
  for (const scale of [1e-6, 1e9]) {
    const streams = [phaseChange('H', 'hot', 120, 1000 * scale), stream('C', 20, 140, 10 * scale)];
    expect(solve(streams, WIDE_UTILITIES).cost / scale).toBeCloseTo(300 * 100 + 100 * 10, 5);
  }
});
