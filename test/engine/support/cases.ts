import { readFileSync } from 'node:fs';
import { parseCase } from '../../../src/engine/model/parse-case.js';
import { parseNetwork } from '../../../src/engine/model/parse-network.js';

const example = (name) =>
  JSON.parse(readFileSync(new URL(`../../../examples/${name}.json`, import.meta.url), 'utf8'));

export const paperCase = () => parseCase(example('paper'));
export const paperNetwork = () => parseNetwork(example('paper-network'));

export const stream = (name, supply, target, heatCapacityFlow, more = {}) => ({
  name,
  supply,
  target,
  heatCapacityFlow,
  h: 1,
  ...more,
});
export const steam = (supply, more = {}) => ({
  name: 'Steam',
  kind: 'hot',
  supply,
  target: supply,
  h: 5,
  cost: 100,
  ...more,
});
export const water = (supply = 10, more = {}) => ({
  name: 'Water',
  kind: 'cold',
  supply,
  target: supply + 5,
  h: 1,
  cost: 10,
  ...more,
});

export const COSTS = { annualisationFactor: 0.2, fixed: 5000, areaCoefficient: 800, areaExponent: 0.8 };

/** A case in °C with an approach of 10 K, from one list of streams for each period. */
export function caseOf(periods, { utilities = [steam(250), water()], ...more } = {}) {
  return parseCase({
    name: 'Test',
    temperatureUnit: 'degC',
    minApproach: 10,
    costs: COSTS,
    periods: periods.map((streams, at) => ({ name: `P${at + 1}`, duration: 1, streams, utilities })),
    ...more,
  });
}

export function exchanger(name, hot, cold, stage, duties, more = {}) {
  const periods = duties.map((duty, at) => ({
    period: `P${at + 1}`,
    ...(typeof duty === 'number' ? { duty } : duty),
  }));
  return { name, hot, cold, stage, periods, ...more };
}

export function faultsOf(action) {
  try {
    action();
  } catch (error) {
    if (error.faults) return error.faults;
    throw error;
  }
  return [];
}

/** A stream from `[target, duty, more]` for each of its segments. */
export const segmented = (name, supply, segments, more = {}) => ({
  name,
  supply,
  target: segments.at(-1)[0],
  segments: segments.map(([target, duty, own]) => ({ target, duty, ...own })),
  h: 1,
  ...more,
});

/** 30 kW of superheat, 500 kW that condense at 120 °C, and 120 kW of subcooling. */
export const vapour = (more = {}) =>
  segmented(
    'Vapour',
    150,
    [
      [120, 30, { h: 0.1 }],
      [120, 500, { h: 5 }],
      [60, 120],
    ],
    more,
  );
