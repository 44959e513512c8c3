import type { Kind } from '../model/case.js';
import type { Bypass, ExchangerRole } from '../model/rated-network.js';
import type { Configuration } from '../model/settings.js';
import { configuredFt } from './area.js';
import { lmtd } from './lmtd.js';
import { coldChange, hotChange, type Terminals } from './terminals.js';

const BISECTIONS = 48;

/** A process stream before a utility; of two streams, the one with less flow, which needs the smaller bypass. */
function bypassSide(terminals: Terminals, role: ExchangerRole): Kind | null {
  const [hot, cold] = [hotChange(terminals), coldChange(terminals)];
  if (hot <= 0) return cold > 0 ? 'cold' : null;
  if (cold <= 0 || role === 'cooler') return 'hot';
  return role === 'heater' || cold > hot ? 'cold' : 'hot';
}

/** The flow that still passes carries the whole duty, so it changes more. */
function bypassed(terminals: Terminals, { side, fraction }: Bypass): Terminals {
  const { hotIn, hotOut, coldIn, coldOut } = terminals;
  return side === 'hot'
    ? { hotIn, hotOut: hotIn - hotChange(terminals) / (1 - fraction), coldIn, coldOut }
    : { hotIn, hotOut, coldIn, coldOut: coldIn + coldChange(terminals) / (1 - fraction) };
}

/** The bypass at which an exchanger with `oversize` times the area it needs delivers exactly its duty. */
export function bypassFor(
  terminals: Terminals,
  built: { role: ExchangerRole; configuration: Configuration; shells: number; oversize: number },
): Bypass | null {
  const side = bypassSide(terminals, built.role);
  if (!side) return null;
  if (built.oversize <= 1) return { side, fraction: 0 };
  const meanDifference = (at: Terminals) => lmtd(at) * configuredFt(at, built.configuration, built.shells);
  const wanted = meanDifference(terminals) / built.oversize;
  let [low, high] = [0, 1];
  for (let step = 0; step < BISECTIONS; step++) {
    const fraction = (low + high) / 2;
    // NaN, past the point where heat still flows, counts as too much bypass.
    if (meanDifference(bypassed(terminals, { side, fraction })) > wanted) low = fraction;
    else high = fraction;
  }
  return { side, fraction: low };
}
