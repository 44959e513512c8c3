import type {
  RatedExchanger,
  RatedNetwork,
  ShellCheckIteration,
  ShellCheckOutcome,
} from '../../engine/model/rated-network.js';
import { counted } from '../../engine/model/words.js';
import { SHELL_PARAMETER_COLUMNS, terminalColumns } from './columns.js';
import { fixed, money, percent } from './figures.js';
import { AREA, bullets, COST, DUTY, table } from './table.js';

const OUTCOMES: Record<ShellCheckOutcome, string> = {
  passed: 'passed',
  xpExhausted: 'ran out of XP',
  shellLimit: 'reached the most shells allowed',
  iterationLimit: 'reached its iteration limit',
  stopped: 'was stopped',
};

export function exchangerTable(exchangers: RatedExchanger[]): string {
  return table('Exchangers as built', exchangers, [
    ['Name', (row) => row.name],
    ['Hot', (row) => row.hot],
    ['Cold', (row) => row.cold],
    ['Stage', (row) => row.stage],
    ['XP', (row) => row.xp, { decimals: 2 }],
    ['Shells', (row) => row.shells],
    ['Area\nm²', (row) => row.area, AREA],
    ['Sized by\nperiod', (row) => row.areaPeriod],
    ['Capital\na year', (row) => row.capitalCost, COST],
    ['Utility\na year', (row) => row.operatingCost, COST],
  ]);
}

/** Each exchanger's name stands on its first row only. */
function byPeriod<Result>(exchangers: { name: string; periods: Result[] }[]) {
  return exchangers.flatMap(({ name, periods }) =>
    periods.map((row, at) => ({ ...row, name: at ? '' : name })),
  );
}

/** Enough digits that a check by hand closes to about 0.1%. */
const CHECKABLE = { decimals: 1, digits: 4 };

function periodTables({ exchangers, temperatureUnit }: RatedNetwork): string[] {
  const rows = byPeriod(exchangers);
  const share = (fraction: number | null) => (fraction === null ? null : percent(fraction));
  return [
    table('Temperatures, and the share of each stream that takes the branch', rows, [
      ['Name', (row) => row.name],
      ['Period', (row) => row.period],
      ['Duty\nkW', (row) => row.duty || 'idle', DUTY],
      ...terminalColumns(temperatureUnit),
      ['Hot\nflow', (row) => share(row.hotFraction), {}],
      ['Cold\nflow', (row) => share(row.coldFraction), {}],
    ]),
    table('Rating: area needed = duty / (U × LMTD × FT)', rows, [
      ['Name', (row) => row.name],
      ['Period', (row) => row.period],
      ['Duty\nkW', (row) => row.duty || 'idle', CHECKABLE],
      ['U\nkW/(m² K)', (row) => row.u, CHECKABLE],
      ['LMTD\nK', (row) => row.lmtdKelvin, CHECKABLE],
      ['FT', (row) => row.ft, { decimals: 4 }],
      ['Shells\nneeded', (row) => row.requiredShells, {}],
      ['Area\nneeded, m²', (row) => row.requiredArea, CHECKABLE],
      ['Spare\nm²', (row) => row.spareArea, { decimals: 1 }],
      ['Bypass', ({ bypass }) => (bypass?.fraction ? `${percent(bypass.fraction)} ${bypass.side}` : null)],
    ]),
  ];
}

function utilityTable({ utilities }: RatedNetwork): string {
  return table('Utilities', byPeriod(utilities), [
    ['Name', (row) => row.name],
    ['Period', (row) => row.period],
    ['Duty\nkW', (row) => row.duty, DUTY],
    ['Share of the\nannual cost', (row) => row.cost, COST],
  ]);
}

function iterationSections({ number, passed, totalAnnualCost, exchangers }: ShellCheckIteration): string[] {
  const title = `Shell check ${number} ${passed ? 'passes' : 'fails'}, at ${money(totalAnnualCost)} a year`;
  const rows = exchangers.flatMap((exchanger) =>
    byPeriod([exchanger]).map((row) => ({ ...row, exchanger: row.name ? exchanger : null })),
  );
  const failures = exchangers.filter((exchanger) => !exchanger.passed);
  return [
    table(title, rows, [
      ['Name', (row) => row.name],
      ['XP', ({ exchanger }) => exchanger?.xp ?? '', { decimals: 2 }],
      ['Period', (row) => row.period],
      ...SHELL_PARAMETER_COLUMNS,
      ['Area\nm²', (row) => row.area, AREA],
      ['Verdict', ({ exchanger }) => (exchanger ? (exchanger.passed ? 'passes' : 'FAILS') : '')],
    ]),
    bullets(
      'Why it fails',
      failures.map(({ name, reason }) => `${name}: ${reason}`),
    ),
  ];
}

export function networkSummary(network: RatedNetwork): string {
  const { exchangers, configuration, totalShells, totalArea, shellCheckOutcome } = network;
  const iterations = counted(network.shellCheckIterations.length, 'iteration');
  const remedy =
    shellCheckOutcome === 'passed' ? '' : ' Every exchanger has shells and area for every period.';
  return [
    `Total annual cost ${money(network.totalAnnualCost)}: ` +
      `utilities ${money(network.operatingCost)}, capital ${money(network.capitalCost)}.`,
    `${counted(exchangers.length, 'exchanger')} (${configuration}), ` +
      `${counted(totalShells, 'shell')}, ${fixed(totalArea, 1)} m².`,
    `The shell check ${OUTCOMES[shellCheckOutcome]} after ${iterations}.${remedy}`,
  ].join('\n');
}

/** From the detail to the result, so that what matters most is still on the screen at the end. */
export function networkTables(network: RatedNetwork): string[] {
  return [
    ...network.shellCheckIterations.flatMap(iterationSections),
    ...periodTables(network),
    utilityTable(network),
    exchangerTable(network.exchangers),
  ];
}
