import { describe, expect, test } from 'vitest';
import { attempt, read, table } from './tables.js';

const HEADER = 'Stream,Ts (°C),Tt (°C),CP (kW/K)';
const PLAIN = `${HEADER}\nH1,250,40,15\nC1,20,180,20`;
const NO_APPROACH = { minApproach: undefined };

/** The two plain streams, with one more column. */
const withColumn = (header: string, hot: unknown, cold: unknown) =>
  `${HEADER},${header}\nH1,250,40,15,${hot}\nC1,20,180,20,${cold}`;

const withUtility = (headers: string, cells: string) =>
  `${PLAIN}\n\nUtility,Type,T (°C),Price ($/kW y),${headers}\nLP,hot,160,50,${cells}`;

const each = (sides: object[], field: string) => sides.map((side) => side[field]);

describe('rows that continue one another', () => {
  const rows = ([first, second]: string[]) => `${HEADER}\n${first},20,120,10\n${second},120,200,12`;
  const segments = [
    { target: 120, heatCapacityFlow: 10 },
    { target: 200, heatCapacityFlow: 12 },
  ];

  test.each([
    ['Crude', 'Crude', 'Crude'],
    ['Crude 1', 'Crude 2', 'Crude'],
    ['C1a', 'C1b', 'C1'],
    ['Crude (liquid)', 'Crude (boiling)', 'Crude'],
  ])('named %s and %s become %s, unless told otherwise', (first, second, name) => {
    const { streams, assumptions } = read(rows([first, second]));
    expect(streams).toEqual([{ name, supply: 20, target: 200, segments }]);
    expect(assumptions).toMatchObject([{ option: 'joinRows', choices: ['none'] }]);
    expect(read(rows([first, second]), { joinRows: 'none' }).streams).toHaveLength(2);
  });

  test('stay apart where two neighbours merely meet, unless told otherwise', () => {
    const { streams, assumptions } = read(rows(['C1', 'C2']));
    expect(each(streams, 'name')).toEqual(['C1', 'C2']);
    expect(assumptions).toMatchObject([{ option: 'joinRows', choices: ['all'] }]);
    expect(read(rows(['C1', 'C2']), { joinRows: 'all' }).streams).toMatchObject([{ segments }]);
  });

  test('need only their targets where they are numbered', () => {
    const { streams } = read(`Segment,${HEADER}\n1,Crude,20,120,10\n2,Crude,,200,12`);
    expect(streams).toMatchObject([{ supply: 20, segments }]);
  });

  test('may stand in any order, and condense on the way', () => {
    const text = `Stream,Type,Ts (°C),Tt (°C),Duty (kW)
      Vapour,hot,100,60,80\nVapour,hot,100,100,900\nVapour,hot,140,100,40`;
    expect(read(text).streams[0].segments).toEqual([
      { target: 100, duty: 40 },
      { target: 100, duty: 900 },
      { target: 60, duty: 80 },
    ]);
  });

  test('stay apart where a match names one, or where they are in two zones', () => {
    const forbidding = `${rows(['Crude 1', 'Crude 2'])}\nH1,250,40,15\n\nForbidden hot,Forbidden cold\nH1,Crude 2`;
    expect(read(forbidding).streams).toHaveLength(3);
    expect(read(`${HEADER},Zone\nOil,20,120,10,North\nOil,120,200,12,South`).streams).toHaveLength(2);
  });
});

