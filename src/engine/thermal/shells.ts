import type { DesignRules } from '../model/settings.js';
import { lmtd } from './lmtd.js';
import {
  capacityRatio,
  coldChange,
  coldEndDifference,
  effectiveness,
  hasIsothermalSide,
  hotChange,
  hotEndDifference,
  lacksDrivingForce,
  type Terminals,
} from './terminals.js';

// The textbook forms divide by R − 1. These are equal to them, and smooth at R = 1.

/** Rounding in the last digits must not cost a shell. */
const XP_TOLERANCE = 1e-9;

/** The first of N shells in series: its share φ of the duty, and its two end differences. */
function firstShell(terminals: Terminals, shells: number) {
  const hotEnd = hotEndDifference(terminals);
  const logRatio = Math.log(coldEndDifference(terminals) / hotEnd);
  // φ = 1 / (1 + ρ + … + ρ^(N−1)), with ρ = (d2/d1)^(1/N)
  const share = logRatio === 0 ? 1 / shells : Math.expm1(logRatio / shells) / Math.expm1(logRatio);
  return { share, hotEnd, coldEnd: hotEnd * Math.exp(logRatio / shells) };
}

/** The share of the largest possible P that each of `shells` 1-2 shells uses. */
export function usedXp(terminals: Terminals, shells: number): number {
  if (hasIsothermalSide(terminals)) return 0;
  const { share, hotEnd } = firstShell(terminals, shells);
  const [hot, cold] = [hotChange(terminals), coldChange(terminals)];
  return (share * (hot + cold + Math.hypot(hot, cold))) / 2 / (hotEnd + share * cold);
}

/** FT of 1-2 shells in series; NaN where so few shells cannot reach these temperatures. */
export function correctionFactor(terminals: Terminals, shells: number): number {
  if (hasIsothermalSide(terminals)) return 1;
  const { share, hotEnd, coldEnd } = firstShell(terminals, shells);
  const spread = Math.hypot(hotChange(terminals), coldChange(terminals));
  // 1 / (LMTD · FT) = (2N/S) · atanh(φS / (d1 (1 + ρ)))
  const inverseMean = ((2 * shells) / spread) * Math.atanh((share * spread) / (hotEnd + coldEnd));
  return Math.min(1, 1 / (inverseMean * lmtd(terminals)));
}

/** The fewest 1-2 shells that keep within `xp`: Eq. 1 to 3 of the paper, rounded up. */
export function requiredShells(terminals: Terminals, xp: number): number {
  if (hasIsothermalSide(terminals)) return 1;
  if (lacksDrivingForce(terminals)) return NaN;
  const enough = (shells: number) => usedXp(terminals, shells) <= xp + XP_TOLERANCE;
  let high = 1;
  while (high < 2 ** 30 && !enough(high)) high *= 2;
  let low = high / 2;
  while (high - low > 1) {
    const middle = (low + high) / 2;
    if (enough(middle)) high = middle;
    else low = middle;
  }
  return high;
}

export interface ShellParameters {
  r: number | null;
  p: number;
  w: number | null;
  z: number | null;
  requiredShells: number;
  ft: number;
}

/** Step 2 of the paper for one match. FT and Z are at `shells`, or else at the shells required. */
export function shellParameters(
  terminals: Terminals,
  { configuration, xp }: Pick<DesignRules, 'configuration' | 'xp'>,
  shells?: number,
): ShellParameters {
  const r = capacityRatio(terminals);
  const p = effectiveness(terminals);
  if (configuration === '1-1' || r === null || hasIsothermalSide(terminals)) {
    return { r, p, w: null, z: null, requiredShells: 1, ft: 1 };
  }
  const required = requiredShells(terminals, xp);
  const sum = r + 1 + Math.hypot(r, 1);
  return {
    r,
    p,
    w: (sum - 2 * r * xp) / (sum - 2 * xp),
    // (1 − RP) / (1 − P) is the ratio of the end differences.
    z: (coldEndDifference(terminals) / hotEndDifference(terminals)) ** (1 / (shells ?? required)),
    requiredShells: required,
    ft: correctionFactor(terminals, shells ?? required),
  };
}
