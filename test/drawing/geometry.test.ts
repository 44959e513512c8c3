import fc from 'fast-check';
import { afterAll, beforeAll, expect, it } from 'vitest';
import * as drawing from '../../src/drawing/index.js';
import { stepHeat } from '../../src/engine/targeting/step-heat.js';
import { describeInBrowser, launchChromium } from '../support/chromium.js';
import { awkwardPlant, curveTargets, paperCase, paperNetwork, RULES } from './fixtures.js';

function everyDrawing({ heatCase, network }) {
  const unit = heatCase.temperatureUnit;
  const names = network.exchangers.map(({ name }) => name);
  const periods = heatCase.periods.map(({ name }) => name);
  const side = { heatCase, network, label: names[0] };
  const changes = names.map((name, at) => ({
    change: ['added', 'removed', 'changed'][at % 3],
    from: { name },
    to: { name },
  }));
  const candidates = network.exchangers.map((exchanger, at) => ({
    ...exchanger,
    periods: periods.slice(at % 3),
    selected: at % 2 === 0,
  }));
  const [step] = stepHeat({ ...heatCase, periods: heatCase.periods.slice(0, 1) }, RULES);
  const series = names
    .slice(0, 6)
    .map((name, at) => ({ name, points: [1, 2, 3].map((x) => ({ x, y: 1e7 * x + at * 1e6, note: name })) }));
  return [
    ...periods
      .slice(0, 2)
      .map((period) =>
        drawing.drawGrid(heatCase, network, { period, badges: new Map(names.map((name) => [name, 12])) }),
      ),
    drawing.drawGridDiff({ from: side, to: side, exchangers: changes }),
    drawing.drawSuperstructure(heatCase, { candidates }),
    drawing.drawCompositeCurves(curveTargets(heatCase), unit),
    drawing.drawGrandCompositeCurve(curveTargets(heatCase), unit),
    drawing.drawStepPlot(step, unit),
    drawing.drawHeatPlot(step, unit),
    drawing.drawExchangerProfile(network.exchangers[0], periods[0], unit),
    drawing.drawPlot({
      title: names[0],
      xLabel: names[0],
      yLabel: names[0],
      series,
      rules: [{ x: 2, label: names[0] }],
      width: 320,
    }),
  ];
}

/** A crowded network. Its figures need not obey the physics: only their room is at stake. */
function crowdedPlant(seed, streamCount, periodCount, nameOf) {
  const draws = fc.sample(fc.noBias(fc.nat(9999)), { seed, numRuns: 4000 });
  let drawn = 0;
  const next = (below) => draws[drawn++ % draws.length] % below;
  const streams = Array.from({ length: streamCount }, (_, at) => {
    const [low, high] = [20 + next(1500) / 10, 180 + next(1500) / 10];
    const ends = at % 2 ? { supply: low, target: high } : { supply: high, target: low };
    return { name: nameOf(`S${at}`), ...ends, heatCapacityFlow: 1 + next(900), h: 1 };
  });
  const utilities = [
    { name: nameOf('Steam'), kind: 'hot', supply: 400, target: 400, h: 1, cost: 1 },
    { name: nameOf('Water'), kind: 'cold', supply: 0, target: 5, h: 1, cost: 1 },
  ];
  const periods = Array.from({ length: periodCount }, (_, at) => ({
    name: nameOf(`P${at}`),
    duration: 1,
    streams,
    utilities,
  }));
  const exchangers = Array.from({ length: streamCount * 2 }, (_, at) => {
    const role = next(5);
    const figures = { hotIn: 300, hotOut: 100 + next(9999) / 100, coldIn: -20.5, coldOut: next(9999) / 100 };
    return {
      name: nameOf(`E${at}`),
      hot: role === 0 ? utilities[0].name : streams[2 * next(streamCount / 2)].name,
      cold: role === 1 ? utilities[1].name : streams[2 * next(streamCount / 2) + 1].name,
      stage: 1 + next(streamCount),
      shells: 1 + next(12),
      area: 10 ** (next(50) / 10),
      periods: periods.map(({ name }) => {
        const shares = { hotFraction: next(4) ? 1 : 0.3, coldFraction: next(4) ? 1 : 0.3 };
        return { period: name, duty: at && !next(6) ? 0 : 10 ** (next(60) / 10), ...figures, ...shares };
      }),
    };
  });
  return {
    heatCase: { name: 'Crowded', temperatureUnit: 'degC', minApproach: 10, periods, forbiddenMatches: [] },
    network: { exchangers },
  };
}

