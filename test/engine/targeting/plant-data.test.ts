import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseCase } from '../../../src/engine/model/parse-case.js';
import { caseTargets } from '../../../src/engine/targeting/case-targets.js';
import { energyTargets } from '../../../src/engine/targeting/energy-targets.js';
import { caseOf, COSTS, steam, stream, vapour, water } from '../support/cases.js';

const targetsOf = (streams, more) => caseTargets(caseOf([streams], more)).periods[0];
const energy = ({ hotUtility, coldUtility }) => [hotUtility, coldUtility].map((duty) => +duty.toFixed(6));
const raised = (more) => ({
  name: 'Raised',
  kind: 'cold',
  supply: 140,
  target: 140,
  h: 5,
  cost: -20,
  ...more,
});

describe('targets with plant data', () => {
  it('finds the pinch at a dew point', () => {
    // Above 110 °C the feed needs 150 kW, and the superheat gives 30.
    const targets = targetsOf([vapour(), stream('Feed', 20, 140, 5)]);
    expect(energy(targets)).toEqual([120, 170]);
    expect(targets.pinches).toMatchObject([{ hot: 120, cold: 110 }]);
  });

  it("adds the two sides' own contributions", () => {
    const gas = stream('Gas', 150, 50, 2, { approachContribution: 20 });
    expect(energy(targetsOf([gas, stream('Feed', 40, 140, 2)]))).toEqual([30, 30]);
  });

  it('takes from a soft stream only what the firm ones can use', () => {
    const flue = stream('Flue', 300, 20, 1, { softTarget: true });
    expect(energy(targetsOf([flue, stream('Feed', 50, 250, 2)]))).toEqual([400 - 240, 0]);
  });

  it('gives each pinch once, where a soft stream is cut off at it', () => {
    const site = parseCase(JSON.parse(readFileSync('examples/invented-site.json', 'utf8')));
    expect(energyTargets(site).map(({ pinches }) => pinches.length)).toEqual([1, 1, 1]);
  });

  it.each([
    [undefined, -20 * 100 + 10 * 100],
    [60, -20 * 60 + 10 * 140],
  ])('raises steam for its credit, up to a limit of %s', (maxDuty, bill) => {
    const { utilities } = targetsOf([stream('H', 250, 50, 1)], { utilities: [raised({ maxDuty }), water()] });
    expect(utilities.cost).toBeCloseTo(bill, 6);
  });

  it('prices carbon, and so may prefer the dearer utility', () => {
    const utilities = [
      steam(200, { emissions: 2 }),
      steam(200, { name: 'Electric', cost: 150, emissions: 0.5 }),
    ];
    const at = (carbonPrice) =>
      targetsOf([stream('C', 20, 120, 1)], { utilities, costs: { ...COSTS, carbonPrice } }).utilities;
    expect(at(10)).toMatchObject({ cost: expect.closeTo(12000), emissions: expect.closeTo(200) });
    expect(at(50)).toMatchObject({ cost: expect.closeTo(17500), emissions: expect.closeTo(50) });
  });

  it('says what a limited utility leaves short, and a temperature that makes it up', () => {
    const [streams, limited] = [[stream('C', 20, 140, 2)], steam(200, { maxDuty: 100 })];
    const [shortfall] = targetsOf(streams, { utilities: [limited] }).utilities.shortfalls;
    expect(shortfall.message).toMatch(
      /period "P1".* 140 kW .* \d+ °C or hotter, or raise the maxDuty of "Steam"/,
    );
    const further = steam(shortfall.temperature, { name: 'Further' });
    expect(targetsOf(streams, { utilities: [limited, further] }).utilities.shortfalls).toEqual([]);
  });

  it('gives each zone alone, and what crossing them saves', () => {
    const targets = targetsOf([
      stream('H', 150, 50, 2, { zone: 'A' }),
      stream('C', 20, 120, 3, { zone: 'B' }),
    ]);
    expect([...targets.zones, targets, targets.crossZoneSaving].map(energy)).toEqual([
      [0, 200],
      [300, 0],
      [100, 0],
      [200, 200],
    ]);
    expect(targets.crossZoneSaving.operatingCost).toBeCloseTo(200 * 110, 6);
  });

  it('serves flows that span fifteen orders of magnitude', () => {
    const targets = targetsOf([
      stream('H', 150, 50, 1e9),
      stream('C', 160, 200, 1e-6),
      stream('D', 20, 40, 1),
    ]);
    expect(targets.utilities.cost / (10 * 1e11)).toBeCloseTo(1, 6);
  });
});
