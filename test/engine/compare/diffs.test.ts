import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { diffCases as eachChange } from '../../../src/engine/compare/diff-cases.js';
import { diffIterations } from '../../../src/engine/compare/diff-iterations.js';
import { diffNetworks } from '../../../src/engine/compare/diff-networks.js';
import { diffSettings } from '../../../src/engine/compare/diff-settings.js';
import { findRenames, inNamesOf } from '../../../src/engine/compare/renames.js';
import { summariseIterationDiff, summariseNetworkDiff } from '../../../src/engine/compare/summarise.js';
import { parseCase } from '../../../src/engine/model/parse-case.js';
import { parseNetwork } from '../../../src/engine/model/parse-network.js';
import { parseSettings } from '../../../src/engine/model/settings.js';
import { evaluateNetwork } from '../../../src/engine/thermal/evaluate.js';
import { siteCase } from '../../support/plant-cases.js';
import { roomyCase, roomyNetwork } from './random-networks.js';

const example = (name) =>
  JSON.parse(readFileSync(new URL(`../../../examples/${name}`, import.meta.url), 'utf8'));
const paper = parseCase(example('paper.json'));
const rate = (heatCase, settings = {}) =>
  evaluateNetwork(heatCase, parseNetwork(example('paper-network.json')), parseSettings(settings));

function edited(edit) {
  const copy = structuredClone(paper);
  edit(copy);
  return copy;
}

const inFahrenheit = edited((copy) => {
  Object.assign(copy, { temperatureUnit: 'degF', minApproach: 18 });
  for (const side of copy.periods.flatMap(({ streams, utilities }) => [...streams, ...utilities])) {
    Object.assign(side, { supply: side.supply * 1.8 - 459.67, target: side.target * 1.8 - 459.67 });
  }
});

const match = (duties, hot = 'H1') => ({ hot, cold: 'C1', stage: 2, duties });

describe('diffNetworks', () => {
  it('puts the whole price of 1-2 shells on capital', () => {
    const diff = diffNetworks(rate(paper, { configuration: '1-1' }), rate(paper));
    expect(diff.capitalCost.delta).toBeCloseTo(210_363 - 207_228, -0.5);
    expect(diff.utilities.map(({ cost }) => cost.delta)).toEqual([0, 0]);
    expect(diff.exchangers[0].change).toBe('unchanged');
    expect(diff.exchangers[3]).toMatchObject({ change: 'changed', shells: { from: 1, to: 7, delta: 6 } });
    expect(diff.exchangers[3].aspects).not.toContain('duty');
  });

  it('takes solver noise for no change, and half a kilowatt for one', () => {
    const before = roomyNetwork([match([500, 400])]);
    const noisy = diffNetworks(before, roomyNetwork([match([500.001, 399.999])]));
    expect(noisy.changed).toBe(false);
    expect(noisy.exchangers[0].periods[0].duty.delta).toBeCloseTo(0.001, 9);
    const [moved] = diffNetworks(before, roomyNetwork([match([500, 400.5])])).exchangers;
    expect(moved.periods.map(({ change }) => change)).toEqual(['unchanged', 'changed']);
    expect(moved.periods[1].hotOut.delta).toBeCloseTo(-0.5 / 20, 9);
  });

  it('finds no change where only the temperature unit differs', () => {
    const diff = diffNetworks(rate(paper), rate(inFahrenheit));
    expect(diff).toMatchObject({ changed: false, temperatureUnit: 'degF' });
    expect(diff.exchangers[1].periods[0].hotIn.from).toBeCloseTo(710.33, 9);
  });

  it('marks the periods that only one side has', () => {
    const after = roomyNetwork([match([500, 300])], roomyCase({ periods: ['P1', 'P3'] }));
    expect(diffNetworks(roomyNetwork([match([500, 400])]), after).exchangers[0].periods).toMatchObject([
      { period: 'P1', change: 'unchanged' },
      { period: 'P3', change: 'added', duty: { from: null, delta: 300 }, ft: { delta: null } },
      { period: 'P2', change: 'removed', duty: { to: null, delta: -400 } },
    ]);
  });

  it('charges a new price to its utility alone', () => {
    const diff = diffNetworks(roomyNetwork([]), roomyNetwork([], roomyCase({ price: 130 })));
    expect(diff.utilities[0].cost.delta).toBeCloseTo(30 * 4000, 6);
    expect(diff.exchangers.map(({ aspects }) => aspects)).toEqual([['cost'], ['cost'], [], []]);
  });
});

describe('summariseNetworkDiff', () => {
  it('names the parts of the cost and the exchangers', () => {
    const diff = diffNetworks(roomyNetwork([match([500, 500])]), roomyNetwork([match([1000, 1000], 'H2')]));
    const words = summariseNetworkDiff(diff, diffSettings({ xp: 0.9 }, { xp: 0.8 }));
    expect(words).toMatch(/^Total annual cost falls by .* By part: Steam −50,000, Water −5,000 and capital /);
    expect(words).toContain('Added: E1 (H2–C1). Removed: E1 (H1–C1).');
    expect(words).toContain('Behind this: 1 change in the settings.');
  });

  it('says so where nothing changed', () => {
    expect(summariseNetworkDiff(diffNetworks(rate(paper), rate(paper)))).toBe(
      'Total annual cost stays at 210,363. No exchanger changed.',
    );
  });
});

