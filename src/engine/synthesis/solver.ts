import type { Fault } from '../model/fault.js';
import type { RatedNetwork } from '../model/rated-network.js';
import { deliver, shortfallsOf } from '../sizing/deliver.js';
import { buildPlant } from '../sizing/plant.js';
import { polish } from '../sizing/polish.js';
import { Sizer } from '../sizing/sizer.js';
import { isValid, totalCost, type Design } from '../sizing/structure/design.js';
import { utilitiesOnly } from '../sizing/utilities-only.js';
import { findBounds, type Bounds } from './bounds.js';
import { hybrid } from './hybrid/hybrid.js';
import type { Job } from './job.js';
import type { Alternative, Control, MethodOutcome } from './result.js';
import { chooseAlternatives } from './search/alternatives.js';
import { bestPolished, excessUnits, runLeg, type Leg, type LegResult } from './search/chain.js';
import { recombine, type Recombination } from './search/recombine.js';
import { startDesign, validStart } from './search/start.js';

/** Of the second that a run may take to stop, milliseconds */
const TIME_FOR_ALTERNATIVES = 400;

/** The heavy steps of one run. Each takes and gives plain data, so that any thread can do any of them. */
export class Solver {
  private readonly sizer: Sizer;
  /** For what must be finished even after a stop */
  private readonly steadySizer: Sizer;

  constructor(
    private readonly job: Job,
    private readonly control: Control,
  ) {
    const plant = buildPlant(job.heatCase, job.settings);
    this.sizer = new Sizer(plant, () => control.shouldStop());
    this.steadySizer = new Sizer(plant);
  }

  bounds(): Bounds {
    const { heatCase, settings } = this.job;
    const deadline = performance.now() + 200 * Math.min(settings.timeLimitSeconds ?? Infinity, 60);
    return findBounds(heatCase, settings, () => performance.now() > deadline || this.control.shouldStop());
  }

  /** Where the chains begin, and the best of that at full precision. */
  begin(): { starts: Design[]; record: Design | null } {
    const { start, settings } = this.job;
    const given = start && startDesign(this.steadySizer, validStart(this.job) ?? start, settings.allowSplits);
    const starts = [...(given ? [given] : []), utilitiesOnly(this.steadySizer)];
    const valid = starts.filter((design) => isValid(design) && !excessUnits(design, settings));
    const record = bestPolished(
      this.steadySizer,
      settings,
      valid.sort((a, b) => totalCost(a) - totalCost(b)),
      Infinity,
    );
    return { starts, record };
  }

  leg(leg: Leg): LegResult | null {
    return runLeg(this.sizer, this.job.settings, leg);
  }

  recombine(recombination: Recombination): { chosen: number[] } | null {
    const chosen = recombine(recombination, () => this.control.shouldStop());
    return this.control.shouldStop() ? null : { chosen: chosen ?? recombination.start };
  }

  /** Audits the records, best first, until one holds, and chooses the alternatives. */
  finish({ records, finds, leader }: { records: Design[]; finds: Design[]; leader: Design }): {
    network: RatedNetwork | null;
    alternatives: Alternative[];
    faults: Fault[];
  } {
    const { heatCase, settings } = this.job;
    const { plant } = this.sizer;
    const deadline = performance.now() + TIME_FOR_ALTERNATIVES;
    let network: RatedNetwork | null = null;
    for (const record of records) network ??= deliver(heatCase, plant, record);
    const start = validStart(this.job);
    if (start && start.totalAnnualCost <= (network?.totalAnnualCost ?? Infinity)) network = start;
    if (!network) return { network, alternatives: [], faults: shortfallsOf(plant, leader) };

    const outOfTime = () => this.control.shouldStop() && performance.now() > deadline;
    const sizer = new Sizer(plant, outOfTime);
    const alternatives = chooseAlternatives(network, finds, (design) => {
      const polished = outOfTime() ? null : polish(sizer, design);
      return polished && !excessUnits(polished, settings) ? deliver(heatCase, plant, polished) : null;
    });
    return { network, alternatives, faults: [] };
  }

  hybrid(): MethodOutcome {
    return hybrid(this.job, this.control);
  }
}

export type Step = keyof Solver;

/** Has a step done by a `Solver` of the run, on this thread or another. */
export type Execute = <Name extends Step>(
  step: Name,
  ...input: Parameters<Solver[Name]>
) => Promise<ReturnType<Solver[Name]>>;
