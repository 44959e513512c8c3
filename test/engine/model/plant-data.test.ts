import { describe, expect, it } from 'vitest';
import { formatPath } from '../../../src/engine/model/fault.js';
import { meanFlow, streamDuty } from '../../../src/engine/model/sides.js';
import { caseOf, faultsOf, segmented, stream, vapour } from '../support/cases.js';

const faults = (...input) =>
  faultsOf(() => caseOf(...input)).map(({ path, message }) => `${formatPath(path)}: ${message}`);

describe('plant data in a case', () => {
  it('gives a segmented stream its whole duty and its mean flow', () => {
    const [parsed] = caseOf([[vapour()]]).periods[0].streams;
    expect([streamDuty(parsed, 'degC'), meanFlow(parsed, 'degC')]).toEqual([650, 650 / 90]);
  });

  it.each([
    [
      'turns back',
      segmented('S', 20, [
        [90, 5],
        [80, 5],
        [100, 5],
      ]),
      /segments\[1\]\.target: .*turns back/,
    ],
    [
      'misses the target',
      segmented('S', 20, [[90, 5]], { target: 95 }),
      /segments\[0\]\.target: .*ends at 90/,
    ],
    [
      'boils without a duty',
      segmented('S', 20, [
        [20, undefined, { heatCapacityFlow: 2 }],
        [50, 5],
      ]),
      /segments\[0\]\.duty: .*needs a duty/,
    ],
    ['contradicts its stream', vapour({ duty: 700 }), /streams\[0\]\.duty: .*650 kW in its segments/],
  ])('places a segment that %s', (_, faulty, expected) => {
    expect(faults([[faulty]])).toEqual([expect.stringMatching(expected)]);
  });

  it('takes 200 segments and 100 zones, and no more', () => {
    const cut = (count) => [
      [
        segmented(
          'S',
          0,
          Array.from({ length: count }, (_, at) => [at + 1, 1]),
        ),
      ],
    ];
    const spread = (count) => [
      Array.from({ length: count }, (_, at) => stream(`S${at}`, 20, 50, 1, { zone: at })),
    ];
    expect([...faults(cut(200)), ...faults(spread(100))]).toEqual([]);
    expect(faults(cut(201))).toEqual([expect.stringMatching(/segments: .*200/)]);
    expect(faults(spread(101))).toEqual([expect.stringMatching(/101 zones, over the limit of 100/)]);
  });

  it('keeps a stream in one zone, and a match to known sides', () => {
    const periods = ['North', 'South'].map((zone) => [stream('Feed', 20, 50, 1, { zone })]);
    expect(faults(periods, { matches: [{ hot: 'Steam', cold: 'feed', pipingCost: 1 }] }).sort()).toEqual([
      expect.stringMatching(/^matches\[0\]\.cold: .*"Feed"/),
      expect.stringMatching(/^periods\[1\]\.streams\[0\]\.zone: .*same in all/),
    ]);
  });
});
