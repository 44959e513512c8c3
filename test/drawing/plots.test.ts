import { describe, expect, it } from 'vitest';
import {
  drawApproachSweep,
  drawCompositeCurves,
  drawExchangerProfile,
  drawGrandCompositeCurve,
  drawHeatPlot,
  drawPlot,
  drawStepPlot,
} from '../../src/drawing/index.js';
import { shellBoundaries } from '../../src/drawing/plots/exchanger-profile.js';
import { parseCase } from '../../src/engine/model/parse-case.js';
import { stepHeat } from '../../src/engine/targeting/step-heat.js';
import { awkwardPlant, curveTargets, paperCase, paperNetwork, RULES, textsOf } from './fixtures.js';

const shows = (svg, ...texts) => expect(textsOf(svg)).toEqual(expect.arrayContaining(texts));
const linesOf = (svg) =>
  [...svg.matchAll(/<polyline points="([^"]*)"/g)].map(([, list]) =>
    list.split(' ').map((point) => point.split(',').map(Number)),
  );
const caseOf = (streams) =>
  parseCase({
    name: 'Case',
    temperatureUnit: 'degC',
    minApproach: 10,
    periods: [{ name: 'P', duration: 1, streams }],
  });

describe('the composite curves', () => {
  it("give the paper's targets and pinch", () => {
    const targets = curveTargets(paperCase);
    shows(
      drawCompositeCurves(targets, 'K'),
      'Hot utility 300 kW',
      'Cold utility 2,100 kW',
      'Pinch 590 K hot, 580 K cold',
    );
    shows(
      drawGrandCompositeCurve(targets, 'K'),
      'Hot utility 300 kW',
      'Pinch 585 K shifted',
      'Shifted temperature, K',
    );
  });

  it('ring the pinch at the corner of the hot curve, where H2 starts', () => {
    const svg = drawCompositeCurves(curveTargets(paperCase), 'K');
    expect(Number(/<circle cx="([\d.]+)"/.exec(svg)[1])).toBeCloseTo(linesOf(svg)[0].at(-2)[0], 1);
  });

  it('draw a threshold problem, and a period with one kind of stream', () => {
    const hot = { name: 'H', supply: 150, target: 100, heatCapacityFlow: 2 };
    const cold = { name: 'C', supply: 20, target: 120, heatCapacityFlow: 3 };
    shows(
      drawCompositeCurves(curveTargets(caseOf([hot, cold])), 'degC'),
      'No pinch',
      'Hot utility 200 kW, cold utility 0 kW',
    );
    for (const draw of [drawCompositeCurves, drawGrandCompositeCurve]) {
      for (const only of [hot, cold])
        expect(draw(curveTargets(caseOf([only])), 'degC')).not.toMatch(/NaN|Infinity/);
    }
  });
});

it("draws the STEPs and the seven matches of the paper's first period", () => {
  const [first] = stepHeat(paperCase, RULES);
  shows(drawStepPlot(first, 'K'), 'H2 (1)', 'C1 (1)', 'H1 (2)', 'C2 (2)');
  const heat = drawHeatPlot(first, 'K');
  shows(heat, 'HU to C1', 'H2 to C1', '600 kW', '2,550 kW', '780 kW', '1,170 kW', '1,070 kW', '1,030 kW');
  expect(heat.match(/<polygon/g)).toHaveLength(7);
});

describe("an exchanger's profile", () => {
  it('gives the four terminals and both approaches', () => {
    const svg = drawExchangerProfile(paperNetwork.exchangers[1], 'P1', 'K');
    shows(svg, '650 K', '589.3 K', '579.3 K', '619.8 K', 'Approach: cold end 10 K, hot end 30.2 K');
  });

  it('divides the duty so that every shell has the same P', () => {
    // Hot 200 → 100 against cold 50 → 190
    const sharesOf = (coldOut, shells) =>
      shellBoundaries(
        [{ duty: 1, hotIn: 200, hotOut: 100, coldIn: 50, coldOut, requiredArea: 1 }],
        shells,
      ).map(({ heat }) => heat);
    const shares = [0, ...sharesOf(190, 4), 1];
    const ps = shares
      .slice(1)
      .map((to, at) => (140 * (to - shares[at])) / (100 + 100 * to - (50 + 140 * shares[at])));
    for (const p of ps) expect(p).toBeCloseTo(ps[0], 12);
    expect(sharesOf(150, 2)).toEqual([0.5]);
  });

  it('says when the exchanger is idle', () => {
    shows(
      drawExchangerProfile(awkwardPlant().network.exchangers[5], 'Winter', 'degC'),
      'Idle in this period',
    );
  });
});

describe('the general plot', () => {
  const plot = (ys, more = {}) =>
    drawPlot({
      title: 'Cost',
      xLabel: 'Revision',
      yLabel: 'Cost a year',
      wholeX: true,
      series: [{ name: 'Total', points: ys.map((y, index) => ({ x: index + 1, y })), ...more }],
    });

  it('is to scale', () => {
    const [[a, b, c]] = linesOf(plot([100, 300, 200]));
    expect(b[0] - a[0]).toBeCloseTo(c[0] - b[0], 1);
    expect(c[1]).toBeCloseTo((a[1] + b[1]) / 2, 1);
    expect(b[1]).toBeLessThan(a[1]);
  });

  it('holds a step until the next point', () => {
    const [[a, corner, b]] = linesOf(plot([300, 100], { shape: 'step' }));
    expect(corner).toEqual([b[0], a[1]]);
  });

  it('breaks the line at a missing value', () => {
    expect(linesOf(plot([1, 2, null, 4, 5, 6])).map((points) => points.length)).toEqual([2, 3]);
  });

  it.each([[[]], [[0]], [[5, 5]], [[null]], [[1e-9, 2e-9]], [[-1e15, 1e15]]])(
    'draws %j with distinct ticks',
    (ys) => {
      const svg = plot(ys);
      expect(svg).not.toMatch(/NaN|Infinity/);
      const yTicks = [...svg.matchAll(/text-anchor="end"[^>]*>([^<]*)/g)].map(([, text]) => text);
      expect(new Set(yTicks).size).toBe(yTicks.length);
    },
  );
});

it("marks the cheapest approach of a sweep and the case's own, as differences", () => {
  const points = [9, 18, 27].map((minApproach) => {
    const [capitalCost, operatingCost] = [324 / minApproach, minApproach];
    return { minApproach, capitalCost, operatingCost, totalAnnualCost: capitalCost + operatingCost };
  });
  const svg = drawApproachSweep({ points, bestApproach: 18 }, 'degC', { minApproach: 10 });
  shows(svg, 'Cheapest: 18 K', 'This case: 10 K', 'Minimum approach, K', 'Total', 'Capital', 'Utilities');
});
