import { describe, expect, it } from 'vitest';
import { parseSettings } from '../../../src/engine/model/settings.js';
import { recheckHardware } from '../../../src/engine/operation/recheck.js';
import { reoptimiseDuties } from '../../../src/engine/sizing/reoptimise.js';
import { caseOf, COSTS, exchanger, steam, stream, vapour, water } from '../support/cases.js';
import { expectIntegrates } from '../support/integrate.js';
import { randomPlant } from '../support/random-plant.js';
import { solve } from '../support/solve.js';

const cheapSteel = { ...COSTS, areaCoefficient: 1 };
const condensing = (flow = 5) => caseOf([[vapour(), stream('Feed', 20, 140, flow)]], { costs: cheapSteel });
const duties = ({ utilities }) => utilities.map(({ periods }) => Math.round(periods[0].duty));

describe.each(['hybrid', 'simultaneous'])('the %s method with plant data', (method) => {
  async function soundNetwork(heatCase, settings = {}) {
    const { faults, network, lowerBound } = await solve(heatCase, { method, ...settings });
    expect(faults).toEqual([]);
    expectIntegrates(heatCase, network);
    expect(lowerBound).toBeLessThanOrEqual(network.totalAnnualCost);
    return network;
  }

  it('spans the segments with one exchanger, as far as the pinch inside it', async () => {
    const network = await soundNetwork(condensing());
    expect(duties(network)).toEqual([120, 170]);
    expect(network.exchangers).toHaveLength(3);
  });

  it('earns a credit up to its limit, to a total below zero', async () => {
    const raised = { name: 'Raised', kind: 'cold', supply: 140, target: 140, h: 5, cost: -200, maxDuty: 150 };
    const streams = [stream('H1', 250, 50, 1), stream('H2', 250, 50, 1)];
    const network = await soundNetwork(
      caseOf([streams], { utilities: [raised, water()], costs: cheapSteel }),
    );
    expect(duties(network)).toEqual([150, 250]);
    expect(network.totalAnnualCost).toBeLessThan(0);
  });

  it('buys no cooler for a soft stream', async () => {
    const streams = [stream('Flue', 300, 20, 2, { softTarget: true }), stream('Feed', 50, 150, 2)];
    expect((await soundNetwork(caseOf([streams]))).exchangers).toMatchObject([{ hot: 'Flue', cold: 'Feed' }]);
  });

  it('crosses zones only where that is allowed and pays', async () => {
    const streams = [stream('H', 150, 50, 2, { zone: 'A' }), stream('C', 20, 120, 2, { zone: 'B' })];
    const count = async (crossZone, allowCrossZone) =>
      (await soundNetwork(caseOf([streams], { costs: { ...COSTS, crossZone } }), { allowCrossZone }))
        .exchangers.length;
    expect([await count(1e3, true), await count(1e3, false), await count(1e6, true)]).toEqual([1, 2, 2]);
    const { energyGaps } = await solve(caseOf([streams]), { method, allowCrossZone: false });
    expect(energyGaps).toMatchObject([{ hotUtility: 200, hotUtilityTarget: 200 }]);
  });

  it.each(['1-1', '1-2'])(
    'serves 1 kW beside 500 MW in %s, and buys nothing for a few watts',
    async (configuration) => {
      const small = [stream('S1', 204, 42, 0.004), stream('S2', 187, 34, 0.007), stream('S3', 160, 90, 9)];
      const large = [stream('H', 200, 150, 1e4), stream('C1', 0, 100, 5e3), stream('C2', 100, 230, 2e3)];
      const heatCase = caseOf([[...small, ...large]], { utilities: [steam(300), water(-20, { cost: 0 })] });
      const { exchangers } = await soundNetwork(heatCase, { configuration });
      expect(Math.min(...exchangers.map(({ periods }) => periods[0].duty))).toBeGreaterThan(0.05);
    },
  );

  it.each([1, 2, 3, 4, 5, 6])('serves the random plant %i', async (seed) => {
    const { heatCase, settings } = randomPlant(seed);
    await soundNetwork(heatCase, { ...settings, work: method === 'hybrid' ? 20 : 1 });
  });
});

describe('a given network on a segmented stream', () => {
  const exchangers = [
    exchanger('Heater', 'Steam', 'Feed', 1, [400]),
    exchanger('Condenser', 'Vapour', 'Feed', 2, [200]),
    exchanger('Cooler', 'Vapour', 'Water', 3, [450]),
  ];
  const built = () => reoptimiseDuties(condensing(), { exchangers }, parseSettings());

  it('is re-optimised up to the pinch inside', () => {
    expect(duties(built())).toEqual([120, 170]);
  });

  it('is rechecked with its areas fixed', () => {
    expectIntegrates(condensing(), recheckHardware(condensing(), built(), parseSettings()).network);
    expect(recheckHardware(condensing(9), built(), parseSettings()).faults).toMatchObject([
      { message: expect.stringMatching(/"Feed" in period "P1" is left [\d.]+ kW short/) },
    ]);
  });
});
