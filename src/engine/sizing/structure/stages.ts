import type { Plant } from '../plant.js';
import { rankOn, unitsAlong, type Unit } from './design.js';
import { Groups, type Part } from './parts.js';

/**
 * The lowest stage, from `firstStage`, of each unit, such that hot streams meet rising stages, cold streams
 * falling ones, and parallel branches share one. Null where the orders along the streams allow none.
 */
export function lowestStages(
  plant: Plant,
  { streams, units }: Part,
  firstStage = (_: Unit) => 1,
): number[] | null {
  const parallel = new Groups(units.length);
  const orders: [earlier: number, later: number][] = [];
  for (const stream of streams) {
    const along = unitsAlong(units, stream);
    for (let at = 1; at < along.length; at++) {
      const [before, after] = [units.indexOf(along[at - 1]), units.indexOf(along[at])];
      if (rankOn(along[at - 1], stream) === rankOn(along[at], stream)) parallel.join(before, after);
      else orders.push(plant.sides[stream].kind === 'hot' ? [before, after] : [after, before]);
    }
  }
  const stages = units.map(() => 0);
  units.forEach(
    (unit, at) => (stages[parallel.find(at)] = Math.max(stages[parallel.find(at)], firstStage(unit))),
  );
  // Stages that still rise after as many passes as there are units lie on a cycle.
  for (let pass = 0; pass <= units.length; pass++) {
    let raised = false;
    for (const [earlier, later] of orders) {
      const least = stages[parallel.find(earlier)] + 1;
      if (stages[parallel.find(later)] >= least) continue;
      stages[parallel.find(later)] = least;
      raised = true;
    }
    if (!raised) return units.map((_, at) => stages[parallel.find(at)]);
  }
  return null;
}

/** Only a loop of matches can order itself in a cycle. A part that a limited utility joins may hide one. */
export function fitsInStages(plant: Plant, part: Part): boolean {
  let matches = 0;
  for (const { hot, cold } of part.units) if (hot < plant.streamCount && cold < plant.streamCount) matches++;
  const isTree = matches < part.streams.length && plant.limited.length === 0;
  return isTree || lowestStages(plant, part) !== null;
}

/** Stages as a grid diagram has them: closing heaters in the first, closing coolers in the last. */
export function drawnStages(plant: Plant, part: Part): number[] {
  const closing = new Set(
    part.streams.flatMap((stream) => {
      const along = unitsAlong(part.units, stream);
      const last = along.filter((unit) => rankOn(unit, stream) === rankOn(along[along.length - 1], stream));
      return last.every((unit) => Math.max(unit.hot, unit.cold) >= plant.streamCount) ? last : [];
    }),
  );
  const isCooler = (unit: Unit) => closing.has(unit) && unit.cold >= plant.streamCount;
  const stages = lowestStages(plant, part, (unit) => (closing.has(unit) && !isCooler(unit) ? 1 : 2));
  if (!stages) throw new Error('The units of a network are ordered in a cycle.');
  const placed = stages.map((stage, at) => (isCooler(part.units[at]) ? Infinity : stage));
  const used = [...new Set(placed)].sort((a, b) => a - b);
  return placed.map((stage) => used.indexOf(stage) + 1);
}
