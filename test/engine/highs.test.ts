import { expect, test } from 'vitest';
import { LinearModel } from '../../src/engine/highs.js';

const VALUES = [23, 31, 29, 44, 53, 38, 63, 85, 89, 82];
const WEIGHTS = [92, 57, 49, 68, 60, 43, 67, 84, 87, 72];
const CAPACITY = 265;

function knapsack() {
  const model = new LinearModel();
  model.atMost(
    VALUES.map((value, at) => [model.binary(-value), WEIGHTS[at]]),
    CAPACITY,
  );
  return model;
}

test('an LP is solved, with repeated terms summed, and can be changed and solved again', () => {
  const model = new LinearModel();
  const [x, y] = [model.variable({ cost: 1 }), model.variable({ cost: 3 })];
  model.atLeast(
    [x, x, y].map((variable) => [variable, 1]),
    10,
  );
  expect(model.solve()).toEqual({ status: 'optimal', objective: 5, values: Float64Array.of(5, 0) });
  model.change(x, { upper: 2 });
  expect(model.solve().objective).toBe(20);
});

test('a MILP gives the best of all subsets', () => {
  const total = (figures, subset) =>
    figures.reduce((sum, figure, at) => sum + figure * ((subset >> at) & 1), 0);
  const fitting = [...Array(1024).keys()].filter((subset) => total(WEIGHTS, subset) <= CAPACITY);
  const best = Math.max(...fitting.map((subset) => total(VALUES, subset)));
  expect(knapsack().solve({ nodeLimit: 1000, relativeGap: 0 }).objective).toBeCloseTo(-best, 9);
});

test('a stopped solve is no proof of infeasibility, and keeps its start', () => {
  expect(knapsack().solve({ timeLimitSeconds: 0 }).status).toBe('stopped');
  const start = VALUES.map((_, at) => [at, Number(at === 0)] as const);
  expect(knapsack().solve({ start, shouldStop: () => true }).status).toBe('feasible');
});

test('contradictions are infeasible, even without variables', () => {
  const model = new LinearModel();
  expect(model.solve().status).toBe('optimal');
  model.atLeast([], 1);
  expect(model.solve().status).toBe('infeasible');
  const bounded = new LinearModel();
  bounded.equal([[bounded.binary(), 2]], 1);
  expect(bounded.solve().status).toBe('infeasible');
});

test('an unbounded model is an error', () => {
  const model = new LinearModel();
  model.variable({ cost: -1 });
  expect(() => model.solve()).toThrow(/unbounded/);
});
