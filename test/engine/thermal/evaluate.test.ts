import { describe, expect, it } from 'vitest';
import { parseNetwork } from '../../../src/engine/model/parse-network.js';
import { parseSettings } from '../../../src/engine/model/settings.js';
import { auditNetwork, evaluateNetwork } from '../../../src/engine/thermal/evaluate.js';
import { caseOf, exchanger, paperCase, paperNetwork, stream } from '../support/cases.js';
import { expectSound } from '../support/simulate.js';

const RULES = parseSettings();
const messages = (heatCase, exchangers, rules = {}) =>
  auditNetwork(heatCase, { exchangers }, parseSettings(rules)).faults.map(({ message }) => message);

describe("the paper's network", () => {
  const rated = evaluateNetwork(paperCase(), paperNetwork(), RULES);

  it.each([
    [1, 'E2', 0.9, [3, 3, 3], [0.843, 0.837, 0.884], [78.7, 79.7, 62.5], true],
    [1, 'E3', 0.9, [3, 5, 5], [0.897, 0.817, 0.815], [57.3, 133.7, 133.3], true],
    [1, 'E4', 0.9, [6, 5, 5], [0.836, 0.749, 0.79], [229.8, 248.6, 210.4], false],
    [2, 'E4', 0.8, [7, 7, 6], [0.885, 0.888, 0.864], [217.1, 209.8, 192.4], true],
  ])('iteration %i: %s at XP %f', (number, name, xp, shells, fts, areas, passed) => {
    const checked = rated.shellCheckIterations[number - 1].exchangers.find((unit) => unit.name === name);
    expect(checked).toMatchObject({ xp, passed });
    expect(checked.periods.map((period) => period.requiredShells)).toEqual(shells);
    expect(checked.periods.map((period) => Number(period.ft.toFixed(3)))).toEqual(fts);
    expect(checked.periods.map((period) => Number(period.area.toFixed(1)))).toEqual(areas);
  });

  it('fails once, for E4 alone, and says why', () => {
    const failures = rated.shellCheckIterations.map(({ exchangers }) =>
      exchangers.filter(({ passed }) => !passed),
    );
    expect(failures).toMatchObject([[{ name: 'E4', areaPeriod: 'P2', shellsPeriod: 'P1' }], []]);
    expect(failures[0][0].reason).toBe('P2 has the largest area and needs 5 shells, but P1 needs 6.');
  });

  it('costs 210,363; 207,228 in 1-1 exchangers; 233,938 per shell', () => {
    const perShell = { ...paperCase(), costs: { ...paperCase().costs, basis: 'shell' } };
    const counterCurrent = evaluateNetwork(
      paperCase(),
      paperNetwork(),
      parseSettings({ configuration: '1-1' }),
    );
    expect(Math.round(rated.totalAnnualCost)).toBe(210_363);
    expect(Math.round(counterCurrent.totalAnnualCost)).toBe(207_228);
    expect(1 - counterCurrent.totalArea / rated.totalArea).toBeCloseTo(0.137, 3);
    expect(Math.round(evaluateNetwork(perShell, paperNetwork(), RULES).totalAnnualCost)).toBe(233_938);
  });

  it('delivers each duty with its bypass, by effectiveness-NTU', () => expectSound(paperCase(), rated));

  it('is valid input as it is output', () => {
    const again = evaluateNetwork(paperCase(), parseNetwork(JSON.parse(JSON.stringify(rated))), RULES);
    expect(again.totalAnnualCost).toBeCloseTo(rated.totalAnnualCost, 6);
    expect(again.exchangers.map(({ shells }) => shells)).toEqual([1, 3, 5, 7, 1, 1, 1]);
  });

  it('is still safe to build where the shell cap ends the loop', () => {
    const capped = evaluateNetwork(paperCase(), paperNetwork(), parseSettings({ maxShells: 6 }));
    expect([capped.shellCheckOutcome, capped.exchangers[3].shells]).toEqual(['shellLimit', 6]);
    expectSound(paperCase(), capped);
  });

  it('pitfall, hidden factor: the figures shown close by hand', () => {
    for (const { duty, u, lmtd, ft, requiredArea } of rated.exchangers.flatMap(({ periods }) => periods)) {
      expect(u * lmtd * ft * requiredArea).toBeCloseTo(duty, 8);
    }
  });
});

