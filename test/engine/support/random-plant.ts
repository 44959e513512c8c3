import { parseCase } from '../../../src/engine/model/parse-case.js';
import { Random } from '../../../src/engine/model/random.js';

/**
 * A case with segments, own approaches, credits, limits, soft targets and zones, which utilities alone can serve.
 * Duties lie between 0.5 kW and 500 MW, and in one case of four over that whole range.
 */
export function randomPlant(seed) {
  const random = new Random(seed, 12);
  const between = (low, high) => low + (high - low) * random.next();
  const sometimes = (chance, fields) => (random.chance(chance) ? fields : {});
  const decades = random.chance(0.25) ? 6 : 2;
  const lowest = between(0, 6 - decades);

  const segmentsOf = (supply, target) => {
    const cuts = Array.from({ length: random.below(4) }, () => random.next()).sort((a, b) => a - b);
    return [0, ...cuts, 1].flatMap((share, at) => {
      const end = at > cuts.length ? target : Math.round(supply + share * (target - supply));
      const lengths = [...(at ? [between(0.2, 1)] : []), ...(random.chance(0.2) ? [between(0.5, 3)] : [])];
      return lengths.map((weight) => ({
        target: end,
        weight,
        ...sometimes(0.5, { h: between(0.1, 5) }),
        ...sometimes(0.25, { approachContribution: random.pick([0, 1, 4, 12]) }),
      }));
    });
  };
  const streams = Array.from({ length: 1 + random.below(7) }, (_, at) => {
    const kind = random.pick(['hot', 'cold']);
    const low = 10 * Math.round(between(6, 20));
    const high = random.chance(0.1) ? low : low + 10 * Math.round(between(2, 15));
    const [supply, target] = kind === 'hot' ? [high, low] : [low, high];
    return {
      ...{ name: `S${at}`, kind, supply, target, h: between(0.1, 3) },
      size: 0.5 * 10 ** (lowest + between(0, decades)),
      ...sometimes(0.55, { segments: segmentsOf(supply, target) }),
      ...sometimes(0.4, { approachContribution: random.pick([0, 2.5, 7, 15]) }),
      ...sometimes(0.3, { fouling: between(0, 1) }),
      ...sometimes(0.2, { costFactor: between(0.8, 3) }),
      ...sometimes(0.15, { softTarget: true }),
      ...sometimes(0.6, { zone: random.pick(['North', 'South']) }),
    };
  });
  const inPeriod = ({ size, segments, ...stream }) => {
    const duty = Math.min(Math.max(size * between(0.5, 1.5), 0.5), 5e5);
    if (!segments) return { ...stream, duty };
    const whole = segments.reduce((sum, { weight }) => sum + weight, 0);
    return {
      ...stream,
      segments: segments.map(({ weight, ...rest }) => ({ ...rest, duty: (duty * weight) / whole })),
    };
  };

  const limit = () => ({ maxDuty: random.pick(streams).size * between(0.1, 1.2) });
  const ample = { maxDuty: streams.reduce((sum, { size }) => sum + Math.max(1.5 * size, 0.5), 0) };
  const utilities = [
    { name: 'Oil', kind: 'hot', supply: 440, target: random.pick([440, 390]), h: 1, cost: between(100, 300) },
    { name: 'Water', kind: 'cold', supply: 10, target: 25, h: 2, cost: between(0, 30), fouling: 0.2 },
  ].map((utility) => ({ ...utility, ...sometimes(0.15, ample), ...sometimes(0.2, { costFactor: 2 }) }));
  const others = [
    { name: 'HP', kind: 'hot', supply: 250, target: 250, h: 5, cost: between(60, 120), emissions: 2 },
    { name: 'LP', kind: 'hot', supply: 150, target: 149, h: 5, cost: between(10, 60), emissions: 1.5 },
    { name: 'Raised', kind: 'cold', supply: 140, target: 140, h: 4, cost: -between(5, 150) },
    { name: 'District', kind: 'cold', supply: 60, target: 95, h: 2, cost: -between(0, 40) },
  ]
    .filter(() => random.chance(0.45))
    .map((utility) => ({
      ...utility,
      ...sometimes(0.5, limit()),
      ...sometimes(0.4, { approachContribution: random.pick([0, 2, 5]) }),
    }));

  const ofKind = (kind) => streams.filter((stream) => stream.kind === kind);
  const pairs = ofKind('hot').flatMap((hot) =>
    ofKind('cold').map((cold) => ({ hot: hot.name, cold: cold.name })),
  );
  const heatCase = parseCase({
    name: `Random plant ${seed}`,
    temperatureUnit: random.pick(['K', 'degC']),
    minApproach: random.pick([1, 5, 10, 20]),
    currency: 'EUR',
    periods: Array.from({ length: 1 + random.below(3) }, (_, at) => ({
      name: `P${at + 1}`,
      duration: between(0.1, 5),
      streams: streams.filter(() => !at || random.chance(0.85)).map(inPeriod),
      utilities: [...utilities, ...others],
    })),
    costs: {
      annualisationFactor: between(0.1, 1),
      fixed: random.pick([0, 3000, 10000]),
      areaCoefficient: between(100, 2000),
      areaExponent: random.pick([0.6, 0.8, 1]),
      basis: random.pick(['shell', 'exchanger']),
      ...sometimes(0.6, { crossZone: between(0, 20000) }),
      ...sometimes(0.4, { carbonPrice: between(0, 100) }),
    },
    forbiddenMatches: pairs.filter(() => random.chance(0.08)),
    matches: pairs
      .filter(() => random.chance(0.2))
      .map((pair) => ({
        ...pair,
        ...sometimes(0.6, { overallCoefficient: between(0.1, 2) }),
        ...sometimes(0.6, { pipingCost: between(0, 9000) }),
      })),
  });
  const settings = {
    seed,
    configuration: random.chance(0.75) ? '1-2' : '1-1',
    maxShells: random.pick([3, 8, 8]),
    minFt: random.pick([null, null, 0.85]),
    allowSplits: random.chance(0.85),
    allowCrossZone: random.chance(0.85),
  };
  return { heatCase, settings };
}
