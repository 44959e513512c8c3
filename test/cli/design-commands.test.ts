import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../support/temporary-folder.js';
import { onePeriod, paperCase, stream, utility, WIDE_UTILITIES } from '../engine/targeting/cases.js';
import { heatloom, heatloomJson, PAPER, PAPER_NETWORK, startHeatloom, temporaryFile } from './heatloom.js';

const paperNetwork = () => JSON.parse(readFileSync(PAPER_NETWORK, 'utf8'));

describe('targets', () => {
  test('--json gives each period, the sweep and the HEAT matches', async () => {
    const { periods, sweep, stepHeat } = await heatloomJson(
      'targets',
      PAPER,
      '--approaches',
      '5,10',
      '--steps',
    );
    expect(periods[0]).toMatchObject({
      period: 'P1',
      hotUtility: 300,
      coldUtility: 2100,
      pinches: [{ hot: 590, cold: 580 }],
    });
    expect(sweep.points.map(({ minApproach }) => minApproach)).toEqual([5, 10]);
    expect(stepHeat[0].matches).toHaveLength(7);
  });

  test('a bare stream table gives energy targets, and says what the rest needs', async () => {
    const table = temporaryFile('streams.csv', 'Name,Ts,Tt,CP (kW/K)\nH,150,100,2\nC,20,120,3\n');
    const { code, stdout } = await heatloom(
      'targets',
      table,
      '--temperature-unit',
      'degC',
      '--min-approach',
      '10',
    );
    expect(code).toBe(0);
    expect(stdout).toMatch(/ 200\.0 +0\.0 +100\.0 +none/);
    expect(stdout).toContain('has no film coefficient');
    expect(stdout).not.toMatch(/NaN|null|undefined/);
  });

  const largeCase = () => {
    const streams = Array.from({ length: 200 }, (_, at) =>
      stream(`S${at}`, (at * 37.1) % 400, ((at * 91.7) % 400) + 0.05, 1 + (at % 17)),
    );
    return temporaryFile('large.json', onePeriod(streams, WIDE_UTILITIES));
  };

  test('a document far larger than a pipe arrives whole', async () => {
    const { stdout } = await heatloom('targets', largeCase(), '--steps', '--json');
    expect(stdout.length).toBeGreaterThan(500_000);
    expect(JSON.parse(stdout).stepHeat).toHaveLength(1);
  });

  test('a reader that closes the pipe early causes no error', async () => {
    const { child, ended } = startHeatloom('targets', largeCase(), '--steps', '--json');
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await ended).toMatchObject({ code: 0, stderr: '' });
  });
});

describe('evaluate', () => {
  test("the paper's network: E4 alone fails at XP 0.9, and passes at 0.8", async () => {
    const { totalAnnualCost, shellCheckIterations } = await heatloomJson('evaluate', PAPER, PAPER_NETWORK);
    expect(Math.round(totalAnnualCost)).toBe(210_363);
    const [first, second] = shellCheckIterations;
    expect(first.exchangers.filter(({ passed }) => !passed).map(({ name }) => name)).toEqual(['E4']);
    expect(second.exchangers[3].periods.map(({ requiredShells }) => requiredShells)).toEqual([7, 7, 6]);
  });

  test('hidden factor: each printed area follows from the duty, U, LMTD and FT beside it', async () => {
    const { stdout } = await heatloom('evaluate', PAPER, PAPER_NETWORK);
    const rating = stdout.split('\n\n').find((section) => section.startsWith('Rating'));
    const rows = rating.split('\n').filter((line) => / P\d /.test(line));
    expect(rows).toHaveLength(21);
    for (const row of rows) {
      const [duty, u, lmtd, ft, , area] = row
        .split(/ P\d +/)[1]
        .replaceAll(',', '')
        .split(/ +/)
        .map(Number);
      expect(Math.abs(duty / (u * lmtd * ft) / area - 1)).toBeLessThan(1e-3);
    }
    expect(stdout).toContain('Total annual cost 210,363');
  });

  test('a network that breaks the physics is refused, naming the file, the exchanger and the period', async () => {
    const network = paperNetwork();
    network.exchangers[1].periods[0].duty = 1000;
    const { code, stdout, stderr } = await heatloom('evaluate', PAPER, temporaryFile('bad.json', network));
    expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
    expect(stderr).toMatch(/bad\.json: .*"E2".*"P1"/);
  });
});

