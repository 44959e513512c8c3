import { scramble } from '../../model/random.js';
import type { Plant } from '../plant.js';
import { rankOn, unitsAlong, type Unit } from './design.js';

/** Streams with all the units on them. */
export interface Part {
  streams: number[];
  units: Unit[];
}

/** Disjoint sets over 0 to size − 1. */
export class Groups {
  private readonly parents: number[] = [];

  constructor(size: number) {
    for (let member = 0; member < size; member++) this.parents.push(member);
  }

  find(member: number): number {
    const { parents } = this;
    while (parents[member] !== member) member = parents[member] = parents[parents[member]];
    return member;
  }

  join(a: number, b: number): void {
    this.parents[this.find(a)] = this.find(b);
  }
}

/** Splits a part into those that exchange no heat with each other and compete for no `scarce` utility, smallest first. */
export function connectedParts(
  { streamCount, sides }: Plant,
  { streams, units }: Part,
  scarce: number[],
): Part[] {
  const groups = new Groups(sides.length);
  for (const { hot, cold } of units) {
    const other = Math.max(hot, cold);
    if (other < streamCount || scarce.includes(other)) groups.join(hot, cold);
  }
  const roots: number[] = [];
  const parts: Part[] = [];
  for (const stream of streams) {
    const root = groups.find(stream);
    if (!roots.includes(root)) {
      roots.push(root);
      parts.push({ streams: [], units: [] });
    }
    parts[roots.indexOf(root)].streams.push(stream);
  }
  for (const unit of units) parts[roots.indexOf(groups.find(Math.min(unit.hot, unit.cold)))].units.push(unit);
  return parts.length > 1 ? parts.sort((a, b) => a.units.length - b.units.length) : parts;
}

/** Renumbers the ranks along each stream as 0, 1, 2 and so on, in place. */
export function renumberRanks({ streams, units }: Part): void {
  for (const stream of streams) {
    let last = NaN;
    let rank = -1;
    for (const unit of unitsAlong(units, stream)) {
      if (rankOn(unit, stream) !== last) rank++;
      last = rankOn(unit, stream);
      if (unit.hot === stream) unit.hotRank = rank;
      else unit.coldRank = rank;
    }
  }
}

/** 52 bits that stand for which units a renumbered part has and in what order, whatever their sizes. */
export function structureKey({ streamCount }: Plant, { streams, units }: Part): number {
  let low = streams[0];
  let high = 0;
  for (const { hot, cold, hotRank, coldRank } of units) {
    const sides = scramble(hot * 1024 + cold + 1);
    const ranks = (hot < streamCount ? hotRank : 0) * 4096 + (cold < streamCount ? coldRank : 0);
    low = (low + scramble(sides + ranks)) | 0;
    high = (high + scramble(scramble(ranks + 1) - sides)) | 0;
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}
