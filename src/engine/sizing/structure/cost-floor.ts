import { lawOf, type Plant } from '../plant.js';
import type { Part } from './parts.js';

/** The lowest price of a kind of utility; 0 where the period has none. */
function lowestPrice({ sides, streamCount }: Plant, kind: string, period: number): number {
  let price = Infinity;
  for (let utility = streamCount; utility < sides.length; utility++) {
    if (sides[utility].kind === kind && sides[utility].duty[period] > 0)
      price = Math.min(price, sides[utility].price[period]);
  }
  return price < Infinity ? price : 0;
}

/** The least bill for the streams of one kind, after `recovered` kW. A credit would take their soft heat too. */
const leastBill = (price: number, firm: number, all: number, recovered: number): number =>
  price * Math.max(0, (price < 0 ? all : firm) - recovered);

/** The bill is convex in the heat recovered, so its least lies at an end or where a kind's firm heat runs out. */
function billFloor(plant: Plant, streams: number[], period: number): number {
  let [hot, cold, firmHot, firmCold] = [0, 0, 0, 0];
  for (const stream of streams) {
    const { kind, duty, isSoft } = plant.sides[stream];
    const firm = isSoft[period] ? 0 : duty[period];
    if (kind === 'hot') {
      hot += duty[period];
      firmHot += firm;
    } else {
      cold += duty[period];
      firmCold += firm;
    }
  }
  const heating = lowestPrice(plant, 'hot', period);
  const cooling = lowestPrice(plant, 'cold', period);
  const most = Math.min(hot, cold);
  const billAt = (recovered: number) =>
    leastBill(cooling, firmHot, hot, recovered) + leastBill(heating, firmCold, cold, recovered);
  if (heating >= 0 && cooling >= 0) return billAt(most);
  return Math.min(billAt(0), billAt(Math.min(firmHot, most)), billAt(Math.min(firmCold, most)), billAt(most));
}

/** What a part costs at least, from its heat balance and the fewest units that can join its firm streams. */
export function costFloor(plant: Plant, { streams, units }: Part): number {
  let cost = 0;
  for (let period = 0; period < plant.periods.length; period++) cost += billFloor(plant, streams, period);
  let fixed = Infinity;
  for (const unit of units) fixed = Math.min(fixed, lawOf(plant, unit).fixed);
  let firm = 0;
  for (const stream of streams) if (!plant.sides[stream].isSoft.includes(1)) firm++;
  return units.length && firm ? cost + fixed * Math.max(1, firm - 1) : cost;
}
