import { describe, expect, it } from 'vitest';
import { formatPath } from '../../../src/engine/model/fault.js';
import { parseCase } from '../../../src/engine/model/parse-case.js';
import { missingForSynthesis } from '../../../src/engine/model/readiness.js';
import { parseSettings } from '../../../src/engine/model/settings.js';
import { convertDifference, convertTemperature } from '../../../src/engine/model/units.js';
import { caseOf, faultsOf, paperCase, steam, stream } from '../support/cases.js';

const places = (action) => faultsOf(action).map(({ code, path }) => `${code} ${formatPath(path)}`);

describe('parseCase', () => {
  it('reports faults of form and of sense together, each at its path', () => {
    const input = paperCase();
    Object.assign(input.periods[0].streams[0], { h: -1, kind: 'cold' });
    input.periods[1].streams[1].name = 'H1';
    input.periods[2].streams[2].supply = '420';
    input.periods[2].utilities[1].supply = -5;
    input.forbiddenMatches = [{ hot: 'C1', cold: 'c2' }];
    delete input.minApproach;
    expect(places(() => parseCase(input)).sort()).toEqual([
      'INVALID forbiddenMatches[0].cold',
      'INVALID forbiddenMatches[0].hot',
      'INVALID periods[0].streams[0].h',
      'INVALID periods[0].streams[0].kind',
      'INVALID periods[1].streams[0]',
      'INVALID periods[1].streams[1]',
      'INVALID periods[1].streams[1].name',
      'INVALID periods[2].streams[0]',
      'INVALID periods[2].streams[2].supply',
      'INVALID periods[2].utilities[1].supply',
      'MISSING minApproach',
    ]);
  });

  it('names the stream and the period in words', () => {
    const [fault] = faultsOf(() => caseOf([[stream('Feed', 20, 80, Number.NaN)]]));
    expect(fault.message).toBe('heatCapacityFlow of "Feed" in "P1" must be a finite number, not NaN.');
  });

  it('asks an isothermal stream for its duty and kind', () => {
    expect(places(() => caseOf([[stream('Vapour', 120, 120, 5)]]))).toEqual([
      'MISSING periods[0].streams[0].duty',
      'MISSING periods[0].streams[0].kind',
    ]);
  });

  it('takes a duty beside a flow only where the two agree', () => {
    expect(places(() => caseOf([[stream('Feed', 20, 80, 2, { duty: 120 })]]))).toEqual([]);
    expect(places(() => caseOf([[stream('Feed', 20, 80, 2, { duty: 150 })]]))).toEqual([
      'INVALID periods[0].streams[0].duty',
    ]);
  });

  it('refuses a misspelt field, and passes over a note', () => {
    const [fault, ...others] = faultsOf(() =>
      caseOf([[stream('Feed', 20, 80, 2, { note: 'new' })]], { forbiddenMatchs: [] }),
    );
    expect([fault.message, others]).toEqual([
      'The field "forbiddenMatchs" is unknown. Did you mean "forbiddenMatches"?',
      [],
    ]);
  });

  it('names a limit that is exceeded', () => {
    const many = (prefix) => Array.from({ length: 300 }, (_, at) => stream(`${prefix}${at}`, 20, 80, 1));
    expect(faultsOf(() => caseOf([many('A'), many('B')]))).toMatchObject([
      { code: 'LIMIT_EXCEEDED', message: 'The case has 600 streams, over the limit of 500.' },
    ]);
  });

  it.each([null, 7, 'text', [], { periods: [null, 3] }, { name: 'a\0b' }])(
    'refuses %j with faults, not a crash',
    (input) => {
      expect(faultsOf(() => parseCase(input)).length).toBeGreaterThan(0);
    },
  );

  it('lists what synthesis still needs of a case that is fit for targets', () => {
    const heatCase = caseOf([[stream('Feed', 20, 80, 2, { h: null })]], {
      utilities: [steam(150, { cost: null })],
      costs: null,
    });
    expect(missingForSynthesis(heatCase).map(({ path }) => formatPath(path))).toEqual([
      'periods[0].streams[0].h',
      'periods[0].utilities[0].cost',
      'costs',
    ]);
  });
});

describe('parseSettings', () => {
  it('has the documented defaults', () => {
    expect(parseSettings({ minFt: null })).toEqual({
      method: 'simultaneous',
      configuration: '1-2',
      xp: 0.9,
      maxShells: 8,
      allowCrossZone: true,
      allowSplits: true,
      seed: 1,
    });
  });

  it('reports every bad setting', () => {
    expect(places(() => parseSettings({ xp: 1, maxShells: 2.5, timeLimitSeconds: Infinity }))).toEqual([
      'INVALID xp',
      'INVALID maxShells',
      'INVALID timeLimitSeconds',
    ]);
  });
});

it('converts a difference without the offset of a temperature', () => {
  expect(convertDifference(18, 'degF', 'K')).toBeCloseTo(10, 12);
  expect(convertTemperature(212, 'degF', 'degC')).toBeCloseTo(100, 10);
});
