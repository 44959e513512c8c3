import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { parseNetwork } from '../../src/engine/model/parse-network.js';
import { parseSettings } from '../../src/engine/model/settings.js';
import { evaluateNetwork } from '../../src/engine/thermal/evaluate.js';
import { exportCase, exportDesign } from '../../src/files/export/export-file.js';
import { writeTemplate } from '../../src/files/export/template.js';
import { paperCase, paperNetwork } from '../support/team.js';
import { attempt, file, read, workbook } from './tables.js';

/** By sheet name, from a reader that the product does not use. */
async function sheetsOf(bytes: Uint8Array) {
  const sheets = await readExcelFile(Buffer.from(bytes));
  return Object.fromEntries(sheets.map(({ sheet, data }) => [sheet, data]));
}

function paperDesign(renames: Record<string, string> = {}) {
  const renamed = (value) =>
    JSON.parse(JSON.stringify(value, (_, each) => (typeof each === 'string' && renames[each]) || each));
  const heatCase = renamed(paperCase());
  return { heatCase, network: evaluateNetwork(heatCase, renamed(paperNetwork()), parseSettings()) };
}

const valuesOf = (rows, label: string) =>
  rows
    .find(([first]) => first === label)
    .slice(1)
    .filter((cell) => cell !== null);

describe("a design's workbook", () => {
  const design = paperDesign();

  test('has a summary, the tables, a datasheet for each exchanger, and the case', async () => {
    const sheets = await sheetsOf(await exportDesign(design, 'xlsx'));
    const datasheets = [1, 2, 3, 4, 5, 6, 7].map((number) => `Datasheet E${number}`);
    expect(Object.keys(sheets)).toEqual([
      'Summary',
      'By period',
      'Shell check',
      ...datasheets,
      'Case',
      'Periods',
      'Streams',
      'Utilities',
    ]);
    expect(valuesOf(sheets.Summary, 'Total annual cost')).toEqual([design.network.totalAnnualCost]);
    expect(sheets['By period']).toHaveLength(1 + 7 * 3);
  });

  test('has datasheets on which a check by hand closes', async () => {
    const sheets = await sheetsOf(await exportDesign(design, 'xlsx'));
    for (const { name } of design.network.exchangers) {
      const row = (label: string) => valuesOf(sheets[`Datasheet ${name}`], label);
      const areas = row('Duty (kW)').map((duty, at) => {
        const hotEnd = row('Hot inlet (K)')[at] - row('Cold outlet (K)')[at];
        const coldEnd = row('Hot outlet (K)')[at] - row('Cold inlet (K)')[at];
        expect([row('Approach at hot end (K)')[at], row('Approach at cold end (K)')[at]]).toEqual([
          hotEnd,
          coldEnd,
        ]);
        const u =
          1 / (1 / row('Hot film coefficient (kW/m²K)')[at] + 1 / row('Cold film coefficient (kW/m²K)')[at]);
        const lmtd = (hotEnd - coldEnd) / Math.log(hotEnd / coldEnd);
        return duty / (u * lmtd * row('FT')[at]);
      });
      expect(row('Required area (m²)')).toEqual(areas.map((area) => expect.closeTo(area, 6)));
      expect(row('Area of all shells (m²)')[0]).toBeCloseTo(Math.max(...areas), 6);
    }
  });
});

test('a plain case gets a plain sheet', async () => {
  const { Streams, Utilities } = await sheetsOf(await exportCase(paperCase(), 'xlsx'));
  expect([Streams[0].at(-1), Utilities[0].at(-1)]).toEqual([
    'Film coefficient (kW/m²K)',
    'Price (per kW year)',
  ]);
});

