// Effectiveness-NTU relations, as a second route to the product's LMTD and FT.

function counterCurrent(ntu, ratio) {
  if (Math.abs(1 - ratio) < 1e-9) return ntu / (1 + ntu);
  const decay = Math.exp(-ntu * (1 - ratio));
  return (1 - decay) / (1 - ratio * decay);
}

function oneShell(ntu, ratio) {
  const root = Math.sqrt(1 + ratio * ratio);
  return 2 / (1 + ratio + root / Math.tanh((ntu * root) / 2));
}

/** Adds one shell at a time, in overall counter-current. */
function shellsInSeries(ntu, ratio, shells) {
  const each = oneShell(ntu / shells, ratio);
  let whole = each;
  for (let added = 1; added < shells; added++)
    whole = (whole + each - (1 + ratio) * whole * each) / (1 - ratio * whole * each);
  return whole;
}

/** kW passed by `ua` kW/K. Flows are in kW/K, infinite for an isothermal side; `shells` 0 is counter-current. */
export function dutyByNtu({ ua, hotFlow, coldFlow, inletDifference, shells }) {
  const least = Math.min(hotFlow, coldFlow);
  if (least === Infinity) return ua * inletDifference;
  const [ntu, ratio] = [ua / least, least / Math.max(hotFlow, coldFlow)];
  return least * inletDifference * (shells ? shellsInSeries(ntu, ratio, shells) : counterCurrent(ntu, ratio));
}

/** The largest effectiveness of one shell's cold side is its limit at infinite area. */
export function xpByNtu({ ua, hotFlow, coldFlow, shells }) {
  const least = Math.min(hotFlow, coldFlow);
  const ratio = least / Math.max(hotFlow, coldFlow);
  return ratio > 0 ? oneShell(ua / least / shells, ratio) / oneShell(Infinity, ratio) : 0;
}