describe('diffIterations', () => {
  it("shows the paper's E4 passing once its XP is lowered", () => {
    const { shellCheckIterations, utilities } = rate(paper);
    const diff = diffIterations(shellCheckIterations[0], shellCheckIterations.at(-1), utilities);
    const changed = diff.exchangers.filter(({ change }) => change !== 'unchanged');
    expect(changed).toMatchObject([
      { to: { name: 'E4' }, passed: { from: false, to: true }, shells: { from: 5, to: 7 } },
    ]);
    expect(changed[0].xp.delta).toBeCloseTo(-0.1, 12);
    expect(changed[0].periods.map(({ requiredShells }) => requiredShells.delta)).toEqual([1, 2, 1]);
    expect(summariseIterationDiff(diff)).toMatch(/^The shell check now passes\. Now passing: E4 \(H2–C1\)\./);
  });
});

const diffCases = (from, to) => [...eachChange(from, to)];

describe('diffCases', () => {
  const sentences = (edit) => diffCases(paper, edited(edit)).map(({ description }) => description);

  it('ignores order, and a duty given in place of the same flow', () => {
    const changes = sentences((copy) => {
      copy.periods[0].streams[0] = { name: 'H1', supply: 650, target: 370, duty: 2800, h: 1 };
      for (const period of copy.periods.reverse()) period.streams.reverse();
    });
    expect(changes).toEqual([]);
  });

  it('reports another temperature unit as one change', () => {
    expect(diffCases(paper, inFahrenheit)).toMatchObject([
      { field: 'temperatureUnit', from: 'K', to: 'degF' },
    ]);
  });

  it('names each change with its place and unit', () => {
    const changes = sentences((copy) => {
      copy.minApproach = 12;
      copy.periods.pop();
      copy.periods[0].duration = 2;
      copy.periods[0].streams.pop();
      copy.periods[1].streams[0].supply = 630.001;
      copy.periods[1].utilities[1].cost = 0;
      copy.costs.heater = { fixed: 0 };
      copy.forbiddenMatches.push({ hot: 'H1', cold: 'C2' });
    });
    expect(changes).toEqual([
      'Case: minimum approach was 10 K, is 12 K.',
      'Period P1: duration was 1, is 2.',
      'Stream C2 in P1 was removed.',
      'Stream H1 in P2: supply temperature was 630 K, is 630.001 K.',
      'Utility CU in P2: price was 53.064 per kW and year, is 0 per kW and year.',
      'Period P3 was removed.',
      'Cost law: fixed cost of a heater was not set, is 0.',
      'Forbidden match H1–C2 was added.',
    ]);
  });
});

describe('renames', () => {
  const rename = (value) =>
    JSON.parse(
      JSON.stringify(value)
        .replaceAll('"H1"', '"Crude"')
        .replaceAll('"HU"', '"Steam"')
        .replaceAll('"P1"', '"Summer"'),
    );

  it('are one change each in the case, and none in its network', () => {
    expect(diffCases(paper, rename(paper)).map(({ description }) => description)).toEqual([
      'Period Summer: name was P1, is Summer.',
      'Stream Crude: name was H1, is Crude.',
      'Utility Steam: name was HU, is Steam.',
    ]);
    expect(inNamesOf(rate(paper), paper, rename(inFahrenheit))).toEqual(rename(rate(paper)));
  });

  it('are not guessed where the data differ too', () => {
    const other = rename(edited((copy) => (copy.periods[1].streams[0].h = 2)));
    expect([...findRenames(paper, other).sides.keys()]).toEqual(['HU']);
  });

  it('are not guessed between streams with the same data', () => {
    const twins = JSON.parse(JSON.stringify(roomyCase()).replaceAll('"H', '"Hot '));
    expect(findRenames(roomyCase(), twins).sides.size).toBe(0);
  });
});

describe('diffSettings', () => {
  it('compares the search only where both sides come from a run', () => {
    const fields = (to) => diffSettings(parseSettings(), to).map(({ field }) => field);
    expect(fields(parseSettings({ xp: 0.8, seed: 2 }))).toEqual(['xp', 'seed']);
    expect(fields({ configuration: '1-2', xp: 0.9, maxShells: 4 })).toEqual(['maxShells']);
  });
});

it('sees a change in any figure, zone or label of a case with plant data', () => {
  const site = siteCase();
  site.periods.length = 1;
  const copy = structuredClone(site);
  const seen = new Set<string>();
  function vary(item: object) {
    for (const [key, value] of Object.entries(item)) {
      if (typeof value === 'object') vary(value);
      else if (typeof value !== 'string' || key === 'zone' || key === 'currency') {
        item[key] = typeof value === 'boolean' ? !value : value + 1;
        expect([...eachChange(site, copy)], `${key} ${value}`).not.toEqual([]);
        item[key] = value;
        seen.add(key);
      }
    }
  }
  vary(copy);
  expect([...seen]).toEqual(expect.arrayContaining(['softTarget', 'zone', 'maxDuty', 'pipingCost']));
});
