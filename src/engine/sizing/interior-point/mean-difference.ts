import { JET_PART } from './offsets.js';

const { VALUE, BY_1, BY_2, BY_T, BY_11, BY_12, BY_1T, BY_22, BY_2T, BY_TT } = JET_PART;

// The formulas of thermal/shells.ts with their first and second derivatives, in the end differences
// d1 and d2 and in T, the sum of the two sides' changes. With L = ln(d1/d2) and ν = 1/(2N):
//   m = ν (d1 − d2) / tanh(νL), which is the LMTD at ν = 0
//   S = √((T² + (d1 − d2)²) / 2) and y = νS/m
//   LMTD · FT = m y / atanh y
//   N shells are enough where XP · m/ν − (1 − XP) T − S ≥ 0

/** Arguments, passed in an object because V8 boxes a double that crosses a call */
export const exchanger = { d1: 0.5, d2: 0.5, changes: 0.5, shells: 0.5, xp: 0.5 };

/** m, and the derivatives of ln m */
const mean = { value: 0.5, by1: 0.5, by2: 0.5, by11: 0.5, by12: 0.5, by22: 0.5 };

/** Below this |L| the closed forms cancel, and their series are exact to rounding. */
const SERIES_LIMIT = 0.02;

function shellMean(shells: number): void {
  const { d1, d2 } = exchanger;
  const gap = d1 - d2;
  const nu = shells === 0 ? 0 : 0.5 / shells;
  const logRatio = Math.log(d1 / d2);
  // ln m = ½ ln(d1 d2) + G(L); slope and bend are G′ and G″.
  let slope: number;
  let bend: number;
  if (Math.abs(logRatio) < SERIES_LIMIT) {
    const square = logRatio * logRatio;
    const second = 1 / 24 + (nu * nu) / 3;
    const fourth = -1 / 2880 - (7 * nu * nu * nu * nu) / 90;
    mean.value = Math.sqrt(d1 * d2) * Math.exp(square * (second + square * fourth));
    slope = logRatio * (2 * second + 4 * square * fourth);
    bend = 2 * second + 12 * square * fourth;
  } else {
    slope = (0.5 * (d1 + d2)) / gap;
    bend = (-d1 * d2) / (gap * gap);
    if (shells === 0) {
      mean.value = gap / logRatio;
      slope -= 1 / logRatio;
      bend += 1 / (logRatio * logRatio);
    } else {
      const ratio = shells === 1 ? d1 / d2 : Math.exp(2 * nu * logRatio);
      const term = (4 * nu) / (ratio - 1 / ratio);
      mean.value = (nu * gap * (ratio + 1)) / (ratio - 1);
      slope -= term;
      bend += 0.5 * term * term * (ratio + 1 / ratio);
    }
  }
  mean.by1 = (0.5 + slope) / d1;
  mean.by2 = (0.5 - slope) / d2;
  mean.by11 = (bend - 0.5 - slope) / (d1 * d1);
  mean.by12 = -bend / (d1 * d2);
  mean.by22 = (bend - 0.5 + slope) / (d2 * d2);
}

/** Writes 1/LMTD, with the derivatives of its logarithm. */
export function counterCurrentJet(jets: Float64Array, at: number): void {
  shellMean(0);
  jets[at + VALUE] = 1 / mean.value;
  jets[at + BY_1] = -mean.by1;
  jets[at + BY_2] = -mean.by2;
  jets[at + BY_T] = 0;
  jets[at + BY_11] = -mean.by11;
  jets[at + BY_12] = -mean.by12;
  jets[at + BY_1T] = 0;
  jets[at + BY_22] = -mean.by22;
  jets[at + BY_2T] = 0;
  jets[at + BY_TT] = 0;
}

/**
 * Writes 1/(LMTD · FT) with the derivatives of its logarithm, and to `margins` the XP margin in degrees.
 * The first is NaN where so few shells cannot reach the temperatures.
 */
export function multipassJets(jets: Float64Array, margins: Float64Array, at: number): void {
  const gap = exchanger.d1 - exchanger.d2;
  const { changes: total, shells, xp } = exchanger;
  shellMean(shells | 0);
  const m1 = mean.by1;
  const m2 = mean.by2;
  const squares = total * total + gap * gap;
  const spread = Math.sqrt(0.5 * squares);
  // Derivatives of ln S in the gap and in T
  const sGap = gap / squares;
  const sTotal = total / squares;
  const sBend = sTotal * sTotal - sGap * sGap;
  const sCross = -2 * sGap * sTotal;

  const span = 2 * shells * mean.value;
  const y = spread / span;
  const stretch = y < 1e-4 ? 1 + (y * y) / 3 : Math.log((1 + y) / (1 - y)) / (2 * y);
  // h = ln(atanh y / y), differentiated by ln y
  const k = 1 / ((1 - y * y) * stretch);
  const h1 = k - 1;
  const h2 = k * ((1 + y * y) / (1 - y * y) - k);
  const y1 = sGap - m1;
  const y2 = -sGap - m2;
  jets[at + VALUE] = stretch / mean.value;
  jets[at + BY_1] = h1 * y1 - m1;
  jets[at + BY_2] = h1 * y2 - m2;
  jets[at + BY_T] = h1 * sTotal;
  jets[at + BY_11] = h2 * y1 * y1 + h1 * sBend - k * mean.by11;
  jets[at + BY_12] = h2 * y1 * y2 - h1 * sBend - k * mean.by12;
  jets[at + BY_1T] = h2 * y1 * sTotal + h1 * sCross;
  jets[at + BY_22] = h2 * y2 * y2 + h1 * sBend - k * mean.by22;
  jets[at + BY_2T] = h2 * y2 * sTotal - h1 * sCross;
  jets[at + BY_TT] = h2 * sTotal * sTotal - h1 * sBend;

  const allowed = xp * span;
  const gapBend = spread * sTotal * sTotal;
  const cross = spread * sGap * sTotal;
  margins[at + VALUE] = allowed - (1 - xp) * total - spread;
  margins[at + BY_1] = allowed * m1 - spread * sGap;
  margins[at + BY_2] = allowed * m2 + spread * sGap;
  margins[at + BY_T] = xp - 1 - spread * sTotal;
  margins[at + BY_11] = allowed * (mean.by11 + m1 * m1) - gapBend;
  margins[at + BY_12] = allowed * (mean.by12 + m1 * m2) + gapBend;
  margins[at + BY_1T] = cross;
  margins[at + BY_22] = allowed * (mean.by22 + m2 * m2) - gapBend;
  margins[at + BY_2T] = -cross;
  margins[at + BY_TT] = -spread * sGap * sGap;
}
