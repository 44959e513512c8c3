import { settle } from './settle.js';
import type { Sizer } from './sizer.js';
import { isValid, totalCost, type Design } from './structure/design.js';
import { finishingUtilities, unitOn } from './utilities.js';

/** Where one exchanger would break a limit on shells or area, up to this many share its duty. */
const MOST_IN_SERIES = 16;

/** Each stream's cheapest utility that can finish it, in each period that has one. */
function servingUtilities(sizer: Sizer, stream: number): number[] {
  const { plant } = sizer;
  return [
    ...new Set(plant.periods.flatMap((_, period) => finishingUtilities(plant, stream, period).slice(0, 1))),
  ];
}

function serveStream(sizer: Sizer, stream: number): Design {
  const { plant } = sizer;
  const streams = [stream];
  const utilities = servingUtilities(sizer, stream);
  const { duty } = plant.sides[stream];
  let best: Design | null = null;
  for (let copies = 1; copies <= MOST_IN_SERIES && utilities.length; copies++) {
    const chain = utilities.flatMap((utility) => new Array<number>(copies).fill(utility));
    const duties = Array.from(duty, (whole) => whole / chain.length);
    const units = chain.map((utility, rank) => unitOn(plant, stream, utility, rank, duties));
    const settled = settle(sizer, { streams, units }, { mend: null });
    if (settled && (!best || totalCost(settled) < totalCost(best))) best = settled;
    if (best && isValid(best)) break;
  }
  return best ?? settle(sizer, { streams, units: [] }, { mend: null }) ?? [];
}

/** The network without heat recovery. A stream that no utility can serve is left short, and so not valid. */
export function utilitiesOnly(sizer: Sizer): Design {
  return Array.from({ length: sizer.plant.streamCount }, (_, stream) => serveStream(sizer, stream)).flat();
}
