import { describe, expect, it } from 'vitest';
import { streamColumns, utilityColumns } from '../../src/web/editor/columns.js';
import { readPaste } from '../../src/web/editor/paste.js';
import { numberProblem, readNumber } from '../../src/web/ui/read-number.js';

const paste = (text, firstColumn = 0) => readPaste(text, streamColumns('DEG_C'), firstColumn, 'degC');

describe('a typed number', () => {
  it.each([
    ['1250.5', 1250.5],
    [' 2,5 ', 2.5],
    ['1,250.5', 1250.5],
    ['−40', -40],
    ['1e3', 1000],
    ['', null],
  ])('"%s" is %s', (text, value) => expect(readNumber(text)).toBe(value));

  it.each(['1,250', '12 kW', '5x0', '1e999', '0x10'])('"%s" is refused, with the reason', (text) => {
    expect(readNumber(text)).toBeNaN();
    expect(numberProblem(text)).toContain(text);
  });
});

describe('pasted cells', () => {
  it('fill the columns from the chosen one, and say what did not fit', () => {
    const { rows, remarks } = paste('2800\thot\tnote\r\n1950\tcold\t\r\n', 5);
    expect(rows).toEqual([
      { duty: '2800', kind: 'HOT' },
      { duty: '1950', kind: 'COLD' },
    ]);
    expect(remarks.join()).toContain('column 3');
  });

  it('are converted from the units in a second header row', () => {
    const [row] = paste('Stream\tSupply\tTarget\tDuty\n-\t°F\tK\tMW\nH1\t212\t300\t1.5').rows;
    expect(row).toEqual({ name: 'H1', supply: '100', target: '26.85', duty: '1500' });
  });

  it('take the meaning of a comma from the other cells', () => {
    expect(paste('1,250\t2,5', 1).rows).toEqual([{ supply: '1.25', target: '2.5' }]);
    expect(paste('1,250\t2.5', 1).rows).toEqual([{ supply: '1250', target: '2.5' }]);
    expect(readNumber(paste('1,250\t80', 1).rows[0].supply)).toBeNaN();
  });

  it('never lose their unit where the number could be two', () => {
    expect(readNumber(paste('Stream\tDuty (MW)\nH1\t1,250').rows[0].duty)).toBeNaN();
  });

  it('keep a quoted cell with a line break as one', () => {
    expect(paste('"Crude\n""A"""\t30\t120').rows).toEqual([
      { name: 'Crude "A"', supply: '30', target: '120' },
    ]);
  });

  it('are refused where a unit cannot be converted', () => {
    const { rows, remarks } = readPaste('Name\tPrice ($/MWh)\nSteam\t30', utilityColumns('K'), 0, 'K');
    expect(rows).toEqual([]);
    expect(remarks.join()).toContain('$/MWh');
  });
});
