import { totalDuty } from '../../model/lists.js';
import type { Plant } from '../../sizing/plant.js';
import { polish } from '../../sizing/polish.js';
import { settle, type Mend } from '../../sizing/settle.js';
import { Sizer } from '../../sizing/sizer.js';
import {
  costScale,
  dutyCeiling,
  makeUnit,
  totalCost,
  unitCount,
  unitsOf,
  type Design,
  type Unit,
} from '../../sizing/structure/design.js';
import { allStreams } from '../../sizing/structure/network.js';
import { leftBy, wholeSupply } from '../../sizing/structure/spare.js';
import { mendShortfalls } from '../../sizing/utilities.js';
import type { Budget } from './budget.js';
import { chooseMatches } from './match-choice.js';
import type { Offer, ShellData } from './superstructure.js';

/** Offers times periods in one MILP. A larger superstructure is solved a few subnetworks at a time. */
const LARGEST_MILP = 120;
const MILPS_PER_PASS = 3;
const PASSES = 6;
const NOTICEABLE = 1e-4;

export const offerId = (unit: Unit): number => unit.held?.id ?? -1;

/** Solves the reduced superstructure for structure and duties, at given FT. */
export class StepThree {
  private readonly sizer: Sizer;
  private readonly steadySizer: Sizer;
  private design: Design = [];
  private effortLimit = 0;

  constructor(
    readonly plant: Plant,
    readonly offers: Offer[],
    readonly shellData: ShellData[],
    readonly budget: Budget,
    private readonly maxExchangers = Infinity,
  ) {
    this.sizer = new Sizer(plant, budget.shouldStop);
    this.steadySizer = new Sizer(plant);
  }

  get structures(): number {
    return this.sizer.structures + this.steadySizer.structures;
  }

  /** An offer as a unit at its present shell data, with the duties and splits of `like` or of its HEAT matches. */
  private unit(id: number, like?: Partial<Unit>): Unit {
    const offer = this.offers[id];
    const guess = (period: number) =>
      Math.max(
        offer.runs.find((run) => run.period === period)?.duty ?? 0,
        0.4 * dutyCeiling(this.plant, offer, period),
      );
    const unit = makeUnit(
      offer.hot,
      offer.cold,
      offer.stage,
      -offer.stage,
      like?.duties ?? this.plant.periods.map((_, period) => guess(period)),
    );
    const { xp, ft, shells } = this.shellData[id];
    unit.shells = shells;
    unit.hotFractions = like?.hotFractions ?? null;
    unit.coldFractions = like?.coldFractions ?? null;
    unit.held = this.plant.rules.configuration === '1-2' ? { id, xp, ft, shells: true } : { id };
    return unit;
  }

  /** Mends with the superstructure's own closing utilities only. */
  private readonly mend: Mend = (plant, units, shortfalls) => {
    const mended = (mendShortfalls(plant, units, shortfalls) ?? []).map((unit) => {
      if (unit.held) return this.unit(unit.held.id, unit);
      const isFree = ({ id, hot, cold, closing }: Offer) =>
        closing && hot === unit.hot && cold === unit.cold && units.every((other) => offerId(other) !== id);
      const offer = this.offers.find(isFree);
      return offer && this.unit(offer.id, unit);
    });
    return mended.length && mended.every((unit) => unit !== undefined) ? mended : null;
  };

  private excess(units: number): number {
    return Math.max(0, units - this.maxExchangers);
  }

  /** Sizes other units in place of some subnetworks, and keeps them if they are better. */
  private attempt(replaced: Design, units: Unit[]): boolean {
    const kept = this.design.filter((subnetwork) => !replaced.includes(subnetwork));
    const excess = this.excess(unitCount(this.design));
    const cost = totalCost(replaced) - NOTICEABLE * costScale(replaced);
    const part = { streams: replaced.flatMap(({ streams }) => streams).sort((a, b) => a - b), units };
    const settled = this.budget.spend(() =>
      settle(this.sizer, part, { cutoff: excess ? Infinity : cost, mend: this.mend, beside: kept }),
    );
    if (!settled) return false;
    const nextExcess = this.excess(unitCount(kept) + unitCount(settled));
    const better =
      nextExcess === excess
        ? totalCost(settled) < cost
        : nextExcess < excess && settled.every(({ valid }) => valid);
    if (better) this.design = [...kept, ...settled];
    return better;
  }

  private get going(): boolean {
    return this.sizer.effort < this.effortLimit && this.budget.open;
  }

  private owners({ hot, cold }: Offer): Design {
    return this.design.filter(({ streams }) => streams.includes(hot) || streams.includes(cold));
  }

