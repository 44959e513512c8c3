import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseCase } from '../../src/engine/model/parse-case.js';
import { exportCase } from '../../src/files/export/export-file.js';
import { importNetwork } from '../../src/files/import-network.js';
import { paperCase, paperNetwork } from '../support/team.js';
import { attempt, errorCell, file, formula, shownAsDate, workbook, workbookParts, zipped } from './tables.js';

const HEADER = ['Stream', 'Ts (C)', 'Tt (C)', 'CP (kW/K)'];
const ROWS = [HEADER, ['H1', 250, 40, 15], ['C1', 20, 180, 20]];
const MEGABYTE = 2 ** 20;

describe('faults', () => {
  test('come all at once, each with its sheet, row and column', () => {
    const rows = [
      HEADER,
      ['H1', 'hot', 40, errorCell('#REF!')],
      ['H2', 90, null, formula('B9*2')],
      ['C1', 20, 180, shownAsDate(45332)],
      ['C2', -300, 50, 1],
    ];
    const { faults, refused, case: imported } = attempt(workbook({ Plant: rows }));
    expect(imported).toBeNull();
    expect(faults.map(({ place }) => `${place.sheet}!${place.column}${place.row}`).sort()).toEqual(
      ['B2', 'B5', 'C3', 'D2', 'D3', 'D4'].map((cell) => `Plant!${cell}`),
    );
    for (const cause of [
      'is not a number',
      'formula error',
      'no stored result',
      'formatted as a date',
      'absolute zero',
    ]) {
      expect(refused).toContain(cause);
    }
  });

  test('name the real cell where the streams stand side by side', () => {
    const { refused } = attempt('Name,H1,C1\nTs (C),250,20\nTt (C),40,180\nCP (kW/K),15,lots');
    expect(refused).toBe('streams.csv, row 4, column C: The heat capacity flow "lots" is not a number.');
  });

  test('do not include a dash for a flow, or NaN where a cell may be empty', () => {
    const { case: imported } = attempt(`${HEADER},h\nH1,250,40,-,1\nC1,20,180,20,NaN`);
    expect(imported.periods[0].streams.map(({ heatCapacityFlow, h }) => [heatCapacityFlow, h])).toEqual([
      [0, 1],
      [20, undefined],
    ]);
  });

  test.each([
    ['an unquoted decimal comma', `${HEADER}\nH1,250,40,15,5`, 'row 2, column E: The row has 5 cells'],
    ['an open quote', `${HEADER}\n"H1,250,40,15`, 'row 2: A quote is never closed'],
    ['a type against the temperatures', `${HEADER},Type\nH1,250,40,15,cold`, 'is cold, but it cools'],
    ['a temperature in brackets', `${HEADER}\nH1,250,(120),15`, 'may be negative, or an estimate'],
    ['NaN for a flow', `${HEADER}\nH1,250,40,NaN`, 'row 2, column D: "H1" has no flow or duty'],
    ['no header', 'H1,250,40,15', 'No header row was found'],
    ['nothing', '', 'The file is empty'],
    ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'Save it as xlsx'],
    ['a picture', Buffer.from('89504e470d0a1a0a0000000d', 'hex'), 'not text or a workbook'],
    ['a workbook cut short', workbook({ Plant: ROWS }).bytes.subarray(0, 500), 'damaged or cut short'],
    ['a stray comma in JSON', '{\n"name": "a",\n}', 'line 3, column 1: Not valid JSON'],
    ['a field given twice', '{ "name": "a", "name": "b" }', '"name" is given twice'],
    ['a network file', JSON.stringify(paperNetwork()), 'a network file, not a case file'],
  ])('%s', (_, content, message) => expect(attempt(file('given', content)).refused).toContain(message));
});

describe('limits', () => {
  const padded = (bytes: number) => file('large.csv', ROWS.join('\n').padEnd(bytes, '\n'));

  test('a file may have 10 MB, and no more', () => {
    expect(attempt(padded(10 * MEGABYTE)).faults).toEqual([]);
    const refusal = [{ code: 'LIMIT_EXCEEDED', message: expect.stringContaining('limit is 10 MB') }];
    expect(attempt(padded(10 * MEGABYTE + 1)).faults).toMatchObject(refusal);
    expect(importNetwork(padded(10 * MEGABYTE + 1)).faults).toMatchObject(refusal);
  });

  describe('a workbook that unpacks to over 100 MB', () => {
    const bomb = zipped({
      ...workbookParts({ Plant: ROWS }),
      'xl/s0.xml': new Uint8Array(101 * MEGABYTE).fill(32),
    });

    test('is refused from its directory alone', () => {
      // With its data wiped, any attempt to unpack it would report damage instead.
      const hollow = Buffer.from(bomb.bytes);
      hollow.fill(0, 4, hollow.indexOf('PK\x01\x02', 0, 'latin1'));
      expect(attempt(file('plant.xlsx', hollow)).refused).toContain(
        'unpacks to more than the limit of 100 MB',
      );
    });

    test('is refused if its directory understates the size', () => {
      const lying = Buffer.from(bomb.bytes);
      lying.writeUInt32LE(1000, lying.lastIndexOf('xl/s0.xml') - 46 + 24);
      expect(attempt(file('plant.xlsx', lying)).refused).toContain('damaged');
    });
  });

  test('too many rows, and too many streams', () => {
    const streams = (count: number) =>
      [HEADER, ...Array.from({ length: count }, (_, at) => `S${at},250,40,1`)].join('\n');
    expect(attempt(streams(500)).faults).toEqual([]);
    expect(attempt(streams(501)).refused).toContain('500');
    expect(attempt(streams(100_001)).refused).toContain('limit of 100000 rows');
  });
});

