import { sumOf } from '../../model/lists.js';
import type { Plant } from '../plant.js';

/** In place of a duty: the unit is out of service in that period, and so free of its approach. */
export const OUT_OF_SERVICE = -1;

/** An exchanger during synthesis. Its arrays have one entry a period, and are never changed in place. */
export interface Unit {
  /** Positions in `Plant.sides` */
  hot: number;
  cold: number;
  /** Its place along each stream, in the direction of flow. Units of equal rank are parallel branches. */
  hotRank: number;
  coldRank: number;
  shells: number;
  /** kW */
  duties: number[];
  /** Share of the stream's flow; null where the branches have not been sized. */
  hotFractions: number[] | null;
  coldFractions: number[] | null;
  /** What a method holds fixed while the duties are sized */
  held: Held | null;
}

export interface Held {
  /** The caller's name for the unit */
  id: number;
  xp?: number;
  /** The area is taken at these FT, while the limits are taken at the most shells allowed. */
  ft?: number[];
  /** Whether the shell count stays as it is */
  shells?: boolean;
  /** m² as built */
  area?: number;
}

/** Streams that are sized together: they exchange heat with each other, or compete for a limited utility. */
export interface Subnetwork {
  /** Rising */
  streams: number[];
  units: Unit[];
  /** A year; where it is not valid, with a penalty for how far it is from that. */
  cost: number;
  /** The part of the cost that is capital */
  capital: number;
  /** What it takes of each limited utility in each period, as a share of the limit */
  limitShares: number[];
  valid: boolean;
  /** Sized to full precision, with exact zeros where a unit is idle */
  polished: boolean;
}

/** A whole network: every stream is in one of its subnetworks. */
export type Design = Subnetwork[];

export function totalCost(design: Design): number {
  let cost = 0;
  for (const subnetwork of design) cost += subnetwork.cost;
  return cost;
}

/** The size of a design's cost, against which a gain is judged. Credits may bring the cost itself to 0 or below. */
export const costScale = (design: Design): number =>
  sumOf(design, ({ cost, capital }) => capital + Math.abs(cost - capital));

export function unitCount(design: Design): number {
  let count = 0;
  for (const subnetwork of design) count += subnetwork.units.length;
  return count;
}

export const unitsOf = (design: Design): Unit[] => design.flatMap((subnetwork) => subnetwork.units);

export const shellCount = (design: Design): number => sumOf(unitsOf(design), (unit) => unit.shells);

export const isValid = (design: Design): boolean => design.every((subnetwork) => subnetwork.valid);

export const rankOn = (unit: Unit, stream: number): number =>
  unit.hot === stream ? unit.hotRank : unit.coldRank;

export const otherSide = (unit: Unit, side: number): number => (unit.hot === side ? unit.cold : unit.hot);

export const usesUtility = ({ streamCount }: Plant, unit: Unit): boolean =>
  unit.hot >= streamCount || unit.cold >= streamCount;

/** The most that a unit could transfer in a period, kW. */
export const dutyCeiling = ({ sides }: Plant, unit: Pick<Unit, 'hot' | 'cold'>, period: number): number =>
  Math.min(sides[unit.hot].duty[period], sides[unit.cold].duty[period]);

/** Every unit is made here, so that all have one hidden class. */
export function makeUnit(
  hot: number,
  cold: number,
  hotRank: number,
  coldRank: number,
  duties: number[],
): Unit {
  return {
    hot,
    cold,
    hotRank,
    coldRank,
    shells: 1,
    duties,
    hotFractions: null,
    coldFractions: null,
    held: null,
  };
}

export function copyUnit(unit: Unit): Unit {
  const copy = makeUnit(unit.hot, unit.cold, unit.hotRank, unit.coldRank, unit.duties);
  copy.shells = unit.shells;
  copy.hotFractions = unit.hotFractions;
  copy.coldFractions = unit.coldFractions;
  copy.held = unit.held;
  return copy;
}

/** The units on a stream, in the direction of its flow. */
export function unitsAlong(units: Unit[], stream: number): Unit[] {
  const along: Unit[] = [];
  for (const unit of units) {
    if (unit.hot !== stream && unit.cold !== stream) continue;
    const rank = rankOn(unit, stream);
    let at = along.length;
    for (; at > 0 && rankOn(along[at - 1], stream) > rank; at--) along[at] = along[at - 1];
    along[at] = unit;
  }
  return along;
}