describe('the audit', () => {
  const pair = caseOf([[stream('H', 100, 60, 1), stream('C', 30, 70, 1)]]);

  it('pitfall, temperature cross: names the exchanger, the period, the end and the −10 K', () => {
    const crossed = caseOf([[stream('H', 100, 50, 3), stream('C', 60, 90, 5)]]);
    expect(messages(crossed, [exchanger('E1', 'H', 'C', 1, [150])])).toEqual([
      'Exchanger "E1" in period "P1" has an approach of -10 K at its cold end, so heat cannot flow there.',
    ]);
  });

  it('gives every reason at once', () => {
    const forbidding = { ...pair, forbiddenMatches: [{ hot: 'H', cold: 'C' }] };
    const exchangers = [
      exchanger('E1', 'H', 'C', 1, [30], { area: 0.5 }),
      exchanger('E1', 'steam', 'C', 1, []),
    ];
    expect(messages(forbidding, exchangers)).toEqual([
      'Exchanger "E1" joins "H" and "C", a forbidden match.',
      'Exchanger "E1" names "steam", which is no stream or utility of the case. Did you mean "Steam"?',
      'Exchanger "E1" has no duty for period "P1". Give 0 where it is idle.',
      'Two exchangers are named "E1".',
      'Stream "H" in period "P1" exchanges 30 kW, but its duty is 40 kW.',
      'Stream "C" in period "P1" exchanges 30 kW, but its duty is 40 kW.',
      expect.stringMatching(/^Exchanger "E1" in period "P1" needs 1\.5\d+ m², but has 0.5 m²/),
    ]);
  });

  it('holds an exchanger to XP, the least FT and the largest shell', () => {
    const only = (more) => [exchanger('E1', 'H', 'C', 1, [40], more)];
    expect(messages(pair, only({ shells: 1 }))).toEqual([
      'Exchanger "E1" in period "P1" needs 2 shells at XP 0.9, but has 1.',
    ]);
    expect(messages(pair, only({}), { maxShells: 1 })[0]).toContain('may have at most 1');
    expect(messages(pair, only({ shells: 2 }), { minFt: 0.95 })[0]).toContain('FT of 0.920');
    expect(messages(pair, only({ shells: 2 }), { maxShellArea: 1 })[0]).toContain('over the limit of 1 m²');
    expect(
      evaluateNetwork(pair, { exchangers: only({}) }, parseSettings({ minFt: 0.95 })).exchangers[0].shells,
    ).toBe(3);
  });

  it('pitfall, stream switched off: its exchanger idles, and sizing ignores that period', () => {
    const feed = stream('C', 30, 70, 1);
    const heatCase = caseOf([[stream('H', 100, 60, 1), feed], [feed], [stream('H', 100, 60, 0), feed]]);
    const exchangers = [
      exchanger('E1', 'H', 'C', 2, [40, 0, 0]),
      exchanger('E2', 'Steam', 'C', 1, [0, 40, 40]),
    ];
    const [match] = evaluateNetwork(heatCase, { exchangers }, RULES).exchangers;
    expect(match.periods.map(({ ft }) => ft)).toEqual([expect.closeTo(0.9209, 4), null, null]);
    expect(match.area).toBeCloseTo(40 / (0.5 * 30 * 0.9209), 3);
    expect(
      messages(heatCase, [
        exchanger('E1', 'H', 'C', 2, [40, 40, 0]),
        exchanger('E2', 'Steam', 'C', 1, [0, 0, 40]),
      ]),
    ).toEqual(['Exchanger "E1" in period "P2" has a duty of 40 kW, but "H" does not flow in that period.']);
  });

  it('pitfall, difference converted as a temperature: a case in °F has the same areas as in °C', () => {
    const inFahrenheit = caseOf([[stream('H', 212, 140, 1), stream('C', 122, 194, 1)]], {
      temperatureUnit: 'degF',
      minApproach: 18,
    });
    const network = { configuration: '1-1', exchangers: [exchanger('E1', 'H', 'C', 1, [40])] };
    const [{ area, periods }] = evaluateNetwork(inFahrenheit, network, RULES).exchangers;
    expect(periods[0]).toMatchObject({
      lmtd: expect.closeTo(18, 9),
      lmtdKelvin: expect.closeTo(10, 9),
      hotOut: expect.closeTo(140, 9),
    });
    expect(area).toBeCloseTo(40 / (0.5 * 10), 9);
  });
});

describe('split streams', () => {
  const split = caseOf([[stream('H', 200, 100, 2), stream('C1', 20, 100, 1), stream('C2', 20, 80, 2)]]);
  const branches = (first, second) => [
    exchanger('A', 'H', 'C1', 1, [{ duty: 80, hotOut: first }]),
    exchanger('B', 'H', 'C2', 1, [{ duty: 120, hotOut: second }]),
  ];
  const hotSides = (exchangers) =>
    evaluateNetwork(split, { exchangers }, RULES).exchangers.map(({ periods: [{ hotOut, hotFraction }] }) =>
      [hotOut, hotFraction].map((value) => +value.toFixed(6)),
    );

  it('leave at one temperature unless an outlet is given', () => {
    expect(hotSides(branches())).toEqual([
      [100, 0.4],
      [100, 0.6],
    ]);
  });

  it('give the other branches what a given outlet leaves', () => {
    expect(hotSides(branches(120))).toEqual([
      [120, 0.5],
      [80, 0.5],
    ]);
  });

  it('let flow that no branch takes bypass the stage', () => {
    expect(hotSides(branches(40, 80))).toEqual([
      [40, 0.25],
      [80, 0.5],
    ]);
  });

  it('are refused where the outlets need more than the flow', () => {
    expect(messages(split, branches(150, 150))[0]).toContain(
      'the outlet of 150 needs more of "H" than flows there',
    );
  });
});
