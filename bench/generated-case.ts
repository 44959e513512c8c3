import type { Case } from '../src/engine/model/case.js';
import { parseCase } from '../src/engine/model/parse-case.js';
import { Random } from '../src/engine/model/random.js';

/** A plant whose flows vary by up to 20% and whose supplies vary by up to 8 K from period to period. */
export function generatedCase(streamCount: number, periodCount: number, seed = 1): Case {
  const random = new Random(seed, streamCount);
  const between = (low: number, high: number) => low + (high - low) * random.next();
  const streams = Array.from({ length: streamCount }, (_, at) => {
    const low = between(50, 180);
    const high = low + between(40, 130);
    const [name, supply, target] = at % 2 ? [`C${at}`, low, high] : [`H${at}`, high, low];
    return { name, supply, target, heatCapacityFlow: between(10, 60), h: between(0.4, 2) };
  });
  const periods = Array.from({ length: periodCount }, (_, at) => ({
    name: `P${at + 1}`,
    duration: 1,
    streams: streams.map((stream) => ({
      ...stream,
      supply: stream.supply + between(-8, 8),
      heatCapacityFlow: stream.heatCapacityFlow * between(0.8, 1.2),
    })),
    utilities: [
      { name: 'Steam', kind: 'hot', supply: 340, target: 340, h: 2, cost: 90 },
      { name: 'Water', kind: 'cold', supply: 20, target: 30, h: 1.5, cost: 10 },
    ],
  }));
  const costs = { annualisationFactor: 1, fixed: 6000, areaCoefficient: 600, areaExponent: 0.8 };
  return parseCase({
    name: `generated-${streamCount}x${periodCount}`,
    temperatureUnit: 'degC',
    minApproach: 5,
    periods,
    costs,
  });
}
