import { describe, expect, it } from 'vitest';
import { pairExchangers } from '../../../src/engine/compare/pair-exchangers.js';

const unit = (stage, duties, hot = 'H1', cold = 'C1') => {
  const periods = [duties].flat().map((duty, at) => ({ period: `P${at + 1}`, duty }));
  return { hot, cold, stage, shells: 1, area: 10, periods };
};
const layout = (exchangers) => ({ exchangers, utilities: [{ name: 'Steam' }] });
const pairs = (from, to) => pairExchangers(layout(from), layout(to)).map(({ from, to }) => [from, to]);
const origins = (from, to) => pairs(from, to).map(([origin]) => origin);

describe('pairExchangers', () => {
  it('pairs the only exchanger of a match, however much it changed', () => {
    expect(pairs([unit(1, 10)], [unit(9, 9000)])).toEqual([[0, 0]]);
  });

  it('never pairs exchangers of different streams', () => {
    expect(pairs([unit(1, 100)], [unit(1, 100, 'H2')])).toEqual([
      [null, 0],
      [0, null],
    ]);
  });

  it('tells equal duties apart by their place along the streams', () => {
    const between = unit(2, 800, 'H1', 'C2');
    expect(origins([unit(1, 100), between, unit(3, 100)], [unit(1, 800, 'H1', 'C2'), unit(2, 100)])).toEqual([
      1, 2, 0,
    ]);
  });

  it('follows a small exchanger that moves past a large one', () => {
    expect(origins([unit(1, 1000), unit(2, 100)], [unit(1, 100), unit(2, 1000)])).toEqual([1, 0]);
  });

  it('tells parallel branches apart by the periods in which they work', () => {
    const [summer, winter] = [unit(1, [500, 0]), unit(1, [0, 500])];
    expect(origins([summer, winter], [unit(1, [0, 480]), unit(1, [520, 0])])).toEqual([1, 0]);
  });

  it('takes no position from the heaters of other streams', () => {
    const own = [unit(2, 100, 'Steam'), unit(3, 50), unit(4, 100, 'Steam')];
    const other = (stage) => unit(stage, 9000, 'Steam', 'C2');
    expect(origins([...own, other(1)], [...own, other(5)])).toEqual([0, 1, 2, 3]);
  });

  it('pairs hundreds of exchangers on one match', () => {
    const chain = (length) => Array.from({ length }, (_, at) => unit(at + 1, 100 + at));
    expect(origins(chain(400), chain(400).reverse())).toEqual([...chain(400).keys()].reverse());
    expect(pairs(chain(400), chain(150)).filter((pair) => !pair.includes(null))).toHaveLength(150);
  });
});
