import { readFileSync } from 'node:fs';
import { parseCase } from '../../src/engine/model/parse-case.js';
import { parseNetwork } from '../../src/engine/model/parse-network.js';
import { example } from './upload.js';

export const siteCase = () => parseCase(JSON.parse(example('invented-site.json')));

/** A network for examples/invented-site.json that the simultaneous method found: duties and shares only */
export const siteNetwork = () =>
  parseNetwork(JSON.parse(readFileSync(new URL('../fixtures/site-network.json', import.meta.url), 'utf8')));

/**
 * Small enough to work by hand. Zone A alone rejects 500 kW and zone B alone needs 350 kW; together they
 * reject 200 and need 50. With its carbon, steam costs 100 + 2 × 10 = 120.
 */
export const CREDIT_CASE = {
  name: 'A vapour that earns money',
  temperatureUnit: 'degC',
  minApproach: 10,
  currency: 'EUR',
  costs: {
    annualisationFactor: 0.2,
    fixed: 1000,
    areaCoefficient: 100,
    areaExponent: 1,
    crossZone: 5000,
    carbonPrice: 10,
  },
  periods: [
    {
      name: 'Base',
      duration: 1,
      streams: [
        {
          name: 'Vapour',
          supply: 150,
          target: 100,
          h: 1,
          zone: 'A',
          segments: [
            { target: 150, duty: 400, h: 4 },
            { target: 100, heatCapacityFlow: 2 },
          ],
        },
        {
          name: 'Feed',
          supply: 40,
          target: 100,
          heatCapacityFlow: 5,
          h: 1,
          zone: 'B',
          approachContribution: 20,
        },
        { name: 'Still', supply: 160, target: 170, heatCapacityFlow: 5, h: 1, zone: 'B' },
      ],
      utilities: [
        { name: 'Steam', kind: 'hot', supply: 200, target: 200, h: 1, cost: 100, emissions: 2 },
        { name: 'Raised', kind: 'cold', supply: 120, target: 120, h: 4, cost: -500, maxDuty: 200 },
        { name: 'Water', kind: 'cold', supply: 10, target: 20, h: 1, cost: 10 },
      ],
    },
  ],
};

const unit = (name: string, hot: string, cold: string, stage: number, duty: number) => {
  return { name, hot, cold, stage, periods: [{ period: 'Base', duty }] };
};

/** Its utilities cost 50 × 120 − 200 × 500 = −94,000. In Cross, the vapour condenses and then cools. */
export const CREDIT_NETWORK = {
  exchangers: [
    unit('Boiler', 'Vapour', 'Raised', 1, 200),
    unit('Cross', 'Vapour', 'Feed', 2, 300),
    unit('Heater', 'Steam', 'Still', 1, 50),
  ],
};

const area = (duty: number, u: number, one: number, other: number) =>
  duty / u / ((one - other) / Math.log(one / other));

/** m², counter-current */
export const CROSS_PIECE_AREAS = [area(200, 0.8, 90, 50), area(100, 0.5, 90, 60)];

const totalArea = 200 / 2 / 30 + CROSS_PIECE_AREAS[0] + CROSS_PIECE_AREAS[1] + area(50, 0.5, 40, 30);

/** A year, with 1-1 exchangers */
export const CREDIT_CAPITAL = 0.2 * (3 * 1000 + 100 * totalArea + 5000);
