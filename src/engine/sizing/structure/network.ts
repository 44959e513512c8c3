import { sumOf } from '../../model/lists.js';
import type { Exchanger, Network } from '../../model/network.js';
import type { Plant } from '../plant.js';
import { makeUnit, rankOn, type Unit } from './design.js';
import type { Part } from './parts.js';

export const allStreams = ({ streamCount }: Plant): number[] =>
  Array.from({ length: streamCount }, (_, stream) => stream);

const ALL_THE_FLOW = 0.9999;

/** A branch's share of a split stream; undefined where it is not split. */
function branchFraction(
  plant: Plant,
  neighbours: Unit[],
  unit: Unit,
  stream: number,
  period: number,
): number | undefined {
  const side = plant.sides[stream];
  const fractionOf = (branch: Unit) =>
    branch.duties[period] > 0
      ? ((side.kind === 'hot' ? branch.hotFractions : branch.coldFractions)?.[period] ?? 0)
      : 0;
  if (fractionOf(unit) === 0) return undefined;
  const taken = sumOf(neighbours, (other) =>
    rankOn(other, stream) === rankOn(unit, stream) ? fractionOf(other) : 0,
  );
  // More flow only helps a straight stream's branches. A bent one's may do better with less, deeper in a phase change.
  return fractionOf(unit) / (side.isBent[period] && taken < ALL_THE_FLOW ? 1 : taken);
}

/** The units as exchangers with duties and branch shares, but no size; `describe` gives each its name and stage. */
export function toNetwork(
  plant: Plant,
  units: Unit[],
  describe: (unit: Unit, at: number) => Pick<Exchanger, 'name' | 'stage' | 'xp' | 'shells' | 'area'>,
): Network {
  const exchangers = units.map((unit, at) => {
    const onHot = units.filter((other) => other.hot === unit.hot);
    const onCold = units.filter((other) => other.cold === unit.cold);
    return {
      ...describe(unit, at),
      hot: plant.sides[unit.hot].name,
      cold: plant.sides[unit.cold].name,
      periods: plant.periods.map((period, index) => ({
        period,
        duty: Math.max(0, unit.duties[index]),
        hotFraction: branchFraction(plant, onHot, unit, unit.hot, index),
        coldFraction: branchFraction(plant, onCold, unit, unit.cold, index),
      })),
    };
  });
  return { configuration: plant.rules.configuration, exchangers };
}

/**
 * A network's structure and duties as units, each holding its position in the network as its id.
 * An exchanger on a side that the plant lacks, or on a match that it rules out, is left out.
 */
export function fromNetwork(plant: Plant, network: Network): Part {
  const positions = new Map(plant.sides.map((side, at) => [side.name, at]));
  const units = network.exchangers.flatMap((exchanger, id) => {
    const [hot, cold] = [positions.get(exchanger.hot), positions.get(exchanger.cold)];
    if (hot === undefined || cold === undefined) return [];
    if (plant.sides[hot].kind !== 'hot' || !plant.sides[hot].partners.includes(cold)) return [];
    const rows = plant.periods.map((name) => exchanger.periods.find((row) => row.period === name));
    const unit = makeUnit(
      hot,
      cold,
      exchanger.stage,
      -exchanger.stage,
      rows.map((row) => row?.duty ?? 0),
    );
    unit.shells = Math.min(exchanger.shells ?? 1, plant.rules.maxShells);
    unit.hotFractions = rows.map((row) => row?.hotFraction ?? 0);
    unit.coldFractions = rows.map((row) => row?.coldFraction ?? 0);
    unit.held = { id };
    return [unit];
  });
  return { streams: allStreams(plant), units };
}
