import type {
  RatedNetwork,
  ShellCheckIteration,
  ShellCheckOutcome,
} from '../../engine/model/rated-network.js';
import { differenceSymbol } from '../../engine/model/units.js';
import { counted } from '../../engine/model/words.js';
import { tightestIn } from '../../engine/thermal/margins.js';
import { SHELL_PARAMETER_COLUMNS, terminalColumns } from './columns.js';
import { fixed, money, percent, tonnes, yearly } from './figures.js';
import { AREA, bullets, COST, DUTY, EMISSIONS, table, TEMPERATURE } from './table.js';

const OUTCOMES: Record<ShellCheckOutcome, string> = {
  passed: 'passed',
  xpExhausted: 'ran out of XP',
  shellLimit: 'reached the most shells allowed',
  iterationLimit: 'reached its iteration limit',
  stopped: 'was stopped',
};

export function exchangerTable({ exchangers, currency }: RatedNetwork): string {
  return table('Exchangers as built', exchangers, [
    ['Name', (row) => row.name],
    ['Hot', (row) => row.hot],
    ['Cold', (row) => row.cold],
    ['Stage', (row) => row.stage],
    ['XP', (row) => row.xp, { decimals: 2 }],
    ['Shells', (row) => row.shells],
    ['Area\nm²', (row) => row.area, AREA],
    ['Sized by\nperiod', (row) => row.areaPeriod],
    [`Capital\n${yearly(currency)}`, (row) => row.capitalCost, COST],
    [`Utility\n${yearly(currency)}`, (row) => row.operatingCost, COST],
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
  const degrees = differenceSymbol(temperatureUnit);
  const hasOwnApproaches =
    rows.some(({ pieces }) => pieces.length) ||
    new Set(rows.flatMap((row) => row.minApproach ?? [])).size > 1;
  return [
    table('Temperatures, and the share of each stream that takes the branch', rows, [
      ['Name', (row) => row.name],
      ['Period', (row) => row.period],
      ['Duty\nkW', (row) => row.duty || 'idle', DUTY],
      ...terminalColumns(temperatureUnit),
      ['Hot\nflow', (row) => share(row.hotFraction), {}],
      ['Cold\nflow', (row) => share(row.coldFraction), {}],
      hasOwnApproaches && [`Tightest\napproach, ${degrees}`, (row) => tightestIn(row)?.approach, TEMPERATURE],
      hasOwnApproaches && [`Its\nminimum, ${degrees}`, (row) => row.minApproach, TEMPERATURE],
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

function pieceTable({ exchangers, temperatureUnit }: RatedNetwork): string {
  const rows = exchangers.flatMap(({ name, periods }) =>
    periods
      .flatMap(({ period, pieces }) => pieces.map((piece, at) => ({ ...piece, period: at ? '' : period })))
      .map((row, at) => ({ ...row, name: at ? '' : name })),
  );
  return table('Pieces between changes of segment, from the hot end', rows, [
    ['Name', (row) => row.name],
    ['Period', (row) => row.period],
    ['Duty\nkW', (row) => row.duty, CHECKABLE],
    ...terminalColumns(temperatureUnit),
    [`Minimum\n${differenceSymbol(temperatureUnit)}`, (row) => row.minApproach, TEMPERATURE],
    ['U\nkW/(m² K)', (row) => row.u, CHECKABLE],
    ['LMTD\nK', (row) => row.lmtdKelvin, CHECKABLE],
    ['Area\nneeded, m²', (row) => row.requiredArea, CHECKABLE],
  ]);
}

function utilityTable({ utilities, emissions, currency }: RatedNetwork): string {
  return table('Utilities', byPeriod(utilities), [
    ['Name', (row) => row.name],
    ['Period', (row) => row.period],
    ['Duty\nkW', (row) => row.duty, DUTY],
    [`Share of the\nannual cost${currency ? `, ${currency}` : ''}`, (row) => row.cost, COST],
    emissions !== null && ['Share of the\nannual CO₂, t', (row) => row.emissions, EMISSIONS],
  ]);
}

function iterationSections(
  { number, passed, totalAnnualCost, exchangers }: ShellCheckIteration,
  currency: string | null,
): string[] {
  const title = `Shell check ${number} ${passed ? 'passes' : 'fails'}, at ${money(totalAnnualCost, currency)} a year`;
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

function emissionsSentences({ emissions, periodEmissions }: RatedNetwork): string[] {
  if (emissions === null) return [];
  const parts = periodEmissions.map((each) => `${each.period} ${tonnes(each.emissions)}`);
  return [`CO₂ ${tonnes(emissions)} a year${parts.length > 1 ? `: ${parts.join(', ')}` : ''}.`];
}

export function networkSummary(network: RatedNetwork): string {
  const { exchangers, configuration, totalShells, totalArea, shellCheckOutcome } = network;
  const iterations = counted(network.shellCheckIterations.length, 'iteration');
  const remedy =
    shellCheckOutcome === 'passed' ? '' : ' Every exchanger has shells and area for every period.';
  return [
    `Total annual cost ${money(network.totalAnnualCost, network.currency)}: ` +
      `utilities ${money(network.operatingCost)}, capital ${money(network.capitalCost)}.`,
    ...emissionsSentences(network),
    `${counted(exchangers.length, 'exchanger')} (${configuration}), ` +
      `${counted(totalShells, 'shell')}, ${fixed(totalArea, 1)} m².`,
    `The shell check ${OUTCOMES[shellCheckOutcome]} after ${iterations}.${remedy}`,
  ].join('\n');
}

/** From the detail to the result, so that what matters most is still on the screen at the end. */
export function networkTables(network: RatedNetwork): string[] {
  return [
    ...network.shellCheckIterations.flatMap((iteration) => iterationSections(iteration, network.currency)),
    ...periodTables(network),
    pieceTable(network),
    utilityTable(network),
    exchangerTable(network),
  ];
}
