import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parseCase } from '../../../src/engine/model/parse-case.js';

export const paperCase = parseCase(JSON.parse(readFileSync('examples/paper.json', 'utf8')));

export const RULES = { configuration: '1-2', xp: 0.9 } as const;

export const stream = (name, supply, target, heatCapacityFlow, h = 1) => {
  return { name, supply, target, heatCapacityFlow, h };
};

export const phaseChange = (name, kind, temperature, duty) => {
  return { name, kind, supply: temperature, target: temperature, duty, h: 1 };
};

export const utility = (name, kind, supply, target, cost, h = 1) => ({ name, kind, supply, target, cost, h });

export const onePeriod = (streams, utilities = [], more = {}) =>
  parseCase({
    name: 'Test',
    temperatureUnit: 'degC',
    minApproach: 10,
    periods: [{ name: 'P1', duration: 1, streams, utilities }],
    ...more,
  });

export const WIDE_UTILITIES = [
  utility('Furnace', 'hot', 600, 600, 100),
  utility('Brine', 'cold', -60, -50, 10),
];

export const sum = (values) => values.reduce((total, value) => total + value, 0);

export const dutyOf = (each) => each.duty ?? each.heatCapacityFlow * Math.abs(each.supply - each.target);

export const isHot = (each) => (each.kind ? each.kind === 'hot' : each.supply > each.target);

// Round temperatures make streams meet exactly; tenths make them meet within rounding.
const temperature = fc.oneof(
  fc.integer({ min: 0, max: 30 }).map((tens) => tens * 10),
  fc.integer({ min: 0, max: 30 }).map((tens) => tens * 10 + 0.1),
  fc.integer({ min: 0, max: 3000 }).map((tenths) => tenths / 10),
);

const row = fc.record({
  supply: temperature,
  target: temperature,
  size: fc.oneof(
    fc.integer({ min: 1, max: 4 }),
    fc.integer({ min: 1, max: 9999 }).map((n) => n / 100),
  ),
  phase: fc.constantFrom(null, null, null, null, null, null, 'hot', 'cold'),
});

export const randomStreams = fc
  .array(row, { minLength: 1, maxLength: 14, size: 'max' })
  .map((rows) =>
    rows.map(({ supply, target, size, phase }, at) =>
      phase || supply === target
        ? phaseChange(`S${at}`, phase ?? 'hot', supply, size * 50)
        : stream(`S${at}`, supply, target, size),
    ),
  );

export const forAll = (runs, ...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: runs });

/** The largest heat deficit above any temperature, found without a cascade. */
export function hotUtilityByDeficit(streams, minApproach) {
  const shifted = streams.map((each) => {
    const ends = [each.supply, each.target].map((end) => end + (isHot(each) ? -minApproach : 0));
    return { low: Math.min(...ends), high: Math.max(...ends), duty: dutyOf(each) * (isHot(each) ? -1 : 1) };
  });
  const above = (level, { low, high, duty }) =>
    low === high
      ? duty * Number(low > level)
      : duty * Math.min(1, Math.max(0, (high - level) / (high - low)));
  const levels = shifted.flatMap(({ low, high }) => [low - 1e-10, low + 1e-10, high - 1e-10, high + 1e-10]);
  return Math.max(0, ...levels.map((level) => sum(shifted.map((each) => above(level, each)))));
}
