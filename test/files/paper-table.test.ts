import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { paperCase } from '../support/team.js';
import { file, formula, read, workbook } from './tables.js';

// Table 1 of Isafiade and Short (2021): supply, target, flow and film coefficient in three periods.
const TABLE_1 = {
  H1: [650, 370, 10, 1, 630, 380, 10.2, 1.03, 645, 350, 10, 1.01],
  H2: [590, 370, 20, 1, 570, 340, 20.5, 1.04, 600, 350, 20.3, 1.04],
  C1: [410, 640, 15, 1, 390, 630, 15, 1.02, 420, 660, 14.3, 1.05],
  C2: [350, 500, 13, 1, 340, 520, 13.5, 1.05, 320, 540, 13, 1.03],
  HU: [680, 680, '', 5, 680, 680, '', 5, 680, 680, '', 5],
  CU: [300, 320, '', 1, 300, 320, '', 1, 300, 320, '', 1],
};
const PERIODS = ['P1', 'P2', 'P3'];
const HEADINGS = ['Ts (K)', 'Tt (K)', 'F (kW/K)', 'h (kW/m²K)'];

const paper = paperCase();
const FROM_THE_TEXT = {
  prices: [
    { name: 'HU', cost: 150.163 },
    { name: 'CU', cost: 53.064 },
  ],
  costs: paper.costs,
};

function expectThePaper(files) {
  const { case: imported } = read(files, FROM_THE_TEXT);
  expect({ ...imported, name: paper.name, source: paper.source }).toEqual(paper);
}

/** The three layouts, each as sheets of rows. `restate` gives one period's figures under other headings. */
function layouts(headings = HEADINGS, restate = (figures) => figures) {
  const rowsOf = (period: number) =>
    Object.entries(TABLE_1).map(([name, all]) => [name, ...restate(all.slice(4 * period, 4 * period + 4))]);
  const gap = headings.slice(1).map(() => '');
  return {
    'a period column': {
      Streams: [
        ['Period', 'Stream', ...headings],
        ...PERIODS.flatMap((period, at) => rowsOf(at).map((row) => [period, ...row])),
      ],
    },
    'a sheet for each period': Object.fromEntries(
      PERIODS.map((period, at) => [period, [['Stream', ...headings], ...rowsOf(at)]]),
    ),
    'groups of columns': {
      Streams: [
        ['Streams', ...PERIODS.flatMap((period) => [period, ...gap])],
        ['', ...PERIODS.flatMap(() => headings)],
        ...Object.keys(TABLE_1).map((name, row) => [
          name,
          ...PERIODS.flatMap((_, at) => rowsOf(at)[row].slice(1)),
        ]),
      ],
    },
  };
}

const cells = (change) => (rows) => rows.map((row) => row.map(change));
const numbers = (change) => cells((cell) => (typeof cell === 'number' ? change(cell) : cell));
const joined = (rows, delimiter = ',', end = '\n') => rows.map((row) => row.join(delimiter) + end).join('');
const decimalCommas = numbers((value) => String(value).replace('.', ','));
const title = (rows) => [['Table 1: Stream data of the case study'], [], ...rows];
const asFiles = (sheets, write) =>
  Object.entries(sheets).map(([name, rows]) => file(`${name}.csv`, write(rows)));
const asWorkbook = (sheets, change = (rows) => rows) =>
  workbook(Object.fromEntries(Object.entries(sheets).map(([name, rows]) => [name, change(rows)])));

const TEXT_FORMS = {
  'plain CSV': (rows) => joined(rows),
  'tabs, with Windows line ends': (rows) => joined(rows, '\t', '\r\n'),
  'a byte-order mark': (rows) => `\uFEFF${joined(rows)}`,
  'UTF-16': (rows) => iconv.encode(joined(rows, '\t', '\r\n'), 'utf-16le', { addBOM: true }),
  'big-endian UTF-16 without a mark': (rows) => iconv.encode(joined(rows), 'utf-16be'),
  'Windows-1252': (rows) => iconv.encode(joined(rows), 'windows-1252'),
  'semicolons and decimal commas': (rows) => joined(decimalCommas(rows), ';'),
  'quoted decimal commas': (rows) => joined(cells((cell) => `"${cell}"`)(decimalCommas(rows))),
  'a title row': (rows) => joined(title(rows)),
  'blank rows': (rows) => joined(rows.flatMap((row) => [row, row.map(() => '')])),
  'stray spaces': (rows) => joined(cells((cell) => ` ${cell}\u00A0 `)(rows)),
  'an extra column': (rows) => joined(rows.map((row, at) => [...row, at ? 'checked' : 'Remarks'])),
};

