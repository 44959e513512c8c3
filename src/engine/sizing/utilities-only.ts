import type { Plant } from './plant.js';
import { settle } from './settle.js';
import type { Sizer } from './sizer.js';
import { isValid, totalCost, type Design, type Unit } from './structure/design.js';
import { finishingUtilities, unitOn } from './utilities.js';

/** Where one exchanger would break a limit on shells or area, up to this many share its duty. */
const MOST_IN_SERIES = 16;

/** A stream's first choice among the utilities that can finish it, in each period that has one. */
function servingUtilities(plant: Plant, stream: number): number[] {
  return [
    ...new Set(plant.periods.flatMap((_, period) => finishingUtilities(plant, stream, period).slice(0, 1))),
  ];
}

/** Every utility that a stream may meet, from the mildest to the most extreme. */
function utilityLadder({ sides, streamCount }: Plant, stream: number): number[] {
  const sign = sides[stream].kind === 'hot' ? -1 : 1;
  const level = (utility: number) => sides[utility].supply[sides[utility].duty.findIndex((duty) => duty > 0)];
  return sides[stream].partners
    .filter((side) => side >= streamCount)
    .sort((a, b) => sign * (level(a) - level(b)));
}

function inSeries(plant: Plant, stream: number, utilities: number[], copies: number): Unit[] {
  const chain = utilities.flatMap((utility) => new Array<number>(copies).fill(utility));
  const duties = Array.from(plant.sides[stream].duty, (whole) => whole / chain.length);
  return chain.map((utility, rank) => unitOn(plant, stream, utility, rank, duties));
}

function serveStream(sizer: Sizer, stream: number, beside: Design): Design {
  const { plant } = sizer;
  const streams = [stream];
  const size = (units: Unit[]) => settle(sizer, { streams, units }, { mend: null, beside });
  let best = size([]) ?? [];
  for (const utilities of [servingUtilities(plant, stream), utilityLadder(plant, stream)]) {
    for (let copies = 1; copies <= MOST_IN_SERIES && utilities.length && !isValid(best); copies++) {
      const settled = size(inSeries(plant, stream, utilities, copies));
      if (settled && (isValid(settled) || totalCost(settled) < totalCost(best))) best = settled;
    }
  }
  return best;
}

/** Sizes the streams that compete for the limited utilities together, each with every utility that it may meet. */
function shareOut(sizer: Sizer, design: Design): Design {
  const { plant } = sizer;
  const competes = ({ valid, units }: Design[number]) =>
    !valid || units.some(({ hot, cold }) => plant.limited.includes(Math.max(hot, cold)));
  const beside = design.filter((subnetwork) => !competes(subnetwork));
  const streams = design.filter(competes).flatMap((subnetwork) => subnetwork.streams);
  const units = streams.flatMap((stream) => inSeries(plant, stream, utilityLadder(plant, stream), 1));
  const shared = settle(sizer, { streams, units }, { mend: null, beside });
  return shared && isValid(shared) ? [...beside, ...shared] : design;
}

/** The network without heat recovery. A stream that no utility can serve is left short, and so not valid. */
export function utilitiesOnly(sizer: Sizer): Design {
  const design: Design = [];
  for (let stream = 0; stream < sizer.plant.streamCount; stream++)
    design.push(...serveStream(sizer, stream, design));
  return isValid(design) || sizer.plant.limited.length === 0 ? design : shareOut(sizer, design);
}
