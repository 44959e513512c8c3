import { describe, expect, it } from 'vitest';
import { drawGrid, drawGridDiff, drawSuperstructure } from '../../src/drawing/index.js';
import { diffNetworks } from '../../src/engine/compare/diff-networks.js';
import { InputError } from '../../src/engine/model/fault.js';
import { awkwardPlant, paperCase, paperNetwork, textsOf } from './fixtures.js';

const shows = (svg, ...texts) => expect(textsOf(svg)).toEqual(expect.arrayContaining(texts));
const marksOf = (svg) =>
  [...svg.matchAll(/data-exchanger="(\w+)" data-mark="(\w+)"/g)].map((found) => found.slice(1).join(' '));

describe('the grid diagram', () => {
  it("shows the paper's duties, shells, areas and temperatures", () => {
    // 650 − 607/10 and 410 + 2539.5/15
    shows(drawGrid(paperCase, paperNetwork), 'Grid diagram, period P1', '607 kW', '589.3 K', '579.3 K');
    shows(drawGrid(paperCase, paperNetwork), '7 shells, 217.1 m²', '304 kW from HU', '461 kW to CU');
    // 630 − 612/10.2
    shows(
      drawGrid(paperCase, paperNetwork, { period: 'P2' }),
      '612 kW',
      '570 K',
      '10.2 kW/K',
      '7 shells, 217.1 m²',
    );
  });

  it('shows the shares of a split, its bypass and the mixed temperature', () => {
    const { heatCase, network } = awkwardPlant();
    // 400 and 200 kW over 80 K take 5 and 2.5 of 10 kW/K; the mix is 200 − 600/10.
    shows(drawGrid(heatCase, network), '50%', '25%', 'bypass 25%', '140 °C');
    shows(drawGrid(heatCase, network, { period: 'Winter' }), 'bypass 0%', '160 °C', '140 °C');
  });

  it('shows absent and condensing streams, idle exchangers, a heater between stages and 0 °C', () => {
    const { heatCase, network } = awkwardPlant();
    const winter = drawGrid(heatCase, network, { period: 'Winter' });
    shows(winter, 'absent', 'idle, to Brine', 'Idle in this period', 'condenses, 300 kW', '0 °C');
    // The heater leaves the feed at 20 + (300 + 100)/8.
    shows(winter, '100 kW from Steam', '70 °C');
    expect(textsOf(drawGrid(heatCase, network))).not.toContain('absent');
  });

  it('gives heat capacity flows per kelvin in a Fahrenheit case', () => {
    shows(drawGrid({ ...paperCase, temperatureUnit: 'degF' }, { exchangers: [] }), '10 kW/K', '650 °F');
  });

  it('names the periods when asked for one that the case lacks', () => {
    const draw = () => drawGrid(paperCase, paperNetwork, { period: 'P9' });
    expect(draw).toThrow(InputError);
    expect(draw).toThrow('There is no period "P9". The periods are "P1", "P2", "P3".');
  });

  it('makes each exchanger a named button only on request', () => {
    const svg = drawGrid(paperCase, paperNetwork, {
      interactive: true,
      selected: 'E2',
      badges: new Map([['E2', 2]]),
    });
    expect(svg.match(/role="button"/g)).toHaveLength(7);
    expect(svg).toContain(
      'aria-label="E2: H1 to C1, stage 2, 607 kW, 3 shells, 79.7 m², 2 open threads" aria-pressed="true"',
    );
    expect(drawGrid(paperCase, paperNetwork)).not.toContain('tabindex');
  });
});

describe('the grid diagram of a diff', () => {
  const edited = structuredClone(paperNetwork);
  edited.exchangers[1].area += 10;
  edited.exchangers[4] = { ...edited.exchangers[4], name: 'E8', hot: 'H1', cold: 'CU', stage: 6 };
  const diff = {
    from: { heatCase: paperCase, network: paperNetwork, label: 'Revision 1' },
    to: { heatCase: paperCase, network: edited },
    exchangers: diffNetworks(paperNetwork, edited).exchangers,
  };

  it('marks what was removed above and what was added below, with signs as well as colours', () => {
    expect(marksOf(drawGridDiff(diff))).toEqual(['E2 changed', 'E5 removed', 'E2 changed', 'E8 added']);
    shows(drawGridDiff(diff), 'Revision 1', 'After', 'Δ E2', '− E5', '+ E8');
  });

  it('says so where one side lacks the period', () => {
    const from = { ...diff.from, heatCase: { ...paperCase, periods: paperCase.periods.slice(0, 2) } };
    shows(drawGridDiff({ ...diff, from }, { period: 'P3' }), 'Revision 1: period P1, as it has no P3');
  });
});

it('draws each candidate of a superstructure with its periods, and whether it was chosen', () => {
  const svg = drawSuperstructure(paperCase, {
    candidates: [
      { hot: 'H1', cold: 'C1', stage: 1, periods: ['P1', 'P3'], selected: true },
      { hot: 'H2', cold: 'CU', stage: 2, periods: [], selected: false },
    ],
  });
  shows(svg, 'H1-C1', 'P1, P3', 'H2-CU', 'added', 'Not chosen');
  expect(svg).toContain('H2 to CU, stage 2, an added utility match, not chosen');
});

it('keeps a large superstructure narrow, and still draws every candidate', () => {
  const candidates = Array.from({ length: 40 }, (_, at) => {
    return {
      hot: `H${1 + (at % 2)}`,
      cold: 'C1',
      stage: 1 + (at % 5),
      periods: ['P1', 'P2'],
      selected: false,
    };
  });
  const svg = drawSuperstructure(paperCase, { candidates });
  expect(textsOf(svg).filter((text) => text === '2')).toHaveLength(40);
  expect(Number(/ width="(\d+)"/.exec(svg)[1])).toBeLessThan(1100);
});
