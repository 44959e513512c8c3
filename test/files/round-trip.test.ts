import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseCase } from '../../src/engine/model/parse-case.js';
import { parseSettings } from '../../src/engine/model/settings.js';
import { evaluateNetwork } from '../../src/engine/thermal/evaluate.js';
import { exportCase, exportDesign } from '../../src/files/export/export-file.js';
import { FILE_FORMATS } from '../../src/files/export/file-formats.js';
import { importNetwork } from '../../src/files/import-network.js';
import { paperCase, paperNetwork } from '../support/team.js';
import { file, read } from './tables.js';

const again = (name: string, bytes: Uint8Array) => read(file(name, bytes), { minApproach: undefined }).case;

// Names that mean something to a spreadsheet, to CSV or to the importer.
const TRICKY = [
  ...[
    '=1+1',
    '-5',
    '+x',
    '@a',
    "'q",
    '"',
    'a,b',
    'a;b',
    'a|b',
    '<b>',
    '&amp;',
    '_x0041_',
    '熱交換',
    '🔥',
    'e\u0301',
    'a\u00A0b',
  ],
  ...[
    'Total',
    'Sum',
    'Net',
    'all',
    'n/a',
    '-',
    'off',
    '007',
    '1,5',
    '1e3',
    '1',
    '2',
    '#1',
    '(K)',
    'K',
    '°C',
    'kW',
    'P1',
    'p 1',
    'Summer (4000 h)',
  ],
  ...[
    'Period',
    'Name',
    'Duration',
    'Supply',
    'Ts',
    'CP',
    'Duty',
    'dTmin',
    'Source',
    'Case',
    'Hot',
    'Utilities',
    'Steam',
    'CW',
    'Results',
    'H1',
    'h1',
    'H1 (2)',
    'in MW',
    'Electricity',
    'Zone',
    'Currency',
    'U',
    'H1 ',
    'Steam raising',
    '20-30',
  ],
];
const name = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...TRICKY) },
  fc.string({ unit: 'grapheme', minLength: 1, maxLength: 6 }),
);
const amount = fc.oneof(
  fc.integer({ min: 1, max: 9999 }).map((each) => each / 1000),
  fc.double({ min: 1e-7, max: 1e7, noNaN: true }),
);
const maybe = (value) => fc.option(value, { nil: undefined });
const rarely = (value) => fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, value);
const amountOrZero = fc.oneof(fc.constant(0), amount);
const signed = fc.oneof(
  amountOrZero,
  amount.map((each) => -each),
);
const law = fc.record({
  fixed: fc.oneof(fc.constant(0), amount),
  areaCoefficient: amount,
  areaExponent: fc.constantFrom(0.6, 0.815, 1),
});
const override = maybe(
  law.chain((full) => fc.subarray(Object.entries(full), { minLength: 1 })).map(Object.fromEntries),
);

const side = fc.record({
  low: fc.oneof(fc.constant(0), amount),
  span: fc.oneof(fc.constant(0), fc.integer({ min: 1, max: 300 })),
  size: fc.oneof(fc.constant(0), amount, amount),
  byDuty: fc.boolean(),
  statesKind: fc.boolean(),
  absent: fc.constantFrom(false, false, false, true),
  h: maybe(amount),
  cost: maybe(signed),
  properties: fc.record({ fouling: rarely(amountOrZero), approachContribution: rarely(amountOrZero) }),
  ofUtility: fc.record({ maxDuty: rarely(amountOrZero), emissions: rarely(signed) }),
  softTarget: rarely(fc.boolean()),
  pieces: rarely(
    fc.array(fc.record({ duty: amount, h: maybe(amount), approachContribution: rarely(amountOrZero) }), {
      minLength: 1,
      maxLength: 3,
    }),
  ),
});

/** The second of three segments keeps its temperature. */
function segmentsOf(pieces, supply: number, target: number) {
  return pieces.map(({ duty, ...rest }, at) => ({
    ...rest,
    target: at === pieces.length - 1 ? target : (supply + target) / 2,
    [at || supply === target ? 'duty' : 'heatCapacityFlow']: duty,
  }));
}

