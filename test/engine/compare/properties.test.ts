import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diffNetworks } from '../../../src/engine/compare/diff-networks.js';
import { pairExchangers } from '../../../src/engine/compare/pair-exchangers.js';
import { anyNetwork } from './random-networks.js';

const check = (...property) => fc.assert(fc.property(...property), { seed: 2021, numRuns: 100 });
const sum = (values) => values.reduce((total, value) => total + value, 0);

const OPPOSITE = { added: 'removed', removed: 'added', changed: 'changed', unchanged: 'unchanged' };

/** The diff with the sides swapped, worked out from the diff alone. */
function mirrored(value) {
  if (Array.isArray(value)) return value.map(mirrored);
  if (value === null || typeof value !== 'object') return value;
  const result = Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mirrored(item)]));
  if ('from' in value) Object.assign(result, { from: value.to, to: value.from });
  if (value.delta) result.delta = -value.delta;
  if (value.change) result.change = OPPOSITE[value.change];
  return result;
}

function unordered(value) {
  if (Array.isArray(value)) return value.map((item) => JSON.stringify(unordered(item))).sort();
  if (value === null || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, unordered(item)]));
}

/** The same plant, with other names, other stage numbers and its list in another order. */
function disguised(network, offset) {
  const exchangers = network.exchangers.map((exchanger, at, all) => ({
    ...exchanger,
    name: all[(at + offset) % all.length].name,
    stage: exchanger.stage * 3 + offset,
  }));
  const cut = offset % exchangers.length;
  return { ...network, exchangers: [...exchangers.slice(cut), ...exchangers.slice(0, cut)].reverse() };
}

describe('any diff of two networks', () => {
  it('finds no change between a network and itself', () => {
    check(anyNetwork, (network) => {
      const diff = diffNetworks(network, network);
      expect(diff.changed).toBe(false);
      expect(diff.totalAnnualCost.delta).toBe(0);
      expect(diff.exchangers.map(({ from }) => from.name)).toEqual(network.exchangers.map((e) => e.name));
    });
  });

  it('is negated by swapping the sides', () => {
    check(anyNetwork, anyNetwork, (a, b) => {
      expect(unordered(diffNetworks(b, a))).toEqual(unordered(mirrored(diffNetworks(a, b))));
    });
  });

  it('splits the cost change into parts that add up, by utility and by exchanger', () => {
    check(anyNetwork, anyNetwork, (a, b) => {
      const diff = diffNetworks(a, b);
      const total = b.totalAnnualCost - a.totalAnnualCost;
      expect(diff.totalAnnualCost.delta).toBe(total);
      expect(diff.capitalCost.delta + sum(diff.utilities.map((u) => u.cost.delta))).toBeCloseTo(total, 8);
      expect(sum(diff.exchangers.map((e) => e.totalAnnualCost.delta))).toBeCloseTo(total, 8);
      expect(sum(diff.exchangers.map((e) => e.area.delta))).toBeCloseTo(diff.totalArea.delta, 8);
      expect(sum(diff.exchangers.map((e) => e.shells.delta))).toBe(diff.totalShells.delta);
      for (const { cost, periods } of diff.utilities) {
        expect(sum(periods.map((period) => period.cost.delta))).toBeCloseTo(cost.delta, 8);
      }
    });
  });

  it('lists every exchanger once, and pairs as many as share their two streams', () => {
    check(anyNetwork, anyNetwork, (a, b) => {
      const pairs = pairExchangers(a, b);
      const listed = (side) => pairs.flatMap((pair) => pair[side] ?? []).sort((x, y) => x - y);
      expect(listed('from')).toEqual([...a.exchangers.keys()]);
      expect(listed('to')).toEqual([...b.exchangers.keys()]);
      const match = ({ hot, cold }) => `${hot} ${cold}`;
      const removed = pairs.filter(({ to }) => to === null).map(({ from }) => match(a.exchangers[from]));
      for (const { from, to } of pairs.filter(({ to }) => to !== null)) {
        if (from === null) expect(removed).not.toContain(match(b.exchangers[to]));
        else expect(match(a.exchangers[from])).toBe(match(b.exchangers[to]));
      }
    });
  });

  it('is the same after renaming, renumbering and reordering', () => {
    const figures = (diff) => unordered(diff.exchangers.map((row) => ({ ...row, from: null, to: null })));
    check(anyNetwork, anyNetwork, fc.integer({ min: 1, max: 9 }), (a, b, offset) => {
      expect(diffNetworks(a, disguised(a, offset)).changed).toBe(false);
      expect(figures(diffNetworks(a, disguised(b, offset)))).toEqual(figures(diffNetworks(a, b)));
    });
  });
});
