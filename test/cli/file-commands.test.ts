import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../support/temporary-folder.js';
import { heatloom, heatloomJson, PAPER, PAPER_NETWORK, temporaryFile } from './heatloom.js';

describe('draw', () => {
  test.concurrent.each([
    [`grid ${PAPER} ${PAPER_NETWORK} --period P3`, '2,431 kW'],
    [`diff ${PAPER} ${PAPER_NETWORK} ${PAPER_NETWORK}`, 'After'],
    [`profile ${PAPER} ${PAPER_NETWORK} E4 --title Cross`, 'Cross'],
    [`composite ${PAPER} --period P2`, '438 kW'],
    [`grand-composite ${PAPER}`, 'Shifted temperature'],
    [`step ${PAPER}`, 'STEP'],
    [`heat ${PAPER}`, 'HEAT'],
    [`sweep ${PAPER} --approaches 5,10`, 'approach'],
    [`superstructure ${PAPER} --work 5`, 'uperstructure'],
  ])('%s', async (args, text) => {
    const { code, stdout } = await heatloom('draw', ...args.split(' '));
    expect(code).toBe(0);
    expect(stdout).toMatch(/^<svg .*<\/svg>\s*$/s);
    expect(stdout).toContain(text);
  });

  test('an unknown period is refused, with the periods that there are', async () => {
    const { code, stderr } = await heatloom('draw', 'step', PAPER, '--period', 'Winter');
    expect(code).toBe(1);
    expect(stderr).toContain('"P1", "P2", "P3"');
  });
});

describe('convert', () => {
  const STREAMS = 'Name;Ts;Tt;CP (kW/K)\nH1;150;100;2,5\nC1;20;120;3';

  test('prints a case file, with what the flags supply', async () => {
    const flags =
      '--temperature-unit C --min-approach 10 --utility Steam=hot,180,180,5,90 --film-coefficient 0.5';
    const { stdout, stderr } = await heatloom(
      'convert',
      temporaryFile('dairy.csv', STREAMS),
      ...flags.split(' '),
    );
    const { periods, ...rest } = JSON.parse(stdout);
    expect(rest).toMatchObject({ name: 'dairy', temperatureUnit: 'degC', minApproach: 10 });
    expect(periods[0].streams[0]).toEqual({
      name: 'H1',
      supply: 150,
      target: 100,
      heatCapacityFlow: 2.5,
      h: 0.5,
    });
    expect(periods[0].utilities).toEqual([
      { name: 'Steam', kind: 'hot', supply: 180, target: 180, h: 5, cost: 90 },
    ]);
    expect(stderr).toContain('no exchanger costs. Settle it with --costs');
  });

  test('previews the columns of a table that leaves a question open, and names the flag', async () => {
    const { code, stdout, stderr } = await heatloom(
      'convert',
      temporaryFile('dairy.csv', STREAMS),
      '--preview',
    );
    expect(code).toBe(1);
    expect(stdout).toMatch(/^D +CP \(kW\/K\) +heatCapacityFlow +kW\/K/m);
    expect(stderr).toContain(
      'row 1, column B: The temperatures have no unit. Settle it with --temperature-unit',
    );
  });

  test('knows the headers of the template', async () => {
    const template = join(temporaryFolder(), 'blank.xlsx');
    await heatloom('template', '--temperature-unit', 'degF', '-o', template);
    expect((await heatloom('convert', template, '--preview')).stdout).toMatch(
      /Supply temperature \(°F\) +supply +°F/,
    );
  });
});

describe('export', () => {
  test("a case's workbook, in the format of its file name, gives the same targets", async () => {
    const workbook = join(temporaryFolder(), 'case.xlsx');
    expect((await heatloom('export', PAPER, '-o', workbook)).code).toBe(0);
    expect(readFileSync(workbook, 'latin1').slice(0, 2)).toBe('PK');
    const { periods } = await heatloomJson('targets', workbook);
    expect(periods.map(({ hotUtility }) => Math.round(hotUtility))).toEqual([300, 438, 551]);
  });

  test('a design as CSV has a row for each exchanger in each period', async () => {
    const { stdout } = await heatloom('export', PAPER, PAPER_NETWORK, '--format', 'csv');
    expect(stdout.split('\n').filter((line) => /^E\d,/.test(line))).toHaveLength(21);
  });

  test('without a format it asks for one', async () => {
    expect(await heatloom('export', PAPER)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--format'),
    });
  });
});
