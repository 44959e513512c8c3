import { describe, expect, test } from 'vitest';
import { streamDuty } from '../../src/engine/model/sides.js';
import { attempt, read, struck, table, workbook } from './tables.js';

const PLAIN = `Stream,Ts (°C),Tt (°C),CP (kW/K)
  H1,250,40,15
  C1,20,180,20`;

/** Supply, target and kW of each stream */
const heatOf = ({ streams }) =>
  streams.map((stream) => [stream.supply, stream.target, expect.closeTo(streamDuty(stream, 'degC'), 3)]);

const THE_SAME_TWO_STREAMS = {
  'signed duties in MW': `Stream,Type,Supply temperature TS (°C),Target temperature TT (°C),ΔH (MW),Heat capacity flowrate CP (MW·K−1)
    Product,Hot,250,40,-3.15,0.015
    Feed,Cold,20,180,3.2,0.02`,
  'signed flows': 'Stream,Ts (C),Tt (C),CP (kW/K)\nH1,250,40,-15\nC1,20,180,20',
  "an accountant's negative": 'Stream,Ts (C),Tt (C),Duty (kW)\nH1,250,40,"(3,150.0)"\nC1,20,180,"3,200.0"',
  "a pinch tool's export": `Name\tInlet T [C]\tOutlet T [C]\tMCp [kJ/C-h]\tEnthalpy [kJ/h]\tFlowrate [kg/h]\tDT Cont. [C]
    H1\t250.0\t40.0\t5.400e+004\t1.134e+007\t---\tGlobal
    C1\t20.0\t180.0\t7.200e+004\t1.152e+007\t---\tGlobal`,
  'German headers':
    'Strom;T_ein [°C];Austrittstemperatur [°C];Massenstrom [kg/s];cp [kJ/kgK]\nH1;250;40;7,5;2\nK1;20;180;8;2,5',
  'names from a program': 'stream_id,t_supply_c,t_target_c,cp_kw_per_k\nH1,250,40,15\nC1,20,180,20',
  'T1 and T2': 'Stream,T1 (°C),T2 (°C),mCp (kW/°C)\nH1,250,40,15\nC1,20,180,20',
  'equipment under From and To':
    'Stream,From,To,T in (C),T out (C),CP (kW/K)\nH1,R-1,V-2,250,40,15\nC1,P-1,R-1,20,180,20',
  'enthalpy flows at both ends':
    'Stream,T in (C),T out (C),H in (kW),H out (kW)\nH1,250,40,5000,1850\nC1,20,180,0,3200',
  'specific enthalpies at both ends':
    'Stream,T in (C),T out (C),m (kg/s),h in (kJ/kg),h out (kJ/kg)\nH1,250,40,5,700,70\nC1,20,180,4,80,880',
  'a unit after "in"': 'Stream,Ts in °C,Tt in °C,H in kW\nH1,250,40,3150\nC1,20,180,3200',
  'molar flows': 'Stream,Ts (C),Tt (C),Flow (kmol/h),Cp (kJ/kmol K)\nH1,250,40,360,150\nC1,20,180,720,100',
  'volume flows':
    'Stream,Ts (C),Tt (C),Flow (m3/h),Density (kg/m3),Sp. heat (kJ/kgK)\nH1,250,40,36,750,2\nC1,20,180,18,1000,4',
  'every kind of flow': `Stream,Ts (C),Tt (C),Volume flow (m3/h),Molar flow (kmol/h),Mass flow (kg/s),Density (API),Cp (kJ/kgK)
    H1,250,40,22,90,5,32,3
    C1,20,180,18,70,4,41,5`,
  'a note on something else':
    'Stream,Ts (C),Tt (C),Duty\nH1,250,40,3150\nC1,20,180,3200\n\nTurbine output in MW',
  'units of the plant': 'Stream,Ts (C),Tt (C),Duty (kW),Unit\nH1,250,40,3150,A\nC1,20,180,3200,C',
  'a flow in barrels beside the duty':
    'Stream,Ts (C),Tt (C),Flow (bbl/d),Duty (kW)\nH1,250,40,900,3150\nC1,20,180,700,3200',
  'a power of ten': 'Stream,Ts,Tt,Duty\n,°C,°C,10³ kW\nH1,250,40,3.15\nC1,20,180,3.2',
  'a column of units': 'Stream,Ts (C),Tt (C),Duty,Unit\nH1,250,40,3.15,MW\nC1,20,180,3200,kW',
  'units in the cells': 'Stream,Ts,Tt,Duty\nH1,250 °C,40 °C,3.15 MW\nC1,293.15 K,180°C,3200 kW',
  'units in the title':
    'Stream data (temperatures in °C; duties in MW)\nStream,Ts,Tt,Duty\nH1,250,40,3.15\nC1,20,180,3.2',
  'units in a footnote': 'Stream,Ts (C),Tt (C),Duty\nH1,250,40,3.15\nC1,20,180,3.2\n\nAll duties in MW.',
  'a column for each stream':
    'Property,Unit,H1,C1\nTin,°C,250,20\nTout,°C,40,180\nMass flow,kg/s,5,5\nCp,kJ/kg K,3,4',
  'hot and cold side by side':
    'Hot streams,,,,,Cold streams\nName,Ts (C),Tt (C),CP (kW/K),,Name,Ts (C),Tt (C),CP (kW/K)\nH1,250,40,15,,C1,20,180,20',
  'cooling and heating duties apart':
    'Stream,Ts (C),Tt (C),Cooling duty (kW),Heating duty (kW)\nH1,250,40,3150,0\nC1,20,180,,3200',
  'columns lined up with spaces':
    'Stream   Ts (C)   Tt (C)   CP (kW/K)\nH1       250      40       15\nC1       20       180      20',
  'a Markdown table':
    '| Stream | Ts (°C) | Tt (°C) | CP (kW/K) |\n|---|---|---|---|\n| H1 | 250 | 40 | 15 |\n| C1 | 20 | 180 | 20 |',
  'shifted temperatures beside the actual ones':
    'Stream,Actual,,Shifted,,CP (kW/K)\n,Ts (C),Tt (C),Ts (C),Tt (C),\nH1,250,40,245,35,15\nC1,20,180,25,185,20',
  'a share of the total':
    'Stream,Ts (C),Tt (C),Duty (kW),Share (%)\nH1,250,40,3150,49.6\nC1,20,180,3200,50.4',
  'a row that numbers the columns': PLAIN.replace('\n', '\n1,2,3,4\n'),
  'a row that is switched off':
    'Use,Stream,Ts (C),Tt (C),CP (kW/K)\nyes,H1,250,40,15\nno,H2,200,80,25\nyes,C1,20,180,20',
  subtotals: 'Stream,Ts (C),Tt (C),Q (kW)\nH1,250,40,3150\nHot total,,,3150\nC1,20,180,3200\nNet,,,50',
  'the spare rows of a form': `${PLAIN}\n,,,0\n,0,0,0`,
  'a problem table below': `${PLAIN}\n\nInterval,T high,T low,dT\n1,245,185,60\n2,185,35,150`,
  'a cascade below': `${PLAIN}\n\nHeat cascade\n1,245,185,900`,
};