describe('diff', () => {
  test('a renamed exchanger is no change, and an eighth shell is one', async () => {
    const network = paperNetwork();
    network.exchangers[0].name = 'Heater';
    Object.assign(network.exchangers[3], { shells: 8, xp: 0.8 });
    const after = temporaryFile('after.json', network);
    const [diff, { stdout }] = await Promise.all([
      heatloomJson('diff', PAPER, PAPER_NETWORK, after),
      heatloom('diff', PAPER, PAPER_NETWORK, after),
    ]);
    expect(diff.exchangers.filter(({ change }) => change !== 'unchanged')).toMatchObject([
      { to: { name: 'E4' }, shells: { from: 7, to: 8 } },
    ]);
    expect(stdout).toMatch(/E1 → Heater .* unchanged/);
    expect(stdout).toMatch(/E4 .* 7 → 8/);
    expect(stdout).toContain(diff.summary);
  });
});

describe('synthesize', () => {
  test('prints tables, and saves a network file that evaluates to the same cost', async () => {
    const saved = join(temporaryFolder(), 'network.json');
    const { code, stdout } = await heatloom(
      'synthesize',
      PAPER,
      '--method',
      'hybrid',
      '--steps',
      '-o',
      saved,
    );
    expect(code).toBe(0);
    for (const part of [
      'HEAT matches in period P3',
      'Reduced superstructure',
      'No network costs less than',
    ]) {
      expect(stdout).toContain(part);
    }
    const result = JSON.parse(readFileSync(saved, 'utf8'));
    expect(result).toMatchObject({ status: 'succeeded', settings: { method: 'hybrid' } });
    expect(result.totalAnnualCost).toBeGreaterThan(result.lowerBound);
    const evaluated = await heatloomJson('evaluate', PAPER, saved);
    expect(evaluated.totalAnnualCost).toBeCloseTo(result.totalAnnualCost, 2);
  });

  test('every flag reaches the run, and a start is never made dearer', async () => {
    const flags = '--xp 0.9 --max-shells 7 --min-ft 0.7 --max-shell-area 90 --max-exchangers 7 --no-splits';
    const search = `--seed 5 --work 1 --time-limit 100 --threads 1 --start ${PAPER_NETWORK}`;
    const result = await heatloomJson('synthesize', PAPER, ...`${flags} ${search}`.split(' '));
    expect(result.settings).toEqual({
      ...{
        method: 'simultaneous',
        configuration: '1-2',
        xp: 0.9,
        maxShells: 7,
        minFt: 0.7,
        maxShellArea: 90,
      },
      ...{
        maxExchangers: 7,
        allowCrossZone: true,
        allowSplits: false,
        seed: 5,
        work: 1,
        timeLimitSeconds: 100,
      },
    });
    expect(result.totalAnnualCost).toBeLessThan(210_364);
  });

  test('Ctrl-C prints the best network so far', async () => {
    const { child, printed, ended } = startHeatloom('synthesize', PAPER, '--time-limit', '100', '--json');
    child.stderr.on('data', function interruptOnce() {
      if (!/best \d/.test(printed.stderr)) return;
      child.stderr.off('data', interruptOnce);
      child.kill('SIGINT');
    });
    const { code, stdout } = await ended;
    const result = JSON.parse(stdout);
    expect([code, result.status]).toEqual([130, 'cancelled']);
    expect(result.totalAnnualCost).toBeGreaterThan(171_656);
  });

  test('utility too cold: it says why no network exists', async () => {
    const utilities = [utility('Steam', 'hot', 236, 236, 10)];
    const cold = onePeriod([stream('Feed', 200, 405, 2)], utilities, { costs: paperCase.costs });
    const { code, stdout, stderr } = await heatloom('synthesize', temporaryFile('cold.json', cold), '--json');
    expect([code, JSON.parse(stdout).status]).toEqual([1, 'infeasible']);
    for (const part of ['"Feed"', '"P1"', '415']) expect(stderr).toContain(part);
  });
});

test.each([
  [['targets', 'absent.json'], /absent\.json.*no such file/],
  [
    ['synthesize', PAPER, '--max-shells', '0', '--time-limit', '-1'],
    /--max-shells must be.*\n.*--time-limit must be/,
  ],
  [['synthesize', PAPER, '--xp', '0,9'], /"0,9" is not a number/],
  [['synthesize', PAPER, '-o', 'absent/network.json'], /Cannot write absent\/network\.json/],
  [['synthesise', PAPER], /Did you mean synthesize/],
])('bad input gives a message and no stack trace: %j', async (args, message) => {
  const { code, stdout, stderr } = await heatloom(...args);
  expect({ code, stdout }).toEqual({ code: 1, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n +at |HEATLOOM_DEBUG/);
});
