import { expect } from 'vitest';
import { dutyByNtu, xpByNtu } from './ntu.js';

const near = (actual, expected, tolerance, what) =>
  expect(Math.abs(actual - expected), what).toBeLessThanOrEqual(tolerance);

function expectStreamServed(stream, working, kelvin) {
  const kind = stream.kind ?? (stream.supply > stream.target ? 'hot' : 'cold');
  const sign = kind === 'hot' ? -1 : 1;
  const span = Math.abs(stream.supply - stream.target);
  const duty = stream.duty ?? stream.heatCapacityFlow * span * kelvin;
  const own = working.filter((unit) => unit[kind] === stream.name);
  near(
    own.reduce((sum, unit) => sum + unit.duty, 0),
    duty,
    1e-5 * duty,
    `balance of ${stream.name}`,
  );
  for (const unit of own) {
    const upstream = own.filter((other) => sign * (other.stage - unit.stage) > 0);
    const inlet = stream.supply + (sign * span * upstream.reduce((sum, other) => sum + other.duty, 0)) / duty;
    near(unit[`${kind}In`], inlet, 1e-6, `inlet of ${unit.name}`);
    const parallel = own.filter((other) => other.stage === unit.stage);
    const flows = parallel.map((other) => (span * other.duty) / duty / Math.abs(other[`${kind}Out`] - inlet));
    if (span)
      expect(
        flows.reduce((sum, flow) => sum + flow),
        `flow at ${unit.name}`,
      ).toBeLessThan(1 + 1e-6);
  }
}

function expectDutyDelivered(unit, sides, configuration, kelvin) {
  const flow = (kind) => unit.duty / (Math.abs(unit[`${kind}In`] - unit[`${kind}Out`]) * kelvin);
  const passing = (kind) => flow(kind) * (unit.bypass?.side === kind ? 1 - unit.bypass.fraction : 1);
  const u = 1 / (1 / sides.get(unit.hot).h + 1 / sides.get(unit.cold).h);
  const inletDifference = (unit.hotIn - unit.coldIn) * kelvin;
  const shells = configuration === '1-2' ? unit.shells : 0;
  const needed = {
    ua: u * unit.requiredArea,
    hotFlow: flow('hot'),
    coldFlow: flow('cold'),
    inletDifference,
    shells,
  };
  near(dutyByNtu(needed), unit.duty, 1e-6 * unit.duty, `duty of ${unit.name} at its required area`);
  expect(unit.requiredArea).toBeLessThanOrEqual(unit.area * (1 + 1e-4));
  if (shells) expect(xpByNtu(needed) || 0, `XP of ${unit.name}`).toBeLessThan(unit.xp + 1e-6);
  if (!unit.bypass) return expect([flow('hot'), flow('cold')]).toEqual([Infinity, Infinity]);
  const built = { ...needed, ua: u * unit.area, hotFlow: passing('hot'), coldFlow: passing('cold') };
  near(dutyByNtu(built), unit.duty, 1e-4 * unit.duty, `duty of ${unit.name} as built, with its bypass`);
}

/** Checks a rated network from its case alone: balances, approaches, duties by effectiveness-NTU, and cost. */
export function expectSound(heatCase, network) {
  const kelvin = heatCase.temperatureUnit === 'degF' ? 5 / 9 : 1;
  const year = heatCase.periods.reduce((sum, period) => sum + period.duration, 0);
  let cost = 0;
  heatCase.periods.forEach((period, at) => {
    const sides = new Map([...period.streams, ...period.utilities].map((side) => [side.name, side]));
    const working = network.exchangers
      .map((unit) => ({ ...unit, ...unit.periods[at] }))
      .filter((unit) => unit.duty > 0);
    for (const stream of period.streams) expectStreamServed(stream, working, kelvin);
    for (const unit of working) {
      expect(Math.min(unit.hotIn - unit.coldOut, unit.hotOut - unit.coldIn)).toBeGreaterThan(
        heatCase.minApproach - 1e-4,
      );
      expectDutyDelivered(unit, sides, network.configuration, kelvin);
      cost +=
        (period.duration / year) *
        unit.duty *
        ((sides.get(unit.hot).cost ?? 0) + (sides.get(unit.cold).cost ?? 0));
    }
  });
  for (const { role, area, shells, hot, cold } of network.exchangers) {
    expect(heatCase.forbiddenMatches).not.toContainEqual({ hot, cold });
    const law = { ...heatCase.costs, ...heatCase.costs[role] };
    const pieces = law.basis === 'shell' ? shells : 1;
    cost +=
      law.annualisationFactor *
      (law.fixed + pieces * law.areaCoefficient * (area / pieces) ** law.areaExponent);
  }
  near(network.totalAnnualCost, cost, 1e-9 * cost, 'total annual cost');
}