test('a datasheet shows the pieces, the CO₂ and the currency', async () => {
  const heatCase = read(`Currency,EUR\nArea coefficient,100\nArea exponent,1\nAnnualisation factor,1
    Name,Type,Ts (°C),Tt (°C),CP (kW/K),h (kW/m²K),Price (per kW year),Emissions (t/kW year)
    Oil,cold,30,80,10,1\nOil,cold,80,130,20,1\nSteam,hot utility,180,180,,1,50,2`).case;
  const exchangers = [
    { name: 'E1', hot: 'Steam', cold: 'Oil', stage: 1, periods: [{ period: 'P1', duty: 1500 }] },
  ];
  const network = evaluateNetwork(heatCase, parseNetwork({ exchangers }), parseSettings());
  const sheets = await sheetsOf(await exportDesign({ heatCase, network }, 'xlsx'));
  const row = (label: string) => valuesOf(sheets['Datasheet E1'], label);
  // Against steam, a piece needs CP / U × ln(ΔT at its inlet / ΔT at its outlet).
  const piece = (duty: number, area: number) => expect.arrayContaining([duty, expect.closeTo(area, 6)]);
  expect(row('P1, piece 1')).toEqual(piece(1000, 40 * Math.log(100 / 50)));
  expect(row('P1, piece 2')).toEqual(piece(500, 20 * Math.log(150 / 100)));
  expect(row('Closest approach (K)')).toEqual([50]);
  for (const rows of [sheets.Summary, sheets['Datasheet E1']]) {
    expect([valuesOf(rows, 'Currency'), valuesOf(rows, 'CO₂ (t per year)')]).toEqual([['EUR'], [3000]]);
  }
});

describe("users' text stays text", () => {
  const names = {
    H1: '=1+1',
    H2: '<b>&amp;',
    C1: '@SUM(A1)',
    C2: '-2+3',
    E1: '+A1',
    E2: 'a/b',
    E3: 'a:b',
    P1: '=NOW()',
  };
  const design = paperDesign(names);

  test('in a workbook', async () => {
    const bytes = await exportDesign(design, 'xlsx');
    const sheets = await sheetsOf(bytes);
    expect(sheets['By period'].flat()).toEqual(expect.arrayContaining(Object.values(names)));
    expect(Object.keys(sheets)).toEqual(expect.arrayContaining(['Datasheet a b', 'Datasheet a b (2)']));
    for (const part of Object.values(unzipSync(bytes))) expect(strFromU8(part)).not.toMatch(/<f[ >]/);
  });

  test('in CSV, behind an apostrophe', async () => {
    for (const bytes of [await exportDesign(design, 'csv'), await exportCase(design.heatCase, 'csv')]) {
      const cells = parse(Buffer.from(bytes), { bom: true, relax_column_count: true }).flat();
      expect(cells).toContain("'=1+1");
      expect(cells.filter((cell) => /^[=+\-@]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
    }
  });
});

describe('the template', () => {
  test('left blank, says that it has no streams', async () => {
    expect(attempt(file('blank.xlsx', await writeTemplate())).refused).toBe(
      'blank.xlsx: There are no rows of streams.',
    );
  });

  test('filled in as its guide says, imports', async () => {
    const sheets = await sheetsOf(await writeTemplate('degF'));
    sheets.Case.find(([label]) => label === 'Minimum approach (°F)')[1] = 18;
    sheets.Streams.push(
      [null, 'Product', null, 480, 100, 15],
      [null, 'Reboiler', 'Cold', 300, 300, null, 900],
      [null, 'Crude', null, 70, 300, null, null, null, null, 'North'],
      [null, 'Crude', null, 70, 200, 4, null, null, 1],
      [null, 'Crude', null, 200, 300, 5, null, null, 2],
    );
    sheets.Utilities.push([null, 'Steam', 'Hot', 400, 400, 5, 120, 800]);
    const imported = read(workbook(sheets), { minApproach: undefined });
    expect(imported).toMatchObject({
      temperatureUnit: 'degF',
      minApproach: 18,
      streams: [
        { name: 'Product', heatCapacityFlow: 15 },
        { name: 'Reboiler', kind: 'cold', duty: 900 },
        { name: 'Crude', zone: 'North', segments: [{ target: 200 }, { target: 300 }] },
      ],
      utilities: [{ name: 'Steam', kind: 'hot', h: 5, cost: 120, maxDuty: 800 }],
      said: '',
    });
  });
});
