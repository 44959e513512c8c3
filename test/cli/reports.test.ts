import { expect, test } from 'vitest';
import { jsonText, terminalSafe } from '../../src/cli/output.js';
import { table } from '../../src/cli/reports/table.js';

const HOSTILE = 'a\u001b[2J\u009b\r\u202eb';

test('text cannot drive the terminal, and JSON keeps its value', () => {
  expect(terminalSafe(`${HOSTILE}\n°C`)).toBe('a\\u001b[2J\\u009b\\u000d\\u202eb\n°C');
  expect(jsonText({ name: HOSTILE })).toMatch(/^[ -~\n]*$/);
  expect(JSON.parse(jsonText({ name: HOSTILE }))).toEqual({ name: HOSTILE });
});

test('columns line up for wide and combined letters, and a small figure keeps its digits', () => {
  const rows = [
    { name: '蒸気', duty: 1234.5 },
    { name: 'O\u0308l', duty: 0.0123 },
    { name: 'Off', duty: null },
  ];
  const text = table('Title', rows, [
    ['Name', (row) => row.name],
    ['Duty\nkW', (row) => row.duty, { decimals: 1, digits: 3 }],
  ]);
  expect(text.split('\n')).toEqual([
    'Title',
    'Name        Duty',
    '              kW',
    '----  ----------',
    '蒸気  1,234.5000',
    'O\u0308l        0.0123',
    'Off            -',
  ]);
});