/** Of the six names, the even ones are hot, and the last two are utilities. */
function periodOf(names: string[], lasting, period: string, { duration, sides }) {
  const all = sides.map(({ low, span, size, byDuty, statesKind, absent, h, cost, ...more }, at) => {
    const kind = at % 2 ? 'cold' : 'hot';
    const [supply, target] = kind === 'hot' ? [low + span, low] : [low, low + span];
    const common = {
      name: names[at],
      supply,
      target,
      h,
      ...more.properties,
      costFactor: lasting[at].costFactor,
    };
    if (absent && at > 1) return [];
    if (at >= 4) return [{ ...common, kind, cost, ...more.ofUtility }];
    return [
      {
        ...common,
        ...(more.pieces
          ? { segments: segmentsOf(more.pieces, supply, target) }
          : { [byDuty || !span ? 'duty' : 'heatCapacityFlow']: size }),
        softTarget: more.softTarget,
        zone: lasting[at].zone,
        kind: statesKind || !span ? kind : undefined,
      },
    ];
  });
  return { name: period, duration, streams: all.slice(0, 4).flat(), utilities: all.slice(4).flat() };
}

const cases = fc
  .record({
    name,
    source: maybe(name),
    temperatureUnit: fc.constantFrom('K', 'degC', 'degF'),
    minApproach: fc.oneof(fc.constant(0), amount),
    names: fc.uniqueArray(name, { minLength: 6, maxLength: 6 }),
    periodNames: fc.uniqueArray(name, { minLength: 1, maxLength: 3 }),
    figures: fc.array(
      fc.record({ duration: amount, sides: fc.array(side, { minLength: 6, maxLength: 6 }) }),
      { minLength: 3, maxLength: 3 },
    ),
    costs: maybe(
      fc.tuple(
        law,
        fc.record({
          annualisationFactor: amount,
          basis: fc.constantFrom('shell', 'exchanger'),
          heater: override,
          cooler: override,
          crossZone: rarely(amountOrZero),
          carbonPrice: rarely(amountOrZero),
        }),
      ),
    ),
    forbids: fc.boolean(),
    currency: rarely(name),
    lasting: fc.array(fc.record({ zone: rarely(name), costFactor: rarely(fc.constantFrom(0.8, 1, 2.5)) }), {
      minLength: 6,
      maxLength: 6,
    }),
    match: rarely(fc.record({ overallCoefficient: maybe(amount), pipingCost: maybe(amountOrZero) })),
  })
  .map(({ names, periodNames, figures, costs, forbids, lasting, match, ...rest }) => ({
    ...rest,
    periods: periodNames.map((period, at) => periodOf(names, lasting, period, figures[at])),
    costs: costs && Object.assign({}, ...costs),
    forbiddenMatches: forbids ? [{ hot: names[0], cold: names[1] }] : [],
    matches: match && [{ hot: names[0], cold: names[1], ...match }],
  }))
  .map((draft) => {
    try {
      return parseCase(JSON.parse(JSON.stringify(draft)));
    } catch {
      return null;
    }
  })
  .filter((heatCase) => heatCase !== null);

describe.each(FILE_FORMATS)('a case exported as %s', (format) => {
  test("is the paper's again, with nothing assumed", async () => {
    const { case: imported, said } = read(file(`case.${format}`, await exportCase(paperCase(), format)), {
      minApproach: undefined,
    });
    expect(imported).toEqual(paperCase());
    expect(said).toBe('');
  });

  test('is the same again, whatever its names and figures', async () => {
    const holds = async (heatCase) => {
      expect(again(`case.${format}`, await exportCase(heatCase, format))).toEqual(heatCase);
    };
    await fc.assert(fc.asyncProperty(cases, holds), { seed: 5, numRuns: 100 });
  });
});

describe('a design', () => {
  const heatCase = paperCase();
  const network = evaluateNetwork(heatCase, paperNetwork(), parseSettings());

  test('holds its case in its workbook', async () => {
    expect(again('design.xlsx', await exportDesign({ heatCase, network }, 'xlsx'))).toEqual(heatCase);
  });

  test('has a network file that rates to the same exchangers', async () => {
    const imported = importNetwork(file('network.json', await exportDesign({ heatCase, network }, 'json')));
    const rated = evaluateNetwork(heatCase, imported.network, parseSettings());
    const built = ({ exchangers }) =>
      exchangers.map(({ name, shells, area, xp }) => ({ name, shells, area, xp }));
    expect(built(rated)).toEqual(built(network));
    expect(rated.totalAnnualCost).toBeCloseTo(network.totalAnnualCost, 6);
  });
});