test.each(Object.entries(THE_SAME_TWO_STREAMS))('a table with %s is read as meant', (_, text) => {
  const { periods } = read(text);
  expect(periods).toHaveLength(1);
  expect([
    [250, 40, 3150],
    [20, 180, 3200],
  ]).toEqual(heatOf(periods[0]));
});

describe('what a table leaves open is asked, with the option that settles it', () => {
  test.each([
    ['Stream,Ts,Tt,CP\nH1,250,40,15', 'The temperatures have no unit', 'temperatureUnit'],
    [
      'Stream,Ts [C or K],Tt [C or K],CP\nH1,250,40,15',
      'leaves the temperature unit open',
      'temperatureUnit',
    ],
    ['Stream;Ts (K);Tt (K);Duty (kW)\nH1;450;340;1,500', '"1,500" may be 1500', 'decimalSeparator'],
    ['Stream,Ts (F),Tt (F),Duty (MBtu/h)\nH1,250,40,15', '"MBtu/h" is not a known unit', 'columns'],
    ['Stream,Ts (R),Tt (R),CP\nH1,800,600,15', '"R" is not a known unit', 'columns'],
    ['Stream,Ts (C),Tt (C),Duty (kW) x 1000\nH1,250,40,3.15', 'scales its figures', 'columns'],
    ['Stream,Ts* (C),Tt* (C),CP\nH1,245,35,15', 'seems to be shifted', 'columns'],
    ['Stream,Ts (C),Tt (C),CP,h\nH1,250,40,15,800', '800 is too large for kW/(m² K)', 'columns'],
    ['Stream,Ts (C),Tt (C),m (kg/s),Cp\nH1,250,40,5,4180', '4180 is too large for kJ/(kg K)', 'columns'],
    ['Stream,Ts (C),Tt (C),m (kg/s),Cp (kJ/kmol K)\nH1,250,40,5,30', 'one counts moles', 'columns'],
    [
      'Stream,Ts (C),Tt (C),m (kg/s),Cp in (kJ/kgK),Cp out (kJ/kgK)\nH1,250,40,6,3,2',
      'only at the two ends',
      'columns',
    ],
    [
      'Stream,Ts (C),Tt (C),m (kg/s),Cp (kJ/kgK),CP (kW/K)\nH1,250,40,6,3,15',
      'specific heat give 18',
      'columns',
    ],
    ['Stream,Ts (C),Tt (C),CP (kW/K),Q (kW)\nH1,250,40,15,4000', 'give 3150 kW', 'columns'],
    ['Stream,Ts (C),Tt (C),Q (MW)\nH1,250,40,3\n\nStream,Ts,Tt,Q\nC1,20,180,2', 'MW as elsewhere', 'columns'],
    [
      'Stream,Mode,Ts (C),Tt (C),CP\nH1,Steady,250,40,15\nC1,Batch,20,180,20',
      '"Mode" may name periods',
      'columns',
    ],
    [`${PLAIN}\nH1,240,40,15\nC1,10,180,20`, 'may be periods', 'sheetsAs'],
    ['Stream,Ts (C),Tt (C),CP,dTcont\nH1,250,40,15,5\nC1,20,180,20,', 'Only some streams', 'minApproach'],
    ['Stream,Ts (C),Tt (C),CP,Qty\nH1,250,40,15,2', 'may hold a multiplier', 'columns'],
  ])('%j', (text, cause, option) => {
    const result = attempt(text, { minApproach: undefined });
    expect(result.case).toBeNull();
    expect(result.faults).toContainEqual(
      expect.objectContaining({ message: expect.stringContaining(cause), option }),
    );
  });

  test('the option then settles it', () => {
    const text = 'Stream;Ts;Tt;Duty (kW)\nH1;450;340;1,500';
    const duty = (options) => read(text, { temperatureUnit: 'K', ...options }).streams[0].duty;
    expect(duty({ decimalSeparator: 'point' })).toBe(1500);
    expect(duty({ decimalSeparator: 'comma' })).toBe(1.5);
    expect(duty({ decimalSeparator: 'comma', columns: [{ column: 'D', unit: 'MW' }] })).toBe(1500);
  });
});