describe('seeded fuzzing', () => {
  const RUNS = { seed: 5, numRuns: 300 };

  /** Either a valid case or a fault, and never an exception. */
  function expectOrderly(input) {
    const result = attempt(input);
    if (result.case) expect(parseCase(result.case)).toEqual(result.case);
    expect(result.faults.length > 0).toBe(result.case === null);
    expect(result.refused + result.said).not.toMatch(/undefined|\[object/);
  }

  const word = fc.constantFrom(
    ...[
      '',
      '',
      '',
      '-',
      '0',
      '1',
      '2',
      '-1',
      '1,500',
      '1.500',
      '1e999',
      '250',
      '40 °C',
      '(100)',
      '∞',
      '50%',
      '"',
      '__proto__',
      'constructor',
    ],
    ...[
      'Name',
      'Ts',
      'Tt',
      'T (K)',
      'T1',
      'T2',
      'CP',
      'Cp',
      'Flow',
      'Duty (MW)',
      'H in (kW)',
      'H out (kW)',
      'h',
      'Price ($/MWh)',
      'Type',
      'Unit',
      'Use',
      'Density',
    ],
    ...[
      'Period',
      'Duration',
      'Zone',
      'dTmin',
      'dTcont',
      'Forbidden',
      'Forbidden hot',
      'Forbidden cold',
      'Area exponent',
      'Fixed cost',
      'Written by',
      'Heatloom',
    ],
    ...[
      'K',
      '°F',
      'kW',
      'kg/s',
      'in MW',
      'hot',
      'cold utility',
      'both',
      'no',
      'Total',
      'Utilities',
      'Results',
      'Summer',
      'P1',
      'P2',
      'all',
      'H1',
      'Steam',
    ],
  );
  const SEEDS = [
    [
      'Period,Name,Type,Ts (K),Tt (K),CP,h,Price',
      'P1,H1,hot,450,340,15,1,',
      'P2,H1,hot,460,340,9,1,',
      ',Steam,hot utility,500,500,,5,80',
      '',
      'Period,Duration',
      'P1,1',
      'P2,3',
    ],
    [
      'Stream,P1,,,P2,,',
      ',Ts (K),Tt (K),CP,Ts (K),Tt (K),CP',
      'H1,450,340,15,460,340,9',
      'C1,320,400,7,320,410,8',
      'Duration,1,,,3,,',
    ],
    ['Name,H1,C1', 'Ts (C),250,20', 'Tt (C),40,180', 'Flow (kg/s),5,4', 'Cp (kJ/kgK),3,5'],
  ].map((lines) => lines.map((line) => line.split(',')));

  const edit = fc.tuple(fc.nat(), fc.nat(8), fc.nat(4), word);
  const grids = fc.tuple(fc.constantFrom(...SEEDS), fc.array(edit, { maxLength: 8 })).map(([seed, edits]) => {
    const rows = structuredClone(seed);
    for (const [row, column, how, text] of edits) {
      const at = row % rows.length;
      if (how === 0) rows.splice(at, 0, [...rows[column % rows.length]]);
      else if (how === 1) rows.splice(at, 0, [text]);
      else rows[at].splice(column, how === 2 ? 0 : 1, text);
    }
    return rows;
  });

  test('edited tables, as text and as workbooks', () => {
    fc.assert(
      fc.property(grids, grids, fc.constantFrom(',', ';', '\t', '  '), (rows, more, delimiter) => {
        expectOrderly(file('a.csv', rows.map((row) => row.join(delimiter)).join('\n')));
        expectOrderly(workbook({ One: rows, Two: { rows: more, merged: ['B1:D1'] } }));
      }),
      RUNS,
    );
  });

  test('grids of words in any order', () => {
    const grid = fc.array(fc.array(word, { maxLength: 8 }), { minLength: 1, maxLength: 8 });
    fc.assert(
      fc.property(grid, (rows) => expectOrderly(file('a.csv', rows.map((row) => row.join(';')).join('\n')))),
      RUNS,
    );
  });

  const flips = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 5 });
  function flipped(bytes: Uint8Array, changes: number[][]) {
    const copy = Uint8Array.from(bytes);
    for (const [at, byte] of changes) copy[at % copy.length] = byte;
    return copy;
  }

  test.each(['csv', 'xlsx', 'json'] as const)('changed bytes of a %s file', async (format) => {
    const bytes = await exportCase(paperCase(), format);
    fc.assert(
      fc.property(flips, (changes) => expectOrderly(file(`a.${format}`, flipped(bytes, changes)))),
      RUNS,
    );
  });

  test("changed bytes of a workbook's XML", () => {
    const parts = workbookParts({ Plant: { rows: ROWS, merged: ['A1:A2'] } });
    const holds = (path, changes) =>
      expectOrderly(zipped({ ...parts, [path]: flipped(parts[path], changes) }));
    fc.assert(fc.property(fc.constantFrom(...Object.keys(parts)), flips, holds), RUNS);
  });
});