  private unitsWithout(subnetworks: Design, id: number): Unit[] {
    return unitsOf(subnetworks).flatMap((unit) =>
      offerId(unit) === id ? [] : [this.unit(offerId(unit), unit)],
    );
  }

  /** Drops each chosen offer and adds each other one; with `exchanging`, in place of a unit on one of its streams. */
  private tryOffers(ranked: Offer[], exchanging: boolean): boolean {
    let improved = false;
    for (const offer of ranked) {
      if (!this.going) break;
      const owners = this.owners(offer);
      const present = unitsOf(owners).some((unit) => offerId(unit) === offer.id);
      const rivals = unitsOf(owners).filter(({ hot, cold }) =>
        [offer.hot, offer.cold].some(
          (side) => side < this.plant.streamCount && (side === hot || side === cold),
        ),
      );
      const dropped = exchanging ? (present ? [] : rivals.map(offerId)) : [offer.id];
      const added = () => (present ? [] : [this.unit(offer.id)]);
      if (dropped.some((id) => this.attempt(owners, [...this.unitsWithout(owners, id), ...added()])))
        improved = true;
    }
    return improved;
  }

  /** The subnetworks round `seed` whose offers still fit one MILP, with those offers. */
  private neighbourhood(seed: Offer, ranked: Offer[]): { subnetworks: Design; offers: Offer[] } | null {
    const within = (subnetworks: Design) => {
      const streams = new Set(subnetworks.flatMap((subnetwork) => subnetwork.streams));
      return ranked.filter(({ hot, cold }) =>
        [hot, cold].every((side) => side >= this.plant.streamCount || streams.has(side)),
      );
    };
    const fits = (subnetworks: Design) =>
      within(subnetworks).length * this.plant.periods.length <= LARGEST_MILP;
    if (fits(this.design)) return { subnetworks: this.design, offers: ranked };
    let subnetworks = this.owners(seed);
    if (!fits(subnetworks)) return null;
    for (const offer of ranked.slice(0, LARGEST_MILP)) {
      const grown = [...new Set([...subnetworks, ...this.owners(offer)])];
      if (grown.length === subnetworks.length + 1 && fits(grown)) subnetworks = grown;
    }
    return { subnetworks, offers: within(subnetworks) };
  }

  /** Lets HiGHS choose the matches with the area cost linearised at the current point, and sizes its choice. */
  private tryMilps(ranked: Offer[]): boolean {
    const covered = new Set<Offer>();
    let improved = false;
    let solved = 0;
    for (const seed of ranked.slice(0, LARGEST_MILP)) {
      if (solved === MILPS_PER_PASS || !this.going) break;
      const near = covered.has(seed) ? null : this.neighbourhood(seed, ranked);
      if (!near) continue;
      solved++;
      const { subnetworks, offers } = near;
      for (const offer of offers) covered.add(offer);
      const chosen = new Map(unitsOf(subnetworks).map((unit) => [offerId(unit), unit]));
      const choice = {
        streams: subnetworks.flatMap(({ streams }) => streams),
        offers,
        chosen,
        shellData: this.shellData,
        spare: leftBy(this.plant, wholeSupply(this.plant), () =>
          unitsOf(this.design.filter((other) => !subnetworks.includes(other))),
        ),
      };
      const picked = this.budget.spend(() => chooseMatches(this.plant, choice, this.budget.shouldStop));
      if (
        picked &&
        this.attempt(
          subnetworks,
          [...picked].map(([id, duties]) => this.unit(id, { duties })),
        )
      )
        improved = true;
    }
    return improved;
  }

  /** From `start`, at most `effort` of search. Gives the design at full precision, and null if it is not valid. */
  solve(start: Unit[], effort: number, useMilp: boolean): { rough: Design; polished: Design | null } {
    const units = start.map((unit) => this.unit(offerId(unit), unit));
    this.design =
      settle(this.steadySizer, { streams: allStreams(this.plant), units }, { mend: this.mend }) ?? [];
    if (!this.design.length) return { rough: [], polished: null };
    this.effortLimit = this.sizer.effort + effort;
    const heatDuty = ({ runs }: Offer) => totalDuty(runs);
    const ranked = this.offers.toSorted((a, b) => +a.closing - +b.closing || heatDuty(b) - heatDuty(a));
    for (let pass = 0, milpHelps = useMilp; pass < PASSES && this.going; pass++) {
      milpHelps &&= this.tryMilps(ranked);
      if (!this.tryOffers(ranked, false) && !this.tryOffers(ranked, true) && !milpHelps) break;
    }
    const fits = !this.excess(unitCount(this.design));
    return { rough: this.design, polished: fits ? polish(this.steadySizer, this.design, this.mend) : null };
  }
}