describe('a column that changes the answer', () => {
  test.each([
    ['Soft', 'yes', 'no', 'softTarget', [true, undefined]],
    ['Must reach target', 'no', 'yes', 'softTarget', [true, undefined]],
    ['Constraint', 'soft', 'hard', 'softTarget', [true, undefined]],
    ['Zone', 'North', 'South', 'zone', ['North', 'South']],
    ['Department', 'Dairy', 'Brewery', 'zone', ['Dairy', 'Brewery']],
    ['ΔTcont (°F)', 27, 4.5, 'approachContribution', [15, 2.5]],
    ['Fouling (m²K/W)', 0.0002, '', 'fouling', [0.2, undefined]],
    ['Material factor', 1, 2.5, 'costFactor', [undefined, 2.5]],
  ])('%s is read', (header, hot, cold, field, values) => {
    expect(each(read(withColumn(header, hot, cold)).streams, field)).toEqual(values);
  });

  test.each([
    ['Maximum available (MW)', '0.3', { maxDuty: 300 }],
    ['Max flow (t/h),Latent heat (kJ/kg)', '1.8,2000', { maxDuty: 1000 }],
    ['CO2 (kg/MWh)', '200', { emissions: 1.6 }],
  ])('%s of a utility is read', (headers, cells, fields) => {
    expect(read(withUtility(headers, cells), { operatingHours: 8000 }).utilities).toMatchObject([fields]);
  });

  test.each([
    [withColumn('Optional', 'yes', 'no'), 'may hold soft targets'],
    [withColumn('T shift (K)', 5, 8), 'may hold approach contributions'],
    [withColumn('Condensation duty (kW)', 500, ''), 'needs a row of its own'],
    [withUtility('Min load (kW),Max load (kW)', '50,300'), 'may hold least duties'],
    [withUtility('Boiler efficiency', '0.85'), 'belong in the prices'],
    [withUtility('Max flow (t/h)', '2'), 'add a column of latent heats'],
    ['Stream,Ts (°C),Tt (°C),Q (kWh)\nH1,250,40,15', 'needs start and end times'],
  ])('is asked about: %j', (text, cause) => expect(attempt(text).refused).toContain(cause));

  test('of zones may spell one in several ways', () => {
    const { streams } = read(`${withColumn('Zone', 'North', 'ｎorth.')}\nC2,30,90,1,South`);
    expect(each(streams, 'zone')).toEqual(['North', 'North', 'South']);
  });

  test('of limits may differ between periods', () => {
    const { periods } = read(`Stream,Ts (°C),Tt (°C),CP Summer,CP Winter\nC1,20,120,10,12\n
      Utility,Ts (°C),Tt (°C),Max duty Summer (kW),Max duty Winter (kW)\nLP,160,159,300,500\nHP,250,249,,`);
    expect(periods.map(({ utilities }) => each(utilities, 'maxDuty'))).toEqual([
      [300, undefined],
      [500, undefined],
    ]);
  });

  test('of temperature limits brings a warning', () => {
    expect(read(withColumn('Max temp (°C)', '', 190)).said).toContain('seems to hold temperature limits');
  });

  test('of zones that were only inferred renames nothing', () => {
    const { streams } = read(`Unit,${HEADER}\nCDU,Feed,20,90,1\nCDU,Top,90,50,1\nVDU,Feed,30,70,1`);
    expect(streams.map(({ name, zone }) => `${name} in ${zone}`)).toEqual([
      'Feed in CDU',
      'Top in CDU',
      'Feed (2) in VDU',
    ]);
  });
});

describe('utilities', () => {
  const loaded = 'Stream,Ts (°C),Tt (°C),Duty (kW),Price ($/kW y)\nWort,95,15,800,\nOil,250,200,600,80';

  test('with a price stay utilities, though they state a load', () => {
    expect(read(loaded).utilities).toEqual([
      { name: 'Oil', kind: 'hot', supply: 250, target: 200, cost: 80 },
    ]);
    expect(read(loaded, { roles: [{ name: 'Oil', role: 'stream' }] }).streams).toHaveLength(2);
  });

  test.each(['-20', '$-20', '-$20'])('with a price of %s earn a credit', (price) => {
    expect(read(`${PLAIN}\n\nUtility,Type,T (°C),Price\nLP,cold,140,${price}`).utilities[0].cost).toBe(-20);
  });

  test('may be marked by a yes', () => {
    expect(each(read(withColumn('Is utility', 'yes', 'no')).utilities, 'name')).toEqual(['H1']);
  });

  test('of both kinds earn their price where they are raised, whatever the file is called', () => {
    const text = `Stream,Type,Ts (°C),Tt (°C),CP,Price ($/kW y)\nGas,hot,300,60,10,\nLP,both,140,140,,160`;
    const { utilities, said } = read(table(text, 'raised-steam.csv'));
    expect(utilities).toMatchObject([
      { kind: 'hot', cost: 160 },
      { kind: 'cold', cost: -160 },
    ]);
    expect(said).toContain('earns its full price as a credit');
  });

  test('may have a range of temperatures, which runs the way that they flow', () => {
    const { utilities } = read(
      `${PLAIN}\n\nUtility,T (°C),Price\nHot oil,250-300,9\nCooling water,22 to 32,1`,
    );
    expect(utilities.map(({ supply, target }) => [supply, target])).toEqual([
      [300, 250],
      [22, 32],
    ]);
  });

  test('whose names differ in white space are one', () => {
    const period = (name: string, utility: string) => ({
      ...{ name, duration: 1, streams: [{ name: 'C', supply: 20, target: 90, duty: 5 }] },
      utilities: [{ name: utility, kind: 'hot', supply: 200, target: 200 }],
    });
    const given = {
      name: 'A',
      temperatureUnit: 'K',
      periods: [period('Dry', 'Steam'), period('Wet', 'Steam ')],
    };
    const { periods, said } = read(table(JSON.stringify(given), 'case.json'));
    expect(periods.map(({ utilities }) => utilities[0].name)).toEqual(['Steam', 'Steam']);
    expect(said).toContain('differ only in white space');
  });
});

