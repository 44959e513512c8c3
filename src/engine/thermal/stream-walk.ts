import { figure } from '../model/fault.js';
import { sumOf, totalDuty } from '../model/lists.js';
import { heatAt, temperatureAt } from '../model/segments.js';
import type { Side } from '../model/sides.js';
import { TOLERANCE } from './tolerances.js';

/** One side of a working exchanger. */
export interface Branch {
  stage: number;
  duty: number;
  outlet?: number | null;
  fraction?: number | null;
}

export interface Passage {
  inlet: number;
  outlet: number;
  /** kW that the stream has exchanged on arriving */
  heat: number;
  /** Share of the stream's flow; null for a utility. */
  fraction: number | null;
  /** Set where the given outlets or shares cannot be met; the passage then shows the nearest that can. */
  problem?: string;
}

const isOff = (given: Branch['outlet'], outlet: number): boolean =>
  typeof given === 'number' && Math.abs(given - outlet) > TOLERANCE.outlet;

/** Branches of a utility or an isothermal stream: the case fixes their temperatures. */
function fixedPassages(side: Side, heat: number, branches: Branch[]): Passage[] {
  return branches.map(({ duty, outlet }) => ({
    inlet: side.supply,
    outlet: side.target,
    heat,
    fraction: side.isUtility ? null : duty / totalDuty(branches),
    ...(isOff(outlet, side.target) && {
      problem: `"${side.name}" leaves at ${side.target}, not at ${outlet}`,
    }),
  }));
}

/** The share that a branch asks for, and by what; null where it leaves that open. */
function claimOf({ lengths, isSegmented }: Side, heat: number, { duty, outlet, fraction }: Branch) {
  if (fraction && (isSegmented || typeof outlet !== 'number')) return { share: fraction, outlet: null };
  if (typeof outlet !== 'number') return null;
  // Within a phase change every share has the same outlet.
  if (lengths.some(({ from, to }) => from === to && !isOff(outlet, to))) return null;
  const share = duty / Math.max(heatAt(lengths, outlet) - heat, duty);
  return { share: share || 1, outlet };
}

/** Parallel branches: a given outlet or share is kept, and the others divide what is left. */
function splitPassages(side: Side, heat: number, branches: Branch[]): Passage[] {
  const { name, lengths } = side;
  const claims = branches.map((branch) => claimOf(side, heat, branch));
  const taken = sumOf(claims, (claim) => claim?.share ?? 0);
  const freeDuty = totalDuty(branches.filter((_, at) => !claims[at]));
  const starved = freeDuty > 0 && taken >= 1;
  const last = lengths[lengths.length - 1];
  const farthest = last.from === last.to ? side.duty * (1 + TOLERANCE.balance) : Infinity;
  return branches.map(({ duty }, at) => {
    const claim = claims[at];
    let fraction = claim ? claim.share / Math.max(taken, 1) : ((1 - taken) * duty) / freeDuty;
    if (starved) fraction = duty / totalDuty(branches);
    const reached = heat + duty / fraction;
    const [inlet, outlet] = [temperatureAt(lengths, heat), temperatureAt(lengths, reached)];
    const passage = { inlet, outlet, heat, fraction };
    if (claim?.outlet === null && (starved || taken > 1 + TOLERANCE.shares)) {
      const shares = starved ? 'leave nothing for its other branches' : `add up to ${figure(taken)}`;
      return { ...passage, problem: `the shares of "${name}" in its stage ${shares}` };
    }
    if (typeof claim?.outlet === 'number' && (starved || isOff(claim.outlet, outlet))) {
      return {
        ...passage,
        problem: `the outlet of ${claim.outlet} needs more of "${name}" than flows there`,
      };
    }
    if (reached <= farthest || fraction === 1) return passage;
    const change = side.kind === 'hot' ? 'condense' : 'boil';
    return {
      ...passage,
      problem: `its share ${figure(fraction)} of "${name}" has too little left to ${change}`,
    };
  });
}

/** Follows a stream through its stages, and gives each branch's passage in the order of `branches`. */
export function walkStream(side: Side, branches: Branch[]): Passage[] {
  const sign = side.kind === 'hot' ? -1 : 1;
  const stages = [...new Set(branches.map((branch) => branch.stage))].sort((a, b) => sign * (b - a));
  const passagesOf = side.isUtility || side.supply === side.target ? fixedPassages : splitPassages;
  const passages = new Array<Passage>(branches.length);
  let heat = 0;
  for (const stage of stages) {
    const positions = branches.flatMap((branch, at) => (branch.stage === stage ? [at] : []));
    const parallel = positions.map((at) => branches[at]);
    const found = passagesOf(side, heat, parallel);
    positions.forEach((at, nth) => (passages[at] = found[nth]));
    heat += totalDuty(parallel);
  }
  return passages;
}
