import { expect, it } from 'vitest';
import { parseSettings } from '../../../src/engine/model/settings.js';
import { buildPlant } from '../../../src/engine/sizing/plant.js';
import { makeUnit } from '../../../src/engine/sizing/structure/design.js';
import { fitsInStages } from '../../../src/engine/sizing/structure/stages.js';
import { caseOf, steam, stream, water } from '../support/cases.js';

it('finds a loop that no stages can order, beside a stream that shares only a limited utility', () => {
  const streams = [stream('H', 200, 80, 5), stream('C', 40, 210, 5), stream('Apart', 40, 100, 2)];
  const heatCase = caseOf([streams], { utilities: [steam(250, { maxDuty: 400 }), water()] });
  const plant = buildPlant(heatCase, parseSettings({}));
  const [hot, cold, apart, heating] = ['H', 'C', 'Apart', 'Steam'].map((name) =>
    plant.sides.findIndex((side) => side.name === name),
  );
  const withColdRanks = (first, second) => ({
    streams: [hot, cold, apart],
    units: [
      makeUnit(hot, cold, 0, first, [300]),
      makeUnit(hot, cold, 1, second, [300]),
      makeUnit(heating, cold, 0, 2, [250]),
      makeUnit(heating, apart, 0, 0, [120]),
    ],
  });
  expect(fitsInStages(plant, withColdRanks(1, 0))).toBe(true);
  expect(fitsInStages(plant, withColdRanks(0, 1))).toBe(false);
});
