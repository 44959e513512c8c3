import { Random } from '../../model/random.js';
import type { Settings } from '../../model/settings.js';
import { polish } from '../../sizing/polish.js';
import { settle, type Memory } from '../../sizing/settle.js';
import type { Sizer } from '../../sizing/sizer.js';
import {
  isValid,
  totalCost,
  unitCount,
  type Design,
  type Subnetwork,
} from '../../sizing/structure/design.js';
import { Archive } from './archive.js';
import { Edit } from './edit.js';
import { chainMemory } from './memory.js';
import { mutate } from './moves.js';

/** One chain's share of one round. */
export interface Leg {
  round: number;
  chain: number;
  design: Design;
  memory: Float64Array;
  /** A rise in cost of this much is accepted with the probability 1/e. */
  temperature: number;
  /** In the units of `Sizer.effort` */
  effort: number;
  /** What each unit over the most allowed adds to the cost */
  excessPrice: number;
  /** The cost to beat */
  record: number;
}

export interface LegResult {
  design: Design;
  memory: Float64Array;
  /** Polished, where the leg beat the record */
  record: Design | null;
  /** Valid designs that the chain passed through, cheapest first */
  finds: Design[];
  /** The cheapest subnetwork that it met for each set of streams */
  subnetworks: Subnetwork[];
  structures: number;
}

/** What proposing a move costs, even if nothing is sized */
const PROPOSAL_EFFORT = 1500;

/** A record must fall by more than the error of a rough sizing. */
export const NOTICEABLE = 2e-5;

export function excessUnits(design: Design, { maxExchangers }: Settings): number {
  return Math.max(0, unitCount(design) - (maxExchangers ?? Infinity));
}

/** One Metropolis step. Returns the new design, or null where the chain stays. */
function step(sizer: Sizer, settings: Settings, leg: Leg, design: Design, random: Random, memory: Memory) {
  const edit = new Edit(sizer.plant, design, random, settings.allowSplits);
  if (!mutate(edit)) return null;
  edit.takeRival();
  const { taken, resize } = edit;
  const beside = design.filter((subnetwork) => !taken.includes(subnetwork));
  const allowance =
    leg.excessPrice * excessUnits(design, settings) - leg.temperature * Math.log(random.next());
  const cutoff = totalCost(taken) + allowance;
  const settled = settle(
    sizer,
    edit.part(),
    resize ? { cutoff, beside } : { cutoff, beside, known: taken, memory },
  );
  if (!settled || settled.every((subnetwork) => taken.includes(subnetwork))) return null;
  if (resize) for (const { units } of settled) for (const unit of units) unit.held = null;
  const next = beside.concat(settled);
  return totalCost(settled) + leg.excessPrice * excessUnits(next, settings) <= cutoff
    ? { next, settled }
    : null;
}

/** Walks from structure to structure until the leg's effort is spent. Null where it was told to stop. */
export function runLeg(sizer: Sizer, settings: Settings, leg: Leg): LegResult | null {
  const random = new Random(settings.seed, leg.round, leg.chain);
  const memory = chainMemory(leg.memory, random);
  const archive = new Archive();
  const subnetworks = new Map<string, Subnetwork>();
  const structuresBefore = sizer.structures;
  const keep = (design: Design) => isValid(design) && !excessUnits(design, settings) && archive.offer(design);
  let { design } = leg;
  keep(design);
  for (const end = sizer.effort + leg.effort; sizer.effort < end; sizer.effort += PROPOSAL_EFFORT) {
    if (sizer.shouldStop()) return null;
    const moved = step(sizer, settings, leg, design, random, memory);
    if (!moved) continue;
    keep((design = moved.next));
    for (const subnetwork of moved.settled) {
      const key = subnetwork.streams.join();
      if (subnetwork.valid && subnetwork.cost < (subnetworks.get(key)?.cost ?? Infinity))
        subnetworks.set(key, subnetwork);
    }
  }
  const finds = archive.designs;
  const record = bestPolished(sizer, settings, finds, leg.record);
  if (sizer.shouldStop()) return null;
  const structures = sizer.structures - structuresBefore;
  return { design, memory: leg.memory, record, finds, subnetworks: [...subnetworks.values()], structures };
}

/** The first of the designs that still beats the record at full precision. */
export function bestPolished(
  sizer: Sizer,
  settings: Settings,
  designs: Design[],
  record: number,
): Design | null {
  for (const design of designs.slice(0, 3)) {
    if (totalCost(design) >= record) break;
    const polished = polish(sizer, design);
    if (polished && totalCost(polished) < record && !excessUnits(polished, settings)) return polished;
  }
  return null;
}
