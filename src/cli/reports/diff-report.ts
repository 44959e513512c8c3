import { withPlus } from '../../drawing/svg/figures.js';
import type { LevelDelta } from '../../engine/compare/delta.js';
import type { ExchangerDiff, NetworkDiff } from '../../engine/compare/diff-networks.js';
import { temperatureSymbol } from '../../engine/model/units.js';
import { TERMINAL_HEADERS, TERMINALS } from './columns.js';
import { fixed, yearly } from './figures.js';
import { table } from './table.js';

const shown = (value: number | null, decimals: number) => (value === null ? '-' : fixed(value, decimals));

/** Both sides where they differ, and otherwise the one figure. */
function movement({ from, to, changed }: LevelDelta, decimals: number): string {
  return changed ? `${shown(from, decimals)} → ${shown(to, decimals)}` : shown(to ?? from, decimals);
}

const signed = (delta: number | null, decimals: number) =>
  delta === null ? null : withPlus(delta, fixed(delta, decimals));

function nameOf({ from, to }: ExchangerDiff): string {
  return from && to && from.name !== to.name ? `${from.name} → ${to.name}` : ((to ?? from)?.name ?? '');
}

function totalsTable(diff: NetworkDiff): string {
  const rows = [
    {
      label: `Total annual cost${diff.currency ? `, ${diff.currency}` : ''}`,
      ...diff.totalAnnualCost,
      decimals: 0,
    },
    { label: '  capital', ...diff.capitalCost, decimals: 0 },
    ...diff.utilities.map(({ name, cost }) => ({ label: `  ${name}`, ...cost, decimals: 0 })),
    ...(diff.emissions.delta === null ? [] : [{ label: 'CO₂, t a year', ...diff.emissions, decimals: 1 }]),
    ...diff.periodEmissions.map(({ period, emissions }) => ({
      label: `  ${period}`,
      ...emissions,
      decimals: 1,
    })),
    { label: 'Area, m²', ...diff.totalArea, decimals: 1 },
    { label: 'Shells', ...diff.totalShells, decimals: 0 },
    { label: 'Exchangers', ...diff.exchangerCount, decimals: 0 },
  ];
  return table('Totals', rows, [
    ['', (row) => row.label],
    ['Before', (row) => shown(row.from, row.decimals), {}],
    ['After', (row) => shown(row.to, row.decimals), {}],
    ['Change', (row) => signed(row.delta, row.decimals), {}],
  ]);
}

function exchangerTable({ exchangers, currency }: NetworkDiff): string {
  return table('Exchangers', exchangers, [
    ['Name', nameOf],
    ['Hot', (row) => row.hot],
    ['Cold', (row) => row.cold],
    ['Shells', (row) => movement(row.shells, 0), {}],
    ['Area\nm²', (row) => movement(row.area, 1), {}],
    [`Cost change\n${yearly(currency)}`, (row) => signed(row.totalAnnualCost.delta, 0), {}],
    ['Change', ({ change, aspects }) => aspects.join(', ') || change],
  ]);
}

function periodTable({ exchangers, temperatureUnit }: NetworkDiff): string {
  const rows = exchangers
    .filter(({ change }) => change === 'changed')
    .flatMap((exchanger) =>
      exchanger.periods.flatMap((period) => {
        const figures = [
          { label: 'Duty, kW', ...period.duty, decimals: 1 },
          ...TERMINALS.map((key) => {
            return {
              label: `${TERMINAL_HEADERS[key]}, ${temperatureSymbol(temperatureUnit)}`,
              ...period[key],
              decimals: 2,
            };
          }),
          { label: 'FT', ...period.ft, decimals: 4 },
          { label: 'Shells needed', ...period.requiredShells, decimals: 0 },
          { label: 'Area needed, m²', ...period.requiredArea, decimals: 2 },
        ];
        return figures
          .filter(({ changed }) => changed)
          .map((row, at) => ({ ...row, name: at ? '' : nameOf(exchanger), period: at ? '' : period.period }));
      }),
    );
  return table('Changes in each period', rows, [
    ['Name', (row) => row.name],
    ['Period', (row) => row.period],
    ['Figure', (row) => row.label],
    ['Before', (row) => shown(row.from, row.decimals), {}],
    ['After', (row) => shown(row.to, row.decimals), {}],
    ['Change', ({ delta, decimals }) => signed(delta, decimals), {}],
  ]);
}

export const diffTables = (diff: NetworkDiff): string[] => [
  periodTable(diff),
  exchangerTable(diff),
  totalsTable(diff),
];
