import fc from 'fast-check';
import { parseCase } from '../../../src/engine/model/parse-case.js';
import { parseSettings } from '../../../src/engine/model/settings.js';
import { evaluateNetwork } from '../../../src/engine/thermal/evaluate.js';

const HOT = ['H1', 'H2'];
const COLD = ['C1', 'C2'];
const STREAM_DUTY = 2000;
const LAST_STAGE = 6;

/** Every hot stream is hotter than every cold one, so any arrangement of matches is feasible. */
export function roomyCase({ periods = ['P1', 'P2'], price = 100 } = {}) {
  return parseCase({
    name: 'Roomy',
    temperatureUnit: 'K',
    minApproach: 10,
    periods: periods.map((name, at) => ({
      name,
      duration: at + 1,
      streams: [
        ...HOT.map((name) => ({ name, supply: 700, target: 600, duty: STREAM_DUTY, h: 1 })),
        ...COLD.map((name) => ({ name, supply: 350, target: 450, duty: STREAM_DUTY, h: 1 })),
      ],
      utilities: [
        { name: 'Steam', kind: 'hot', supply: 520, target: 520, h: 5, cost: price },
        { name: 'Water', kind: 'cold', supply: 290, target: 300, h: 1, cost: 10 },
      ],
    })),
    costs: { annualisationFactor: 0.2, fixed: 1000, areaCoefficient: 4000, areaExponent: 0.6 },
  });
}

/** Rates process matches `{ hot, cold, stage, duties }`, with utilities to take the rest. */
export function roomyNetwork(matches, heatCase = roomyCase()) {
  const inPeriods = (dutyAt) => heatCase.periods.map(({ name }, at) => ({ period: name, duty: dutyAt(at) }));
  const rest = (stream) =>
    inPeriods((at) =>
      matches
        .filter(({ hot, cold }) => hot === stream || cold === stream)
        .reduce((left, { duties }) => left - duties[at], STREAM_DUTY),
    );
  const exchangers = [
    ...matches.map(({ duties, ...match }) => ({ ...match, periods: inPeriods((at) => duties[at]) })),
    ...COLD.map((cold) => ({ hot: 'Steam', cold, stage: 1, periods: rest(cold) })),
    ...HOT.map((hot) => ({ hot, cold: 'Water', stage: LAST_STAGE, periods: rest(hot) })),
  ].map((exchanger, at) => ({ name: `E${at + 1}`, ...exchanger }));
  return evaluateNetwork(heatCase, { exchangers }, parseSettings());
}

// Few different duties, so that ties between exchangers are common.
const duty = fc.constantFrom(50, 100, 200);

const match = fc.record({
  hot: fc.constantFrom(...HOT),
  cold: fc.constantFrom(...COLD),
  stage: fc.integer({ min: 2, max: LAST_STAGE - 1 }),
  duties: fc.tuple(duty, fc.oneof(duty, fc.constant(0)), duty),
});

const caseOptions = fc.record({
  periods: fc.constantFrom(['P1', 'P2'], ['P2', 'P1'], ['P1', 'P3', 'P2'], ['Summer']),
  price: fc.constantFrom(100, 130),
});

export const anyNetwork = fc
  .tuple(fc.array(match, { maxLength: 9, size: 'max' }), caseOptions)
  .map(([matches, options]) => roomyNetwork(matches, roomyCase(options)));
