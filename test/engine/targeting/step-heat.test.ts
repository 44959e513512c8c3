import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stepHeat } from '../../../src/engine/targeting/step-heat.js';
import {
  dutyOf,
  forAll,
  hotUtilityByDeficit,
  onePeriod,
  paperCase,
  phaseChange,
  randomStreams,
  RULES,
  stream,
  sum,
  utility,
  WIDE_UTILITIES,
} from './cases.js';
import { heatFaults } from './heat-faults.js';

const solve = (streams, utilities = WIDE_UTILITIES, more = {}) =>
  stepHeat(onePeriod(streams, utilities, more), RULES)[0];

const listed = ({ matches }) => matches.map(({ hot, cold, duty }) => `${hot}-${cold} ${Math.round(duty)}`);

const [firstPeriod] = stepHeat(paperCase, RULES);

test("the matches of the paper's first period", () => {
  expect(listed(firstPeriod)).toEqual([
    'HU-C1 300',
    'H1-C1 600',
    'H2-C1 2550',
    'H1-C2 1170',
    'H2-C2 780',
    'H1-CU 1030',
    'H2-CU 1070',
  ]);
});

test('a STEP chains the largest heat capacity flows, and its pair touches at the pinch', () => {
  const described = firstPeriod.curves.map(({ kind, rank, segments }) => {
    const parts = segments.map(
      (s) => `${s.stream} ${s.lowTemperature}@${s.lowEnthalpy} ${s.highTemperature}@${s.highEnthalpy}`,
    );
    return `${kind} ${rank}: ${parts.join(', ')}`;
  });
  expect(described).toEqual([
    'hot 1: H2 370@0 590@4400, H1 590@4400 650@5000',
    'cold 1: C2 350@1070 410@1850, C1 410@1850 640@5300',
    'hot 2: H1 370@5300 590@7500',
    'cold 2: C2 410@6330 500@7500',
  ]);
});

test('the shell parameters of a match follow the textbook formulas', () => {
  const [r, p] = [127.5 / 170, 170 / 180];
  const root = Math.hypot(r, 1);
  const w = (r + 1 + root - 2 * r * 0.9) / (r + 1 + root - 2 * 0.9);
  const shells = Math.ceil(Math.log((1 - r * p) / (1 - p)) / Math.log(w));
  const z = ((1 - r * p) / (1 - p)) ** (1 / shells);
  const each = (1 - z) / (r - z);
  const ft =
    (root * Math.log((1 - each) / (1 - r * each))) /
    ((r - 1) * Math.log((2 - each * (r + 1 - root)) / (2 - each * (r + 1 + root))));
  const area = 2550 / (0.5 * (42.5 / Math.log(5.25)) * ft);
  for (const [key, value] of Object.entries({ r, p, w, z, requiredShells: shells, ft, area })) {
    expect(firstPeriod.matches[2][key], key).toBeCloseTo(value, 8);
  }
});

test('in 1-1 exchangers FT is 1', () => {
  const [period] = stepHeat(paperCase, { ...RULES, configuration: '1-1' });
  expect(period.area).toBe(firstPeriod.counterCurrentArea);
});

test('phase change: FT is 1, in one shell', () => {
  const period = solve([phaseChange('H', 'hot', 120, 1000), stream('C', 20, 140, 10)]);
  expect(listed(period)).toEqual(['Furnace-C 300', 'H-C 900', 'H-Brine 100']);
  expect(period.matches[1]).toMatchObject({ ft: 1, requiredShells: 1, coldOut: 110 });
});

test('a stream is split where no single partner has flow enough', () => {
  const streams = [stream('H', 200, 100, 10), stream('C1', 90, 190, 6), stream('C2', 90, 190, 4)];
  const period = solve(streams);
  expect(listed(period)).toEqual(['H-C1 600', 'H-C2 400']);
  expect(heatFaults(streams, period.matches, 10)).toEqual([]);
});

test('a heater stands where the utility can reach, if a stream can give the hotter part', () => {
  const period = solve(
    [stream('H', 500, 450, 4), stream('C', 100, 400, 1)],
    [utility('Steam', 'hot', 250, 250, 1)],
  );
  expect(period.matches.filter(({ role }) => role === 'heater')).toMatchObject([
    { hot: 'Steam', duty: 100, coldIn: 140, coldOut: 240 },
  ]);
});

test('a heater that hot oil could not leave at its target becomes a longer branch', () => {
  const streams = [stream('H', 320, 120, 4), stream('C', 100, 300, 4.5)];
  const period = solve(streams, [utility('Oil', 'hot', 330, 250, 1)]);
  expect(period.matches[0]).toMatchObject({ hot: 'Oil', hotOut: 250, duty: 100, coldIn: 240, coldOut: 300 });
  expect(heatFaults(streams, period.matches, 10)).toEqual([]);
});

test('a heater takes the cheapest utility that is hot enough and allowed', () => {
  const utilities = [
    utility('High', 'hot', 250, 250, 30),
    utility('Middle', 'hot', 180, 180, 20),
    utility('Low', 'hot', 120, 120, 10),
  ];
  const streams = [stream('C', 20, 150, 1)];
  expect(listed(solve(streams, utilities))).toEqual(['Middle-C 130']);
  const forbiddenMatches = [{ hot: 'Middle', cold: 'C' }];
  expect(listed(solve(streams, utilities, { forbiddenMatches }))).toEqual(['High-C 130']);
});

test('without utilities the duties are still known, but not the area', () => {
  expect(solve([stream('C', 20, 150, 1)], [])).toMatchObject({
    hotUtility: 130,
    area: null,
    matches: [{ hot: null, cold: 'C', role: 'heater', ft: null }],
  });
});

test('random cases meet the energy targets, with every approach kept and every stream balanced', () => {
  const steam = [utility('Steam', 'hot', 220, 220, 5), utility('Water', 'cold', 20, 40, 1)];
  const gliding = [utility('Oil', 'hot', 320, 180, 5), utility('Air', 'cold', -20, 90, 1)];
  const utilities = fc.constantFrom(WIDE_UTILITIES, steam, gliding, []);
  forAll(400, randomStreams, utilities, fc.constantFrom(0, 0.1, 10), (streams, offered, minApproach) => {
    const period = solve(streams, offered, { minApproach });
    expect(heatFaults(streams, period.matches, minApproach)).toEqual([]);
    expect(period.hotUtility).toBeCloseTo(hotUtilityByDeficit(streams, minApproach), 5);
  });
});

test('row order changes nothing', () => {
  forAll(50, randomStreams, (streams) => {
    expect(solve(streams.toReversed(), WIDE_UTILITIES.toReversed())).toEqual(solve(streams));
  });
});

test('the largest case, of 500 streams, holds too', () => {
  const streams = fc
    .sample(randomStreams, { seed: 1, numRuns: 100 })
    .flat()
    .slice(0, 500)
    .map((each, at) => ({ ...each, name: `S${at}` }));
  expect(streams).toHaveLength(500);
  const period = solve(streams);
  expect(heatFaults(streams, period.matches, 10)).toEqual([]);
  const error = Math.abs(period.hotUtility - hotUtilityByDeficit(streams, 10));
  expect(error).toBeLessThan(1e-9 * sum(streams.map(dutyOf)));
});
