import type { Kind } from '../model/case.js';
import type { MatchTerms } from '../model/matches.js';
import type { Bypass, ExchangerRole } from '../model/rated-network.js';
import type { Configuration } from '../model/settings.js';
import { configuredFt } from './area.js';
import type { Operation } from './operation.js';
import { areaOver, cutIntoPieces, type Flow } from './pieces.js';
import { coldChange, hotChange, type Terminals } from './terminals.js';
import { TOLERANCE } from './tolerances.js';

const BISECTIONS = 48;

/** A process stream before a utility; of two streams, the one with less flow, which needs the smaller bypass. */
function bypassSide(terminals: Terminals, role: ExchangerRole): Kind | null {
  const [hot, cold] = [hotChange(terminals), coldChange(terminals)];
  if (hot <= 0) return cold > 0 ? 'cold' : null;
  if (cold <= 0 || role === 'cooler') return 'hot';
  return role === 'heater' || cold > hot ? 'cold' : 'hot';
}

interface Built {
  role: ExchangerRole;
  terms: MatchTerms;
  configuration: Configuration;
  shells: number;
  /** Its area over the area that it needs */
  oversize: number;
}

/** A flow whose last segment condenses or boils has no more heat to exchange after that. */
function runsOut({ lengths, heat, fraction }: Flow, duty: number): boolean {
  const last = lengths[lengths.length - 1];
  return last.from === last.to && heat + duty / fraction > last.start + last.duty;
}

/** The area needed at a bypass, up to a factor; NaN where the duty cannot pass. */
function areaAt({ flows, duty }: Operation, built: Built, { side, fraction }: Bypass): number {
  // The flow that still passes carries the whole duty, so it changes more.
  const passing = { ...flows, [side]: { ...flows[side], fraction: flows[side].fraction * (1 - fraction) } };
  if (fraction > 0 && runsOut(passing[side], duty)) return NaN;
  const pieces = cutIntoPieces(passing.hot, passing.cold, duty, built.terms.overallCoefficient);
  const { hotOut, coldIn } = pieces[pieces.length - 1];
  return areaOver(pieces) / configuredFt({ ...pieces[0], hotOut, coldIn }, built.configuration, built.shells);
}

/** The bypass at which an exchanger delivers exactly its duty; null where none does. */
export function bypassFor(operation: Operation, built: Built): Bypass | null {
  const side = bypassSide(operation, built.role);
  if (!side) return null;
  if (built.oversize <= 1) return { side, fraction: 0 };
  const wanted = areaAt(operation, built, { side, fraction: 0 }) * built.oversize;
  let [low, high] = [0, 1];
  for (let step = 0; step < BISECTIONS; step++) {
    const fraction = (low + high) / 2;
    // NaN, past the point where heat still flows, counts as too much bypass.
    if (areaAt(operation, built, { side, fraction }) < wanted) low = fraction;
    else high = fraction;
  }
  const { fraction: share } = operation.flows[side];
  const exhausted = runsOut({ ...operation.flows[side], fraction: share * (1 - high) }, operation.duty);
  const isEnough = areaAt(operation, built, { side, fraction: low }) > wanted * (1 - TOLERANCE.size);
  return exhausted && !isEnough ? null : { side, fraction: low };
}
