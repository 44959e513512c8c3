import { parseCase } from '../../../src/engine/model/parse-case.js';
import { Random } from '../../../src/engine/model/random.js';

/** A case that uses every feature of the format, and in which the utilities can serve every stream. */
export function randomProblem(seed) {
  const random = new Random(seed);
  const between = (low, high) => low + (high - low) * random.next();
  const scale = 10 ** between(-1, 3);
  const streams = Array.from({ length: 1 + random.below(7) }, (_, at) => {
    const kind = random.pick(['hot', 'cold']);
    const low = 10 * Math.round(between(6, 20));
    const high = random.chance(0.15) ? low : low + 10 * Math.round(between(2, 15));
    const [supply, target] = kind === 'hot' ? [high, low] : [low, high];
    return { name: `S${at}`, kind, supply, target, duty: scale * 10 ** between(1, 3), h: between(0.1, 3) };
  });
  const vary = (stream) => {
    const shift = random.chance(0.5) ? 0 : between(-9, 9);
    const supply = stream.supply + shift;
    return {
      ...stream,
      supply,
      target: stream.supply === stream.target ? supply : stream.target,
      duty: stream.duty * between(0.5, 1.5),
    };
  };
  const utilities = [
    { name: 'Oil', kind: 'hot', supply: 420, target: random.pick([420, 380]), h: 1, cost: between(50, 300) },
    { name: 'Water', kind: 'cold', supply: 10, target: 25, h: 2, cost: between(0, 30) },
    ...[
      { name: 'Steam', kind: 'hot', supply: 180, target: 180, h: 5, cost: between(10, 50) },
      { name: 'Boiler feed', kind: 'cold', supply: 110, target: 111, h: 3, cost: 0 },
    ].filter(() => random.chance(0.4)),
  ];
  const periods = Array.from({ length: 1 + random.below(4) }, (_, at) => ({
    name: `P${at + 1}`,
    duration: at && random.chance(0.1) ? 0 : between(0.1, 5),
    streams: streams.filter(() => !at || random.chance(0.85)).map(vary),
    utilities,
  }));
  const ofKind = (kind) => streams.filter((stream) => stream.kind === kind);
  const heatCase = parseCase({
    name: `Random ${seed}`,
    temperatureUnit: random.pick(['K', 'degC', 'degF']),
    minApproach: random.pick([1, 5, 10, 20]),
    periods,
    costs: {
      annualisationFactor: between(0.1, 1),
      fixed: random.pick([0, 3000, 10000]),
      areaCoefficient: between(100, 2000),
      areaExponent: random.pick([0.6, 0.8, 1, 1.1]),
      basis: random.pick(['shell', 'exchanger']),
      ...(random.chance(0.3) && { heater: { areaCoefficient: 3000 }, cooler: { fixed: 0 } }),
    },
    forbiddenMatches: ofKind('hot').flatMap((hot) =>
      ofKind('cold')
        .filter(() => random.chance(0.15))
        .map((cold) => ({ hot: hot.name, cold: cold.name })),
    ),
  });
  const settings = {
    seed,
    configuration: random.chance(0.75) ? '1-2' : '1-1',
    xp: random.pick([0.9, 0.9, 0.8]),
    maxShells: random.pick([1, 3, 8, 8]),
    minFt: random.pick([null, null, 0.85]),
    allowSplits: random.chance(0.8),
  };
  return { heatCase, settings };
}