describe('nothing that changes the answer is dropped or assumed without a word', () => {
  test.each([
    ['Stream,Ts (C),Tt (C),CP,dTcont\nH1,250,40,15,5\nC1,20,180,20,8', 'holds only for what has none'],
    ['Stream,Ts (C),Tt (C),CP\nH1,250,40,15', 'has no unit, and was read in kW/K'],
    ['Stream,Ts (C),Tt (C),CP,Bar\nH1,250,40,15,2', 'The column "Bar" was not read'],
    [`${PLAIN}\nHP steam,250,249,500`, '"HP steam" has a flow or duty, so it was read as a process stream'],
    [`${PLAIN}\nH1,90,60,15`, 'Each was kept, as "H1", "H1 (2)"'],
    [`${PLAIN}\n\nUtility,T (C),Price ($/t)\nSteam,260,20`, 'Prices in $/t do not say what the heat costs'],
    [`${PLAIN}\n\nUtility,T (C),Price ($/GJ)\nSteam,260,20`, 'need the operating hours'],
    [
      THE_SAME_TWO_STREAMS['a row that is switched off'],
      'row 3: The row "no | H2 | 200 | 80 | 25" is switched off',
    ],
    [
      THE_SAME_TWO_STREAMS['a cascade below'],
      'row 6: The row "1 | 245 | 185 | 900" stands under a title of results',
    ],
  ])('%j', (text, remark) => expect(read(text).said).toContain(remark));

  test('hidden sheets, sheets of results and struck cells', () => {
    const rows = [
      ['Stream', 'Ts (C)', 'Tt (C)', 'CP'],
      ['H1', 250, 40, struck(15)],
    ];
    const { periods, said } = read(workbook({ Data: rows, Old: { rows, hidden: true }, Shifted: rows }));
    expect(periods).toHaveLength(1);
    expect(said).toMatch(/"Old" is hidden.*"Shifted" seems to hold results.*struck through/s);
  });
});

