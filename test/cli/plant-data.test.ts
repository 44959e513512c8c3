import { expect, test } from 'vitest';
import { CREDIT_CAPITAL, CREDIT_CASE, CREDIT_NETWORK, CROSS_PIECE_AREAS } from '../support/plant-cases.js';
import { heatloom, heatloomJson, temporaryFile } from './heatloom.js';

const files = () => [temporaryFile('case.json', CREDIT_CASE), temporaryFile('network.json', CREDIT_NETWORK)];

test('targets shows each zone, the site and what crossing saves', async () => {
  const { stdout } = await heatloom('targets', files()[0]);
  expect(stdout).toMatch(/A alone +0\.0 +500\.0\n +B alone +350\.0 +0\.0\n +Whole site +50\.0 +200\.0/);
  expect(stdout).toContain('or 39,000 EUR a year before piping');
});

test('evaluate shows the pieces, a negative total in its currency, and the CO₂', async () => {
  const { stdout } = await heatloom('evaluate', ...files(), '--configuration', '1-1');
  const total = Math.round(CREDIT_CAPITAL - 94_000).toLocaleString('en');
  expect(stdout).toContain(`Total annual cost ${total} EUR: utilities -94,000`);
  expect(stdout).toContain('CO₂ 100 t a year');
  for (const area of CROSS_PIECE_AREAS) expect(stdout).toContain(area.toFixed(3));
});

test('--no-cross-zone refuses an exchanger between zones, and synthesis builds none', async () => {
  const [heatCase, network] = files();
  const refused = await heatloom('evaluate', heatCase, network, '--no-cross-zone');
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringMatching(/Cross.*zone/) });
  const apart = await heatloomJson(
    'synthesize',
    heatCase,
    '--no-cross-zone',
    '--work',
    '1',
    '--threads',
    '1',
  );
  expect(apart.operatingCost).toBeCloseTo(350 * 120 + 300 * 10 - 200 * 500, 0);
});

test('a grid diagram names the zones, and where a soft stream stops', async () => {
  const { stdout } = await heatloom(
    'draw',
    'grid',
    'examples/invented-site.json',
    'test/fixtures/site-network.json',
  );
  expect(stdout.match(/(?<=data-zone=")[^"]+/g)).toEqual([
    'Crude unit',
    'Hydrotreater',
    'Crude unit',
    'Hydrotreater',
  ]);
  expect(stdout).toMatch(/stops at \d/);
});

test('a profile marks where the sides come closest inside an exchanger', async () => {
  const heatCase = structuredClone(CREDIT_CASE);
  // The vapour now cools by 100 kW before it condenses, at which point the feed is at 80 °C.
  Object.assign(heatCase.periods[0].streams[0], {
    supply: 200,
    target: 110,
    segments: [
      { target: 110, duty: 100 },
      { target: 110, duty: 400 },
    ],
  });
  const [, cross, heater] = CREDIT_NETWORK.exchangers;
  const cooler = {
    name: 'Cooler',
    hot: 'Vapour',
    cold: 'Water',
    stage: 3,
    periods: [{ period: 'Base', duty: 200 }],
  };
  const paths = [
    temporaryFile('case.json', heatCase),
    temporaryFile('network.json', { exchangers: [cross, heater, cooler] }),
  ];
  expect((await heatloom('draw', 'profile', ...paths, 'Cross')).stdout).toContain(
    'Closest inside: 30 K, at 200 kW',
  );
});
