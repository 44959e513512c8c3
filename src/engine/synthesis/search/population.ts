import { sumOf } from '../../model/lists.js';
import { Random } from '../../model/random.js';
import type { Settings } from '../../model/settings.js';
import { costScale, totalCost, unitCount, type Design } from '../../sizing/structure/design.js';
import { excessUnits, type Leg, type LegResult } from './chain.js';
import { emptyMemory } from './memory.js';

/** Fixed, so that the number of threads cannot change the result. */
export const CHAINS = 8;

/** The first rounds are shorter, so that even a brief run ends on a finished round. */
const FIRST_EFFORT = 2e6;
const FULL_EFFORT = 3e7;

/** The ends of the ladder of temperatures, as shares of what one unit costs */
const COLDEST = 0.01;
const HOTTEST = 0.25;

/** What one unit is worth in a design: the natural size of a step from one structure to the next. */
function costPerUnit(design: Design): number {
  const valid = design.filter((subnetwork) => subnetwork.valid);
  const capital = sumOf(design, (subnetwork) => subnetwork.capital);
  return (capital + 0.01 * costScale(valid)) / Math.max(1, unitCount(design)) || 1;
}

/** The chains of the search: parallel tempering, coldest first. */
export class Population {
  private designs: Design[];
  private readonly memories = Array.from({ length: CHAINS }, emptyMemory);

  constructor(
    private readonly settings: Settings,
    starts: Design[],
  ) {
    this.designs = Array.from(
      { length: CHAINS },
      (_, chain) => starts[Math.floor((chain * starts.length) / CHAINS)],
    );
  }

  /** The cheapest design that a chain is at, valid or not */
  get leader(): Design {
    return this.designs.reduce((best, design) => (totalCost(design) < totalCost(best) ? design : best));
  }

  private temperature(chain: number): number {
    return costPerUnit(this.leader) * COLDEST * (HOTTEST / COLDEST) ** (chain / (CHAINS - 1));
  }

  private get excessPrice(): number {
    return this.settings.maxExchangers === undefined ? 0 : costScale(this.leader) * 0.3;
  }

  private energy(design: Design): number {
    return totalCost(design) + this.excessPrice * excessUnits(design, this.settings);
  }

  legs(round: number, record: number): Leg[] {
    const effort = Math.min(FULL_EFFORT, FIRST_EFFORT * 2 ** round);
    const { excessPrice } = this;
    return this.designs.map((design, chain) => {
      return {
        round,
        chain,
        design,
        memory: this.memories[chain],
        temperature: this.temperature(chain),
        effort,
        excessPrice,
        record,
      };
    });
  }

  advance(round: number, results: LegResult[]): void {
    const random = new Random(this.settings.seed, round, CHAINS);
    const designs = (this.designs = results.map((result) => result.design));
    results.forEach((result, chain) => (this.memories[chain] = result.memory));
    for (let chain = CHAINS - 1; chain > 0; chain--) {
      const gain = this.energy(designs[chain - 1]) - this.energy(designs[chain]);
      const chance = Math.exp(gain * (1 / this.temperature(chain - 1) - 1 / this.temperature(chain)));
      if (random.chance(chance)) [designs[chain - 1], designs[chain]] = [designs[chain], designs[chain - 1]];
    }
  }

  /** Puts a design at the cold end, if it is better than what is there. */
  adopt(design: Design): void {
    if (this.energy(design) < this.energy(this.designs[0]) - 1e-4 * costScale(design))
      this.designs = [design, ...this.designs.slice(0, -1)];
  }
}