describe('streams', () => {
  test('one that is listed with its segments counts once', () => {
    const text = 'Name,Ts (C),Tt (C),CP (kW/K),Q (kW)\nCrude,20,300,,6500\n,20,150,20,2600\n,150,300,26,3900';
    expect(read(text).streams).toEqual([
      {
        name: 'Crude',
        supply: 20,
        target: 300,
        segments: [
          { target: 150, heatCapacityFlow: 20 },
          { target: 300, heatCapacityFlow: 26 },
        ],
      },
    ]);
  });

  test('others that happen to share its range are no segments', () => {
    expect(read('Name,Ts (C),Tt (C),CP\nMilk,10,80,5\nMilk 2,10,40,3\nMilk 3,40,80,7').streams).toHaveLength(
      3,
    );
  });

  test('one that condenses has a duty, whatever stands for its heat capacity flow', () => {
    const condenser = { name: 'A', kind: 'hot', supply: 120, target: 120, duty: 1000 };
    expect(read('Name,Type,Ts (C),Tt (C),CP,Q (kW)\nA,Hot,120,120,∞,1000').streams).toEqual([condenser]);
    const byMass =
      'Name,Type,Ts (C),Tt (C),m (kg/s),Cp (kJ/kgK),Latent heat (kJ/kg)\nA,Hot,120,120,0.5,4,2000\nB,,20,90,1,4,0';
    expect(read(byMass).streams).toEqual([
      condenser,
      { name: 'B', supply: 20, target: 90, heatCapacityFlow: 4 },
    ]);
  });

  test('US units give the figures of NIST SP 811', () => {
    const [stream] = read(
      'Name,Ts (°F),Tt (°F),Flow (lb/hr),Cp (Btu/lb-°F),h (Btu/hr-ft2-°F)\nA,320,200,10000,1,100',
    ).streams;
    expect(stream.heatCapacityFlow).toBeCloseTo(1.259979 * 4.1868, 5);
    expect(stream.h).toBeCloseTo(0.5678263, 6);
  });

  test('0 is a value', () => {
    const { streams, utilities, costs } = read(`Name,Type,Ts (°C),Tt (°C),CP (kW/K),Price ($/kW y)
      Feed,cold,0,80,2,
      River,cold utility,0,5,,0
      Fixed cost,0\nArea coefficient,300\nArea exponent,0.8\nAnnualisation factor,0.2`);
    expect([streams[0].supply, utilities[0].cost, costs.fixed]).toEqual([0, 0, 0]);
  });

  test('an approach is a difference: 18 °F is 10 K', () => {
    const approach = (text) => read(text, { minApproach: undefined }).minApproach;
    expect(approach(`ΔTmin = 18 °F\n${PLAIN}`)).toBe(10);
    expect(approach(`Minimum approach,10,K\n${PLAIN.replaceAll('°C', '°F')}`)).toBe(18);
  });
});