const WORKBOOK_FORMS = {
  'a workbook': (rows) => rows,
  'formula cells': numbers((value) => formula(`${value}*1`, value)),
  'numbers stored as text': numbers(String),
  'a margin and a title': (rows) => title(rows).map((row) => ['', ...row]),
};

const orBlank = (flow, value) => (flow === '' ? '' : Number(value.toFixed(8)));

const OTHER_HEADINGS = {
  'other names, in another order and case': [
    ['HTC', 'MCP', 'T_OUT [K]', 'supply temp [K]'],
    (figures) => figures.toReversed(),
  ],
  'watts with thousands separators': [
    ['T_in (K)', 'T_out (K)', 'FCp (W/K)', 'h (W/m2K)'],
    ([supply, target, flow, h]) => [
      supply.toFixed(1),
      target,
      ...[flow, h].map((each) => each && (each * 1000).toLocaleString('en')),
    ],
  ],
  megawatts: [
    ['Ts, K', 'Tt, K', 'CP, MW/K', 'h, kW/m2K'],
    ([supply, target, flow, h]) => [supply, target, orBlank(flow, flow / 1000), h],
  ],
  'mass flow with specific heat': [
    ['Ts (K)', 'Tt (K)', 'Mass flow (t/h)', 'Cp (kJ/kg K)', 'h (kW/m2K)'],
    ([supply, target, flow, h]) => [supply, target, orBlank(flow, flow * 1.8), orBlank(flow, 2), h],
  ],
  'the units as the paper prints them': [['Ts (K)', 'Tt (K)', 'F (kW∙K)', 'h (Kw/m2∙K)']],
};

describe.each(Object.entries(layouts()))("the paper's Table 1 with %s", (layout, sheets) => {
  test.each(Object.entries(TEXT_FORMS))('as text: %s', (_, write) => expectThePaper(asFiles(sheets, write)));

  test.each(Object.entries(WORKBOOK_FORMS))('as xlsx: %s', (_, change) =>
    expectThePaper(asWorkbook(sheets, change)),
  );

  test.each(Object.entries(OTHER_HEADINGS))('%s', (_, [headings, restate]) => {
    expectThePaper(asFiles(layouts(headings, restate)[layout], (rows) => joined(rows, '\t')));
  });

  test('units in a row of their own', () => {
    const withUnitRow = (row) =>
      row.includes('Ts (K)')
        ? [row.map((cell) => cell.split(' (')[0]), row.map((cell) => /\((.*)\)/.exec(cell)?.[1] ?? '')]
        : [row];
    expectThePaper(asWorkbook(sheets, (rows) => rows.flatMap(withUnitRow)));
  });

  test('duties in °F and Btu/h are the same heat', () => {
    const fahrenheit = (kelvin) => kelvin * 1.8 - 459.67;
    const restate = ([supply, target, flow]) => [
      fahrenheit(supply),
      fahrenheit(target),
      orBlank(flow, flow * Math.abs(supply - target) * 3412.141633),
    ];
    const { periods, temperatureUnit } = read(
      asWorkbook(layouts(['Ts (°F)', 'Tt (°F)', 'Heat load (Btu/h)'], restate)[layout]),
    );
    expect(temperatureUnit).toBe('degF');
    expect(periods[1].streams.map(({ duty }) => duty)).toEqual(
      [2550, 4715, 3600, 2430].map((duty) => expect.closeTo(duty, 4)),
    );
  });
});

test('merged headers', () => {
  const rows = layouts()['groups of columns'].Streams;
  expectThePaper(workbook({ Streams: { rows, merged: ['A1:A2', 'B1:E1', 'F1:I1', 'J1:M1'] } }));
});

test('the utilities may stand in another sheet or another file', () => {
  const streams = layouts()['a period column'].Streams.filter(([, name]) => !name.endsWith('U'));
  const sheets = {
    Streams: streams,
    Utilities: [
      ['Utility', 'Type', 'Ts (K)', 'Tt (K)', 'h (kW/m²K)'],
      ['HU', 'hot', 680, 680, 5],
      ['CU', 'cold', 300, 320, 1],
    ],
  };
  expectThePaper(workbook(sheets));
  expectThePaper(asFiles(sheets, (rows) => joined(rows)));
});
