import type { Random } from '../../model/random.js';
import type { Plant } from '../../sizing/plant.js';
import { copyUnit, unitsAlong, unitsOf, type Design, type Unit } from '../../sizing/structure/design.js';
import type { Part } from '../../sizing/structure/parts.js';
import { leftBy, scarceUtilities, wholeSupply } from '../../sizing/structure/spare.js';

const RIVAL_CHANCE = 0.5;

/** A change to a design in the making. It copies each subnetwork when a move first touches it. */
export class Edit {
  /** The subnetworks that the edit replaces */
  readonly taken: Design = [];
  units: Unit[] = [];
  /** Streams that a move has touched; a further move keeps to them. */
  readonly touched: number[] = [];
  /** Set where the structure is the same, but should be sized again from another start. */
  resize = false;
  /** The period whose temperatures guide the moves */
  readonly period: number;

  constructor(
    readonly plant: Plant,
    private readonly design: Design,
    readonly random: Random,
    readonly allowSplits: boolean,
  ) {
    this.period = random.below(plant.periods.length);
  }

  isStream(side: number): boolean {
    return side < this.plant.streamCount;
  }

  /** The units on a stream, in the direction of flow, ready to be changed. */
  along(stream: number): Unit[] {
    const owner = this.design.find((subnetwork) => subnetwork.streams.includes(stream));
    if (owner && !this.taken.includes(owner)) {
      this.taken.push(owner);
      for (const unit of owner.units) this.units.push(copyUnit(unit));
    }
    return unitsAlong(this.units, stream);
  }

  touch({ hot, cold }: Unit): void {
    if (this.isStream(hot)) this.touched.push(hot);
    if (this.isStream(cold)) this.touched.push(cold);
  }

  someStream(): number {
    return this.random.pick(this.touched) ?? this.random.below(this.plant.streamCount);
  }

  someUnit(): Unit | undefined {
    return this.random.pick(this.along(this.someStream()));
  }

  add(unit: Unit): void {
    this.units.push(unit);
    this.touch(unit);
  }

  remove(unit: Unit): void {
    this.units = this.units.filter((other) => other !== unit);
    this.touch(unit);
  }

  /** Where the edit wants more of a limited utility than is left, perhaps takes in another of its users. */
  takeRival(): void {
    const { plant, random } = this;
    if (plant.limited.length === 0 || !random.chance(RIVAL_CHANCE)) return;
    const others = unitsOf(this.design.filter((subnetwork) => !this.taken.includes(subnetwork)));
    const scarce = scarceUtilities(
      plant,
      this.units,
      leftBy(plant, wholeSupply(plant), () => others),
    );
    const rival = random.pick(others.filter(({ hot, cold }) => scarce.includes(Math.max(hot, cold))));
    if (rival) this.along(Math.min(rival.hot, rival.cold));
  }

  part(): Part {
    const streams = this.taken.flatMap((subnetwork) => subnetwork.streams).sort((a, b) => a - b);
    return { streams, units: this.units };
  }
}
