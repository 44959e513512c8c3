import { figure, type Fault } from '../../engine/model/fault.js';
import { sumOf } from '../../engine/model/lists.js';
import { differenceSymbol, temperatureSymbol } from '../../engine/model/units.js';
import type { ApproachSweep, CaseTargets, Pinch } from '../../engine/targeting/targets-result.js';
import { fixed, money, tonnes, yearly } from './figures.js';
import { AREA, bullets, COST, DUTY, EMISSIONS, table } from './table.js';

const FAULTS_SHOWN = 8;

const describePinches = (pinches: Pinch[]): string =>
  pinches.map(({ hot, cold }) => `${figure(hot)} / ${figure(cold)}`).join(', ') || 'none';

function energyTable({ periods, minApproach, temperatureUnit }: CaseTargets): string {
  const title = `Energy targets at a minimum approach of ${figure(minApproach)} ${differenceSymbol(temperatureUnit)}`;
  return table(title, periods, [
    ['Period', (row) => row.period],
    ['Hot utility\nkW', (row) => row.hotUtility, DUTY],
    ['Cold utility\nkW', (row) => row.coldUtility, DUTY],
    ['Recovered\nkW', (row) => row.heatRecovery, DUTY],
    [`Pinch, hot / cold\n${temperatureSymbol(temperatureUnit)}`, (row) => describePinches(row.pinches)],
  ]);
}

function zoneTable({ periods }: CaseTargets): string {
  const rows = periods.flatMap(({ period, zones, crossZoneSaving: saving }) => {
    if (!saving) return [];
    const alone = (kind: 'hotUtility' | 'coldUtility') => sumOf(zones, (zone) => zone[kind]);
    const site = {
      hotUtility: alone('hotUtility') - saving.hotUtility,
      coldUtility: alone('coldUtility') - saving.coldUtility,
    };
    return [
      ...zones.map((zone) => ({ ...zone, label: zone.zone === null ? 'In no zone' : `${zone.zone} alone` })),
      { ...site, label: 'Whole site' },
      { ...saving, label: 'Saved by crossing zones' },
    ].map((row, at) => ({ ...row, period: at ? '' : period }));
  });
  return table('Energy targets by zone', rows, [
    ['Period', (row) => row.period],
    ['Zone', (row) => row.label],
    ['Hot utility\nkW', (row) => row.hotUtility, DUTY],
    ['Cold utility\nkW', (row) => row.coldUtility, DUTY],
  ]);
}

function zoneSentence({ crossZoneSaving: saving, currency }: CaseTargets): string {
  if (!saving) return '';
  const bill =
    saving.operatingCost === null ? '' : `, or ${money(saving.operatingCost, currency)} a year before piping`;
  const duties = `${fixed(saving.hotUtility, 1)} kW of heating and ${fixed(saving.coldUtility, 1)} kW of cooling`;
  return `Over the year, crossing zones saves up to ${duties}${bill}.`;
}

function utilityTable({ periods, currency }: CaseTargets): string {
  const rows = periods.flatMap(({ period, utilities }) =>
    (utilities?.loads ?? []).map((load, at) => ({ ...load, period: at ? '' : period })),
  );
  return table('Cheapest use of the utilities', rows, [
    ['Period', (row) => row.period],
    ['Utility', (row) => row.name],
    ['Kind', (row) => row.kind],
    ['Duty\nkW', (row) => row.duty, DUTY],
    [`Cost of a\nwhole year${currency ? `, ${currency}` : ''}`, (row) => row.cost, COST],
    rows.some(({ emissions }) => emissions !== null) && [
      'CO₂ of a\nwhole year, t',
      (row) => row.emissions,
      EMISSIONS,
    ],
  ]);
}

function capitalTable({ periods, configuration, xp, currency }: CaseTargets): string {
  const rules = configuration === '1-1' ? '1-1 exchangers' : `1-2 exchangers at XP ${xp}`;
  return table(`Capital targets for ${rules}`, periods, [
    ['Period', (row) => row.period],
    ['Units', (row) => row.units],
    ['Shells', (row) => row.shells, {}],
    ['Area at FT = 1\nm²', (row) => row.counterCurrentArea, AREA],
    ['Area\nm²', (row) => row.area, AREA],
    [`Capital\n${yearly(currency)}`, (row) => row.capitalCost, COST],
  ]);
}

function costSentence({
  overall: { totalAnnualCost, operatingCost, capitalCost },
  currency,
  emissions,
}: CaseTargets): string {
  if (operatingCost === null) return '';
  const carbon = emissions === null ? '' : ` At that bill they emit ${tonnes(emissions)} of CO₂ a year.`;
  const bound = `No network pays less than ${money(operatingCost, currency)} a year for utilities.${carbon}`;
  if (totalAnnualCost === null || capitalCost === null) return bound;
  return `${bound}\nWith capital estimated at ${money(capitalCost)}, the target cost is ${money(totalAnnualCost, currency)}.`;
}

function missingList(faults: Fault[]): string {
  const shown = faults.slice(0, FAULTS_SHOWN).map(({ message }) => message);
  const more = faults.length - shown.length;
  return bullets('In the way of the other targets, and of synthesis', [
    ...shown,
    ...(more ? [`And ${more} more, which --json lists.`] : []),
  ]);
}

export function sweepTable(
  { points, bestApproach }: ApproachSweep,
  { temperatureUnit: unit, currency }: CaseTargets,
): string {
  return table('Target cost over the minimum approach', points, [
    [`Approach\n${differenceSymbol(unit)}`, (row) => figure(row.minApproach), {}],
    ['Hot utility\nkW', (row) => row.hotUtility, DUTY],
    ['Cold utility\nkW', (row) => row.coldUtility, DUTY],
    ['Units', (row) => row.units],
    ['Shells', (row) => row.shells, {}],
    ['Area\nm²', (row) => row.area, AREA],
    [`Utilities\n${yearly(currency)}`, (row) => row.operatingCost, COST],
    [`Capital\n${yearly(currency)}`, (row) => row.capitalCost, COST],
    [`Total\n${yearly(currency)}`, (row) => row.totalAnnualCost, COST],
    ['', (row) => (row.minApproach === bestApproach ? 'cheapest' : '')],
  ]);
}

export function targetsReport(targets: CaseTargets): string[] {
  const relaxed = targets.periods.some(({ utilities }) => utilities?.honoursForbiddenMatches === false);
  return [
    energyTable(targets),
    zoneTable(targets),
    zoneSentence(targets),
    utilityTable(targets),
    relaxed ? 'The forbidden matches are too many to model, so the utilities above leave them out.' : '',
    capitalTable(targets),
    costSentence(targets),
    missingList(targets.missing),
  ];
}
