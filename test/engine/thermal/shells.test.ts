import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lmtd } from '../../../src/engine/thermal/lmtd.js';
import { correctionFactor, requiredShells, shellParameters } from '../../../src/engine/thermal/shells.js';
import { dutyByNtu } from '../support/ntu.js';

const terminals = (hotIn, hotOut, coldIn, coldOut) => ({ hotIn, hotOut, coldIn, coldOut });
const between = (min, max) => fc.double({ min, max, noNaN: true });
const SEEDED = { seed: 11, numRuns: 500 };

describe('pitfalls', () => {
  it('R = 1', () => {
    const balanced = terminals(100, 60, 30, 70);
    expect(correctionFactor(balanced, 1)).toBeCloseTo(0.5349, 4);
    expect(correctionFactor(balanced, 2)).toBeCloseTo(0.9209, 4);
    expect(requiredShells(balanced, 0.9)).toBe(2);
  });

  it('R within rounding of 1', () => {
    const nearly = terminals(100.1, 60.1, 30.3, 70.3);
    expect(lmtd(nearly)).toBeCloseTo(29.8, 10);
    expect(correctionFactor(nearly, 1)).toBeCloseTo(0.5206, 4);
    expect(correctionFactor(nearly, 2)).toBeCloseTo(0.9198, 4);
  });

  it('an isothermal side has FT 1 in one shell, however close the approach', () => {
    for (const phaseChange of [terminals(120, 120, 20, 119), terminals(200, 101, 100, 100)]) {
      expect(shellParameters(phaseChange, { configuration: '1-2', xp: 0.9 })).toMatchObject({
        ft: 1,
        requiredShells: 1,
        w: null,
      });
    }
  });

  it('gives no number for an exchanger that cannot exist', () => {
    expect(correctionFactor(terminals(100, 40, 30, 90), 1)).toBeNaN();
    expect(lmtd(terminals(100, 50, 60, 90))).toBeNaN();
  });
});

it('FT equals the ratio of areas that effectiveness-NTU gives, on either side of R = 1', () => {
  const ratios = fc.oneof(between(0.05, 20), between(1 - 1e-7, 1 + 1e-7), fc.constant(1));
  const agrees = (ua, hotFlow, shells) => {
    const duty = dutyByNtu({
      ua: ua * Math.min(1, hotFlow),
      hotFlow,
      coldFlow: 1,
      inletDifference: 100,
      shells,
    });
    const reached = terminals(120, 120 - duty / hotFlow, 20, 20 + duty);
    expect(correctionFactor(reached, shells)).toBeCloseTo(
      duty / (ua * Math.min(1, hotFlow) * lmtd(reached)),
      7,
    );
  };
  fc.assert(fc.property(between(0.05, 5), ratios, fc.integer({ min: 1, max: 8 }), agrees), SEEDED);
});

it("the shells required are the paper's Eq. 1 and 2, rounded up", () => {
  const agrees = (r, share, xp) => {
    fc.pre(Math.abs(r - 1) > 0.01);
    const p = share * Math.min(1, 1 / r);
    const sum = r + 1 + Math.sqrt(r * r + 1);
    const w = (sum - 2 * r * xp) / (sum - 2 * xp);
    const exact = Math.log((1 - r * p) / (1 - p)) / Math.log(w);
    fc.pre(Math.abs(exact - Math.round(exact)) > 1e-6);
    const found = shellParameters(terminals(100, 100 - 100 * r * p, 0, 100 * p), {
      configuration: '1-2',
      xp,
    });
    expect(found.requiredShells).toBe(Math.ceil(exact));
    expect(found.w).toBeCloseTo(w, 8);
    expect(found.z).toBeCloseTo(((1 - r * p) / (1 - p)) ** (1 / Math.ceil(exact)), 8);
  };
  fc.assert(fc.property(between(0.1, 10), between(0.05, 0.98), between(0.5, 0.95), agrees), SEEDED);
});