describe('periods', () => {
  const flowsOf = (text) =>
    read(text).periods.map(({ name, duration, streams }) => [
      name,
      duration,
      ...streams.map((each) => each.heatCapacityFlow),
    ]);

  test('named in the headers, even by words that look like units', () => {
    expect(
      flowsOf('Stream,Ts (C),Tt (C),CP May (kW/K),CP Day (kW/K)\nH1,250,40,15,16\nC1,20,180,,21'),
    ).toEqual([
      ['May', 1, 15],
      ['Day', 1, 16, 21],
    ]);
  });

  test('under each quantity', () => {
    expect(
      flowsOf('Stream,Supply (C),,Target (C),,CP (kW/K),\n,Wet,Dry,Wet,Dry,Wet,Dry\nH1,250,240,40,45,15,16'),
    ).toEqual([
      ['Wet', 1, 15],
      ['Dry', 1, 16],
    ]);
  });

  test('in a column, with durations, a name written once and a stream that is off', () => {
    const text =
      'Stream,Case,Hours,Ts (C),Tt (C),CP (kW/K)\nH1,SOR,5000,250,40,15\n,EOR,3000,240,40,0\nC1,SOR,5000,20,180,20';
    expect(flowsOf(text)).toEqual([
      ['SOR', 5000, 15, 20],
      ['EOR', 3000, 0],
    ]);
  });

  test('typed in slightly different ways', () => {
    expect(flowsOf('Period,Stream,Ts (C),Tt (C),CP\nSummer,H1,250,40,15\nsummer.,C1,20,180,20')).toEqual([
      ['Summer', 1, 15, 20],
    ]);
  });

  test('as titles, with durations', () => {
    expect(
      flowsOf(`Summer (4000 h)\n${PLAIN}\n\nWinter (3000 h)\n${PLAIN}`).map(([, duration]) => duration),
    ).toEqual([4000, 3000]);
  });
});

describe('utilities and costs', () => {
  test.each([
    ['$/MWh', 240],
    ['€/GJ', 864],
    ['ct/kWh', 2400],
    ['$/(MW·y)', 0.03],
  ])('a price of 30 %s at 8000 h is %d per kW and year', (unit, cost) => {
    const utilities = table(`Utility,T (°C),Price (${unit})\nSteam,260,30`, 'utilities.csv');
    expect(read([table(PLAIN), utilities], { operatingHours: 8000 }).utilities).toEqual([
      { name: 'Steam', kind: 'hot', supply: 260, target: 260, cost },
    ]);
  });

  test('a row with a price and no flow is a utility, hot if it is hotter than every stream', () => {
    const { utilities } = read(
      'Stream,TIN (K),TOUT (K),Fcp (kW/K),Cost ($/kW-yr)\nH1,650,370,10,-\nS1,680,680,-,80',
    );
    expect(utilities).toMatchObject([{ name: 'S1', kind: 'hot', cost: 80 }]);
  });

  test('a table of yearly costs below the streams', () => {
    const { costs } = read(
      `${PLAIN}\n\nDescription,Fixed cost,Area coefficient,Area exponent\n,$/y,$/m2-y,\nProcess,5000,140,1\nHeater,7000,140,1`,
    );
    expect(costs).toEqual({
      annualisationFactor: 1,
      fixed: 5000,
      areaCoefficient: 140,
      areaExponent: 1,
      basis: 'shell',
      heater: { fixed: 7000 },
    });
  });

  test('what synthesis needs is listed, and options supply it', () => {
    expect(new Set(read(PLAIN).missingForSynthesis.map(({ option }) => option))).toEqual(
      new Set(['filmCoefficient', 'utilities', 'costs']),
    );
    const utilities = [
      { name: 'Steam', kind: 'hot', supply: 260, target: 260, cost: 100 },
      { name: 'Water', kind: 'cold', supply: 10, target: 20, cost: 10 },
    ] as const;
    const costs = { annualisationFactor: 0.2, areaCoefficient: 300, areaExponent: 0.8 };
    expect(read(PLAIN, { filmCoefficient: 1, utilities: [...utilities], costs }).missingForSynthesis).toEqual(
      [],
    );
  });
});

test('the preview shows how each column was understood', () => {
  const [{ columns, rowCount }] = read(
    'Tag,T_in [°F],T_out [°F],Heat load (Btu/h),Notes\nH1,250,40,15,new',
  ).tables;
  expect(rowCount).toBe(1);
  expect(columns.map(({ column, meaning, unit }) => [column, meaning, unit])).toEqual([
    ['A', 'name', null],
    ['B', 'supply', '°F'],
    ['C', 'target', '°F'],
    ['D', 'duty', 'Btu/h'],
    ['E', 'ignored', null],
  ]);
});
