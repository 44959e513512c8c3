import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { periodCurves } from '../../../src/engine/targeting/composite-curves.js';
import { energyTargets } from '../../../src/engine/targeting/energy-targets.js';
import {
  dutyOf,
  forAll,
  hotUtilityByDeficit,
  isHot,
  onePeriod,
  paperCase,
  phaseChange,
  randomStreams,
  stream,
  sum,
} from './cases.js';

const firstCurves = (heatCase) => periodCurves(heatCase, heatCase.periods[0]);

const targetOf = (streams, more?) => energyTargets(onePeriod(streams, [], more))[0];

const pairs = (points) => points.map(({ enthalpy, temperature }) => [enthalpy, temperature]);

describe('problem table', () => {
  test("the paper's first period needs 300 kW of heating and 2,100 kW of cooling", () => {
    expect(energyTargets(paperCase)[0]).toEqual({
      period: 'P1',
      hotUtility: 300,
      coldUtility: 2100,
      heatRecovery: 5100,
      pinches: [{ hot: 590, cold: 580, shifted: 585 }],
    });
  });

  test('phase change: a condensing stream makes the pinch', () => {
    expect(targetOf([phaseChange('H', 'hot', 120, 1000), stream('C', 20, 140, 10)])).toMatchObject({
      hotUtility: 300,
      coldUtility: 100,
      pinches: [{ hot: 120, cold: 110 }],
    });
  });

  test('a condensing stream can boil another exactly one approach below, whatever the rounding', () => {
    const streams = [phaseChange('H', 'hot', 100.3, 500), phaseChange('C', 'cold', 100.1, 400)];
    expect(targetOf(streams, { minApproach: 0.2 })).toMatchObject({ hotUtility: 0, coldUtility: 100 });
    expect(targetOf(streams, { minApproach: 0.21 })).toMatchObject({ hotUtility: 400, coldUtility: 500 });
  });

  test('threshold problem: one utility is 0, and there is no pinch', () => {
    expect(targetOf([stream('H', 150, 100, 2), stream('C', 20, 120, 3)])).toEqual({
      period: 'P1',
      hotUtility: 200,
      coldUtility: 0,
      heatRecovery: 100,
      pinches: [],
    });
  });

  test('every pinch is found, hottest first', () => {
    const streams = [
      stream('C1', 190, 240, 1),
      stream('H1', 200, 150, 1),
      stream('C2', 90, 140, 1),
      stream('H2', 100, 50, 1),
    ];
    expect(targetOf(streams).pinches.map(({ hot }) => hot)).toEqual([200, 100]);
  });

  test('zero is not taken for missing: a supply of 0 °C and an approach of 0', () => {
    const target = targetOf([stream('H', 50, 0, 2), stream('C', 0, 60, 2)], { minApproach: 0 });
    expect(target).toMatchObject({ hotUtility: 20, coldUtility: 0, heatRecovery: 100 });
  });

  test('stream switched off: no flow is the same as no row', () => {
    const working = [stream('H', 150, 60, 2), stream('C', 20, 160, 3)];
    expect(targetOf([...working, stream('Off', 400, 10, 0)])).toEqual(targetOf(working));
  });

  test('a period in which nothing flows needs nothing', () => {
    const idle = { ...paperCase, periods: [{ name: 'Shutdown', duration: 1, streams: [], utilities: [] }] };
    expect(energyTargets(idle)[0]).toMatchObject({ hotUtility: 0, coldUtility: 0, pinches: [] });
    expect(firstCurves(idle)).toMatchObject({ hot: [], cold: [], grand: [] });
  });

  test('difference converted as a temperature: an approach of 18 °F is 10 K', () => {
    const streams = [phaseChange('H', 'hot', 248, 1000), stream('C', 68, 284, 10)];
    const target = targetOf(streams, { temperatureUnit: 'degF', minApproach: 18 });
    expect(target.hotUtility).toBeCloseTo(300, 9);
    expect(target.coldUtility).toBeCloseTo(100, 9);
    expect(target.pinches).toEqual([{ hot: 248, cold: 230, shifted: 239 }]);
  });

  test('row order changes no digit', () => {
    forAll(100, randomStreams, (streams) => {
      expect(targetOf(streams.toReversed())).toEqual(targetOf(streams));
    });
  });

  test('the targets are the largest deficit above any temperature, and close the balance', () => {
    forAll(300, randomStreams, fc.constantFrom(0, 0.1, 10, 25), (streams, minApproach) => {
      const { hotUtility, coldUtility } = targetOf(streams, { minApproach });
      expect(hotUtility).toBeCloseTo(hotUtilityByDeficit(streams, minApproach), 5);
      const surplus = sum(streams.map((each) => dutyOf(each) * (isHot(each) ? 1 : -1)));
      expect(coldUtility - hotUtility).toBeCloseTo(surplus, 6);
    });
  });
});

describe('curves', () => {
  test("the paper's first period", () => {
    const { hot, cold, grand } = firstCurves(paperCase);
    expect(pairs(hot).join(' ')).toBe('0,370 6600,590 7200,650');
    expect(pairs(cold).join(' ')).toBe('2100,350 2880,410 5400,500 7500,640');
    expect(pairs(grand).join(' ')).toBe('2100,355 2230,365 1380,415 1200,505 0,585 300,645');
  });

  test('a phase change is a level step', () => {
    const { hot, grand } = firstCurves(
      onePeriod([phaseChange('H', 'hot', 120, 1000), stream('C', 20, 140, 10)]),
    );
    expect(pairs(hot).join(' ')).toBe('0,120 1000,120');
    expect(pairs(grand).join(' ')).toBe('100,25 1000,115 0,115 300,145');
  });
});