test.each([
  ['one figure', `U = 500 W/m²K\n${PLAIN}`],
  ['a column', withColumn('U_overall (kW/m2K)', 0.5, '')],
  ['a table of pairs', `${PLAIN}\n\nHot stream,Cold stream,U (W/m²K)\nH1,C1,500`],
  ['a grid', `${PLAIN}\n\nU (W/m²K),C1\nH1,500`],
  ['a grid with the cold streams down its side', `${PLAIN}\n\nU (kW/m²K)\n,H1\nC1,0.5`],
])('overall coefficients may be %s', (_, text) => {
  expect(read(text).matches).toEqual([{ hot: 'H1', cold: 'C1', overallCoefficient: 0.5 }]);
});

test.each([
  ['starred columns', withColumn('Ts* (°C),Tt* (°C),CP* (kW/K)', '245,35,15', '25,185,20')],
  ['a shifted copy beside it', withColumn(`,${HEADER}`, ',H1,245,35,15', ',C1,25,185,20')],
  ['a shifted copy below it', `${PLAIN}\n\nAdjusted\n${HEADER}\nH1,245,35,15\nC1,25,185,20`],
  [
    'hot and cold side by side',
    'Hot stream,Th_in (°C),Th_out (°C),CPh,Cold stream,Tc_in (°C),Tc_out (°C),CPc\nH1,250,40,15,C1,20,180,20',
  ],
  [
    "a programmer's headers",
    'id,input_temperature_c,output_temperature_c,heat_cap_rate\nH1,250,40,15\nC1,20,180,20',
  ],
  [
    'masses beside moles',
    `Stream,Ts (°C),Tt (°C),m (t/h),n (kmol/h),Cp (kJ/kmol K)\nH1,250,40,9,360,150\nC1,20,180,7,720,100`,
  ],
  ['one start and end for all', withColumn('tstart,tend', '0,8', '0,8')],
])('a table with %s has one period', (_, text) => {
  expect(each(read(text).periods, 'streams')).toEqual([read(PLAIN).streams]);
});

describe('start and end times', () => {
  test.each([
    ['Start (h),End (h)', '6,10', '8,14'],
    ['From,To', '06:00,10:00', '08:00,14:00'],
    ['t_on (min),t_off (min)', '360,600', '480,840'],
  ])('under %s cut the cycle into periods', (headers, hot, cold) => {
    const { periods } = read(withColumn(headers, hot, cold));
    expect(periods.map(({ name, duration, streams }) => [name, duration, ...each(streams, 'name')])).toEqual([
      ['6–8 h', 2, 'H1'],
      ['8–10 h', 2, 'H1', 'C1'],
      ['10–14 h', 4, 'C1'],
    ]);
  });

  test("turn a batch's heat into a duty", () => {
    const text = 'Stream,Ts (°C),Tt (°C),Q (kWh),Start (min),End (min)\nVat,90,30,600,0,30';
    expect(read(text).streams[0].duty).toBe(1200);
  });
});

test('the minimum approach may be labelled Tmin, or follow from the contributions', () => {
  expect(read(`Tmin,12\n${PLAIN}`, NO_APPROACH).minApproach).toBe(12);
  const uniform = read(withColumn('T cont', 4, 4), NO_APPROACH);
  expect([uniform.minApproach, uniform.streams]).toEqual([8, read(PLAIN).streams]);
});
