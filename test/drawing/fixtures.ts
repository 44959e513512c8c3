import { readFileSync } from 'node:fs';
import { parseCase } from '../../src/engine/model/parse-case.js';
import { parseNetwork } from '../../src/engine/model/parse-network.js';
import { targetWithCurves } from '../../src/engine/targeting/composite-curves.js';
import { evaluateNetwork } from '../../src/engine/thermal/evaluate.js';

export const RULES = { configuration: '1-2', xp: 0.9, maxShells: 20 } as const;

const example = (name) =>
  JSON.parse(readFileSync(new URL(`../../examples/${name}`, import.meta.url), 'utf8'));

export const paperCase = parseCase(example('paper.json'));
export const paperNetwork = evaluateNetwork(paperCase, parseNetwork(example('paper-network.json')), RULES);

export const curveTargets = (heatCase, index = 0) => targetWithCurves(heatCase, heatCase.periods[index]);

const unescape = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code)));

/** The words that a drawing shows */
export const textsOf = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => unescape(text));

/**
 * A split with a bypass, a condensing stream, a stream that is absent in winter, and a heater between
 * two stages. `rename` changes every name.
 */
export function awkwardPlant(rename = (name) => name) {
  const stream = (name, figures) => ({ name: rename(name), h: 1, ...figures });
  const period = (name, extra) => ({
    name: rename(name),
    duration: 1,
    streams: [
      stream('Gas', { supply: 200, target: 100, heatCapacityFlow: 10 }),
      stream('Vapour', { supply: 150, target: 150, duty: 300, kind: 'hot' }),
      stream('Feed', { supply: 20, target: 120, heatCapacityFlow: 8 }),
      stream('Water', { supply: 0, target: 50, heatCapacityFlow: 4 }),
      ...extra,
    ],
    utilities: [
      stream('Steam', { kind: 'hot', supply: 250, target: 250, cost: 100 }),
      stream('Brine', { kind: 'cold', supply: 5, target: 15, cost: 10 }),
    ],
  });
  const heatCase = parseCase({
    name: 'Awkward plant',
    temperatureUnit: 'degC',
    minApproach: 10,
    periods: [
      period('Summer', [stream('Wash', { supply: 90, target: 40, heatCapacityFlow: 2 })]),
      period('Winter', []),
    ],
    costs: { annualisationFactor: 0.2, fixed: 0, areaCoefficient: 1000, areaExponent: 0.6 },
  });
  const unit = (name, hot, cold, stage, summer, winter = summer) => ({
    name: rename(name),
    hot: rename(hot),
    cold: rename(cold),
    stage,
    periods: [
      { period: rename('Summer'), ...summer },
      { period: rename('Winter'), ...winter },
    ],
  });
  const exchangers = [
    unit('E1', 'Gas', 'Feed', 1, { duty: 400, hotOut: 120 }),
    unit('E2', 'Gas', 'Water', 1, { duty: 200, hotOut: 120 }, { duty: 200, hotOut: 160 }),
    unit('E3', 'Steam', 'Feed', 2, { duty: 100 }),
    unit('E4', 'Vapour', 'Feed', 3, { duty: 300 }),
    unit('E5', 'Gas', 'Brine', 4, { duty: 400 }),
    unit('E6', 'Wash', 'Brine', 4, { duty: 100 }, { duty: 0 }),
  ];
  return { heatCase, network: evaluateNetwork(heatCase, parseNetwork({ exchangers }), RULES) };
}
