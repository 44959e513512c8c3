import { sumOf, totalDuty } from '../model/lists.js';
import type { Side } from '../model/sides.js';
import { TOLERANCE } from './tolerances.js';

/** One side of a working exchanger. */
export interface Branch {
  stage: number;
  duty: number;
  outlet: number | null | undefined;
}

export interface Passage {
  inlet: number;
  outlet: number;
  /** Share of the stream's flow; null for a utility. */
  fraction: number | null;
  /** Set where the given outlets cannot be met; the passage then shows the nearest that can. */
  problem?: string;
}

const isOff = (given: Branch['outlet'], outlet: number): boolean =>
  typeof given === 'number' && Math.abs(given - outlet) > TOLERANCE.outlet;

/** Branches of a utility or an isothermal stream: the case fixes their temperatures. */
function fixedPassages(side: Side, branches: Branch[]): Passage[] {
  return branches.map(({ duty, outlet }) => ({
    inlet: side.supply,
    outlet: side.target,
    fraction: side.isUtility ? null : duty / totalDuty(branches),
    ...(isOff(outlet, side.target) && {
      problem: `"${side.name}" leaves at ${side.target}, not at ${outlet}`,
    }),
  }));
}

/** Parallel branches: a given outlet fixes a branch's share, and the others divide what is left. */
function splitPassages(side: Side, inlet: number, branches: Branch[]): Passage[] {
  const sign = side.kind === 'hot' ? -1 : 1;
  const fixed = branches.map(({ duty, outlet }) => {
    if (typeof outlet !== 'number') return null;
    return duty / Math.max(side.flow * sign * (outlet - inlet), duty);
  });
  const taken = sumOf(fixed, (share) => share ?? 0);
  const freeDuty = totalDuty(branches.filter((_, at) => fixed[at] === null));
  const starved = freeDuty > 0 && taken >= 1;
  return branches.map(({ duty, outlet: given }, at) => {
    const share = fixed[at];
    let fraction = share === null ? ((1 - taken) * duty) / freeDuty : share / Math.max(taken, 1);
    if (starved) fraction = duty / totalDuty(branches);
    const outlet = inlet + (sign * duty) / (side.flow * fraction);
    if (share === null || !(starved || isOff(given, outlet))) return { inlet, outlet, fraction };
    return {
      inlet,
      outlet,
      fraction,
      problem: `the outlet of ${given} needs more of "${side.name}" than flows there`,
    };
  });
}

/** Follows a stream through its stages, and gives each branch's passage in the order of `branches`. */
export function walkStream(side: Side, branches: Branch[]): Passage[] {
  const sign = side.kind === 'hot' ? -1 : 1;
  const stages = [...new Set(branches.map((branch) => branch.stage))].sort((a, b) => sign * (b - a));
  const passages = new Array<Passage>(branches.length);
  let temperature = side.supply;
  for (const stage of stages) {
    const positions = branches.flatMap((branch, at) => (branch.stage === stage ? [at] : []));
    const parallel = positions.map((at) => branches[at]);
    const found =
      side.flow === Infinity ? fixedPassages(side, parallel) : splitPassages(side, temperature, parallel);
    positions.forEach((at, nth) => (passages[at] = found[nth]));
    temperature += (sign * totalDuty(parallel)) / side.flow;
  }
  return passages;
}
