import { roleOfMatch, type Plant } from '../plant.js';
import type { Part } from './parts.js';

/** What the hot streams give less what the cold ones take, kW. */
export function heatSurplus({ sides }: Plant, streams: number[], period: number): number {
  let surplus = 0;
  for (const stream of streams)
    surplus += sides[stream].kind === 'hot' ? sides[stream].duty[period] : -sides[stream].duty[period];
  return surplus;
}

/** What a part costs at least, from its heat balance and the fewest units that can join its streams. */
export function costFloor(plant: Plant, { streams, units }: Part): number {
  const { sides, streamCount, laws } = plant;
  let cost = 0;
  for (let period = 0; period < plant.periods.length; period++) {
    const surplus = heatSurplus(plant, streams, period);
    const kind = surplus > 0 ? 'cold' : 'hot';
    let price = Infinity;
    for (let utility = streamCount; utility < sides.length; utility++) {
      if (sides[utility].kind === kind && sides[utility].duty[period] > 0)
        price = Math.min(price, sides[utility].price[period]);
    }
    if (price < Infinity) cost += price * Math.abs(surplus);
  }
  let fixed = Infinity;
  for (const unit of units) fixed = Math.min(fixed, laws[roleOfMatch(plant, unit)].fixed);
  return units.length ? cost + fixed * Math.max(1, streams.length - 1) : cost;
}