/** Runs in the page: labels that overlap, leave the picture, or lie on a line of a grid diagram. */
function findClashes() {
  const clashes = [];
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
  for (const svg of document.querySelectorAll('svg')) {
    const report = (words) => clashes.push(`${svg.getAttribute('aria-label')}: ${words}`);
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll('text')].map((node) => ({
      node,
      text: node.firstChild.textContent,
      box: node.getBoundingClientRect(),
    }));
    const pipes = [
      ...svg.querySelectorAll('[data-stream] line, [data-stream] polyline, [data-stream] ~ g > line'),
    ].flatMap((pipe) => {
      const ends = pipe.points
        ? [...pipe.points]
        : [1, 2].map((end) => new DOMPoint(pipe[`x${end}`].baseVal.value, pipe[`y${end}`].baseVal.value));
      const points = ends.map(({ x, y }) => new DOMPoint(x, y).matrixTransform(pipe.getScreenCTM()));
      return points.slice(1).map((to, at) => {
        const [xs, ys] = ['x', 'y'].map((axis) => [points[at][axis], to[axis]]);
        return {
          left: Math.min(...xs) - 0.7,
          right: Math.max(...xs) + 0.7,
          top: Math.min(...ys) - 0.7,
          bottom: Math.max(...ys) + 0.7,
        };
      });
    });
    labels.forEach(({ node, text, box }, index) => {
      if (
        box.left < frame.left ||
        box.right > frame.right ||
        box.top < frame.top ||
        box.bottom > frame.bottom
      )
        report(`"${text}" is cut off`);
      for (const other of labels.slice(index + 1))
        if (meet(box, other.box)) report(`"${text}" covers "${other.text}"`);
      const isInsideSymbol =
        ['circle', 'rect'].includes(node.previousElementSibling?.tagName) && /^(H|C|9\+)$/.test(text);
      if (!isInsideSymbol && pipes.some((pipe) => meet(box, pipe))) report(`a line crosses "${text}"`);
    });
  }
  return clashes;
}

describeInBrowser('drawings in Chromium', () => {
  let browser, page;
  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
  });
  afterAll(() => browser.close());

  const long = (name) => `Débutaniser OVERHEAD WWW condenser 換熱器 after the second stage ${name}`;
  it.each([
    ["the paper's case", () => ({ heatCase: paperCase, network: paperNetwork })],
    ['splits, bypasses and phase change', () => awkwardPlant()],
    ['long names', () => awkwardPlant(long)],
    ['16 streams', () => crowdedPlant(1, 16, 4, String)],
    ['many splits', () => crowdedPlant(2, 4, 2, String)],
    ['long names and 48 periods', () => crowdedPlant(3, 10, 48, long)],
  ])('has no label on another, on a pipe or off the page: %s', async (_, plant) => {
    await page.setContent(everyDrawing(plant()).join(''));
    expect(await page.evaluate(findClashes)).toEqual([]);
  });

  it('would notice labels that overlap', async () => {
    await page.setContent(
      '<svg aria-label="Bad"><text x="5" y="20">one</text><text x="9" y="24">two</text></svg>',
    );
    expect(await page.evaluate(findClashes)).toEqual(['Bad: "one" covers "two"']);
  });

  it('keeps markup in names as text, in well-formed XML with no styles, scripts or ids', async () => {
    const hostile = (name) => `${name}<b>&"'</text><script>\uFFFF`;
    for (const svg of everyDrawing(awkwardPlant(hostile))) {
      const found = await page.evaluate((source) => {
        const parsed = new DOMParser().parseFromString(source, 'image/svg+xml');
        const unwanted = parsed.querySelectorAll('parsererror, b, script, style, [style], [id]').length;
        return {
          unwanted,
          text: parsed.documentElement.textContent,
          title: parsed.querySelector('svg > title').textContent,
        };
      }, svg);
      expect(found.unwanted).toBe(0);
      expect(found.text).toContain(`<b>&"'</text><script>`);
      expect(found.title).not.toBe('');
    }
  });
});
