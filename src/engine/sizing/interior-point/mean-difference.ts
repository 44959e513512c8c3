// The formulas of thermal/shells.ts with their first and second derivatives, in the end differences
// d1 and d2 and in T, the sum of the two sides' changes. With L = ln(d1/d2) and ν = 1/(2N):
//   m = ν (d1 − d2) / tanh(νL), which is the LMTD at ν = 0
//   S = √((T² + (d1 − d2)²) / 2) and y = νS/m
//   LMTD · FT = m y / atanh y
//   N shells are enough where XP · m/ν − (1 − XP) T − S ≥ 0

/** A jet is ten numbers: a value, its gradient in (d1, d2, T), and its Hessian as 11, 12, 1T, 22, 2T, TT. */
export const JET = 10;

/** Arguments, passed in an array because V8 boxes a double that crosses a call: d1, d2, T, N, XP. */
export const exchanger = new Float64Array(5);

/** m, then the derivatives of ln m: 1, 2, 11, 12, 22 */
const mean = new Float64Array(6);

/** Below this |L| the closed forms cancel, and their series are exact to rounding. */
const SERIES_LIMIT = 0.02;

function shellMean(shells: number): void {
  const d1 = exchanger[0];
  const d2 = exchanger[1];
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
    mean[0] = Math.sqrt(d1 * d2) * Math.exp(square * (second + square * fourth));
    slope = logRatio * (2 * second + 4 * square * fourth);
    bend = 2 * second + 12 * square * fourth;
  } else {
    slope = (0.5 * (d1 + d2)) / gap;
    bend = (-d1 * d2) / (gap * gap);
    if (shells === 0) {
      mean[0] = gap / logRatio;
      slope -= 1 / logRatio;
      bend += 1 / (logRatio * logRatio);
    } else {
      const ratio = shells === 1 ? d1 / d2 : Math.exp(2 * nu * logRatio);
      const term = (4 * nu) / (ratio - 1 / ratio);
      mean[0] = (nu * gap * (ratio + 1)) / (ratio - 1);
      slope -= term;
      bend += 0.5 * term * term * (ratio + 1 / ratio);
    }
  }
  mean[1] = (0.5 + slope) / d1;
  mean[2] = (0.5 - slope) / d2;
  mean[3] = (bend - 0.5 - slope) / (d1 * d1);
  mean[4] = -bend / (d1 * d2);
  mean[5] = (bend - 0.5 + slope) / (d2 * d2);
}

/** Writes 1/LMTD, with the derivatives of its logarithm. */
export function counterCurrentJet(jets: Float64Array, at: number): void {
  shellMean(0);
  jets[at] = 1 / mean[0];
  jets[at + 1] = -mean[1];
  jets[at + 2] = -mean[2];
  jets[at + 3] = 0;
  jets[at + 4] = -mean[3];
  jets[at + 5] = -mean[4];
  jets[at + 6] = 0;
  jets[at + 7] = -mean[5];
  jets[at + 8] = 0;
  jets[at + 9] = 0;
}

/**
 * Writes 1/(LMTD · FT) with the derivatives of its logarithm, and to `margins` the XP margin in degrees.
 * The first is NaN where so few shells cannot reach the temperatures.
 */
export function multipassJets(jets: Float64Array, margins: Float64Array, at: number): void {
  const gap = exchanger[0] - exchanger[1];
  const total = exchanger[2];
  const shells = exchanger[3];
  const xp = exchanger[4];
  shellMean(shells | 0);
  const m1 = mean[1];
  const m2 = mean[2];
  const squares = total * total + gap * gap;
  const spread = Math.sqrt(0.5 * squares);
  // Derivatives of ln S in the gap and in T
  const sGap = gap / squares;
  const sTotal = total / squares;
  const sBend = sTotal * sTotal - sGap * sGap;
  const sCross = -2 * sGap * sTotal;

  const span = 2 * shells * mean[0];
  const y = spread / span;
  const stretch = y < 1e-4 ? 1 + (y * y) / 3 : Math.log((1 + y) / (1 - y)) / (2 * y);
  // h = ln(atanh y / y), differentiated by ln y
  const k = 1 / ((1 - y * y) * stretch);
  const h1 = k - 1;
  const h2 = k * ((1 + y * y) / (1 - y * y) - k);
  const y1 = sGap - m1;
  const y2 = -sGap - m2;
  jets[at] = stretch / mean[0];
  jets[at + 1] = h1 * y1 - m1;
  jets[at + 2] = h1 * y2 - m2;
  jets[at + 3] = h1 * sTotal;
  jets[at + 4] = h2 * y1 * y1 + h1 * sBend - k * mean[3];
  jets[at + 5] = h2 * y1 * y2 - h1 * sBend - k * mean[4];
  jets[at + 6] = h2 * y1 * sTotal + h1 * sCross;
  jets[at + 7] = h2 * y2 * y2 + h1 * sBend - k * mean[5];
  jets[at + 8] = h2 * y2 * sTotal - h1 * sCross;
  jets[at + 9] = h2 * sTotal * sTotal - h1 * sBend;

  const allowed = xp * span;
  const gapBend = spread * sTotal * sTotal;
  const cross = spread * sGap * sTotal;
  margins[at] = allowed - (1 - xp) * total - spread;
  margins[at + 1] = allowed * m1 - spread * sGap;
  margins[at + 2] = allowed * m2 + spread * sGap;
  margins[at + 3] = xp - 1 - spread * sTotal;
  margins[at + 4] = allowed * (mean[3] + m1 * m1) - gapBend;
  margins[at + 5] = allowed * (mean[4] + m1 * m2) + gapBend;
  margins[at + 6] = cross;
  margins[at + 7] = allowed * (mean[5] + m2 * m2) - gapBend;
  margins[at + 8] = -cross;
  margins[at + 9] = -spread * sGap * sGap;
}
