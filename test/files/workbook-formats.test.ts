import { strFromU8, strToU8 } from 'fflate';
import { describe, expect, test } from 'vitest';
import { attempt, file, formula, read, shownAsDate, workbookParts, zipped } from './tables.js';
import { ods, xlsb } from './workbooks.js';

const HEADER = ['Stream', 'Ts (°C)', 'Tt (°C)', 'CP (kW/K)'];
const withFlow = <Cell>(flow: Cell) => [HEADER, ['Résidu', 250, 40, flow]];
const withPeriod = <Cell>(period: Cell) => [
  [...HEADER, 'Period'],
  ['H1', 250, 40, 15, period],
];

/** An xlsx workbook of one sheet, with a change to the XML of one part. */
function xlsx(rows, part = 'xl/workbook.xml', from = '', to = '') {
  const parts = workbookParts({ Streams: rows });
  return zipped({ ...parts, [part]: strToU8(strFromU8(parts[part]).replace(from, to)) });
}

const uncalculated = (rows) =>
  xlsx(rows, 'xl/workbook.xml', '</workbook>', '<calcPr fullCalcOnLoad="1"/></workbook>');
const openDate = (date: string) => ({ attributes: `office:value-type="date" office:date-value="${date}"` });

test.each([
  ['xlsb', xlsb(withFlow(15.25))],
  ['xlsb with a packed number', xlsb(withFlow({ hundredths: 1525 }))],
  ['xlsb with a formula', xlsb(withFlow({ formula: 15.25 }))],
  ['ods', ods(withFlow(15.25))],
])('%s gives the stored figures', (_, workbook) => {
  expect(read(workbook).streams).toEqual([
    { name: 'Résidu', supply: 250, target: 40, heatCapacityFlow: 15.25 },
  ]);
});

describe('a cell that holds no trustworthy number is a fault with its place', () => {
  test.each([
    ['xlsx', uncalculated(withFlow(formula('5*3', 0))), 'never calculated.*recalculate'],
    ['xlsb', xlsb(withFlow({ formula: 0 }), { uncalculated: true }), 'never calculated.*recalculate'],
    ['ods', ods(withFlow({ attributes: 'table:formula="of:=5*3"' })), 'no stored result.*recalculate'],
    ['xlsx', xlsx(withFlow(shownAsDate(45_698)), 'xl/styles.xml', '"16"', '"56"'), '"2025-02-10".*as a date'],
    ['xlsb', xlsb(withFlow({ date: 45_698 })), '"2025-02-10".*as a date'],
    ['ods', ods(withFlow(openDate('2025-02-10'))), '"2025-02-10".*as a date'],
  ])('%s %#', (_, workbook, cause) => {
    expect(attempt(workbook).refused).toMatch(new RegExp(`"Streams", row 2, column D: .*${cause}`));
  });
});

test('dates counted from 1904 name their periods rightly', () => {
  // 121 years, of which 31 are leap years
  const days = 121 * 365 + 31;
  const books = [
    xlsx(withPeriod(shownAsDate(days)), 'xl/workbook.xml', '<sheets>', '<workbookPr date1904="1"/><sheets>'),
    xlsb(withPeriod({ date: days }), { dates1904: true }),
  ];
  for (const book of books) expect(read(book).periods[0].name).toBe('2025-01-01');
});

test('a hidden module of macros has no part, and needs none', () => {
  const module = '<sheet name="Module1" state="veryHidden" r:id=""/></sheets>';
  expect(read(xlsx(withFlow(15), 'xl/workbook.xml', '</sheets>', module)).streams).toHaveLength(1);
});

describe('the limits of xlsx hold for the others', () => {
  test.each([
    ['rows of an ods', ods([HEADER, ['H1']], 900_000_000)],
    ['columns of an ods', ods([[{ attributes: 'table:number-columns-repeated="2001"', shown: 'x' }]])],
    ['columns of an xlsb', xlsb([[...Array(2000).fill(null), 'x']])],
  ])('%s', (_, workbook) => {
    expect(attempt(workbook).faults).toMatchObject([{ code: 'LIMIT_EXCEEDED' }]);
  });

  test.each([xlsb(withFlow(15)), ods(withFlow(15))])('$name that is cut short', ({ name, bytes }) => {
    expect(attempt(file(name, bytes.subarray(0, -40))).refused).toContain('damaged or cut short');
  });
});
