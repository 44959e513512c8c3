import { figure, type Fault } from '../../engine/model/fault.js';
import { differenceSymbol, temperatureSymbol, type TemperatureUnit } from '../../engine/model/units.js';
import type { ApproachSweep, CaseTargets, Pinch } from '../../engine/targeting/targets-result.js';
import { money } from './figures.js';
import { AREA, bullets, COST, DUTY, table } from './table.js';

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

function utilityTable({ periods }: CaseTargets): string {
  const rows = periods.flatMap(({ period, utilities }) =>
    (utilities?.loads ?? []).map((load, at) => ({ ...load, period: at ? '' : period })),
  );
  return table('Cheapest use of the utilities', rows, [
    ['Period', (row) => row.period],
    ['Utility', (row) => row.name],
    ['Kind', (row) => row.kind],
    ['Duty\nkW', (row) => row.duty, DUTY],
    ['Cost of a\nwhole year', (row) => row.cost, COST],
  ]);
}

function capitalTable({ periods, configuration, xp }: CaseTargets): string {
  const rules = configuration === '1-1' ? '1-1 exchangers' : `1-2 exchangers at XP ${xp}`;
  return table(`Capital targets for ${rules}`, periods, [
    ['Period', (row) => row.period],
    ['Units', (row) => row.units],
    ['Shells', (row) => row.shells, {}],
    ['Area at FT = 1\nm²', (row) => row.counterCurrentArea, AREA],
    ['Area\nm²', (row) => row.area, AREA],
    ['Capital\na year', (row) => row.capitalCost, COST],
  ]);
}

function costSentence({ overall: { totalAnnualCost, operatingCost, capitalCost } }: CaseTargets): string {
  if (operatingCost === null) return '';
  const bound = `No network pays less than ${money(operatingCost)} a year for utilities.`;
  if (totalAnnualCost === null || capitalCost === null) return bound;
  return `${bound}\nWith capital estimated at ${money(capitalCost)}, the target cost is ${money(totalAnnualCost)}.`;
}

function missingList(faults: Fault[]): string {
  const shown = faults.slice(0, FAULTS_SHOWN).map(({ message }) => message);
  const more = faults.length - shown.length;
  return bullets('In the way of the other targets, and of synthesis', [
    ...shown,
    ...(more ? [`And ${more} more, which --json lists.`] : []),
  ]);
}

export function sweepTable({ points, bestApproach }: ApproachSweep, unit: TemperatureUnit): string {
  return table('Target cost over the minimum approach', points, [
    [`Approach\n${differenceSymbol(unit)}`, (row) => figure(row.minApproach), {}],
    ['Hot utility\nkW', (row) => row.hotUtility, DUTY],
    ['Cold utility\nkW', (row) => row.coldUtility, DUTY],
    ['Units', (row) => row.units],
    ['Shells', (row) => row.shells, {}],
    ['Area\nm²', (row) => row.area, AREA],
    ['Utilities\na year', (row) => row.operatingCost, COST],
    ['Capital\na year', (row) => row.capitalCost, COST],
    ['Total\na year', (row) => row.totalAnnualCost, COST],
    ['', (row) => (row.minApproach === bestApproach ? 'cheapest' : '')],
  ]);
}

export function targetsReport(targets: CaseTargets): string[] {
  const relaxed = targets.periods.some(({ utilities }) => utilities?.honoursForbiddenMatches === false);
  return [
    energyTable(targets),
    utilityTable(targets),
    relaxed ? 'The forbidden matches are too many to model, so the utilities above leave them out.' : '',
    capitalTable(targets),
    costSentence(targets),
    missingList(targets.missing),
  ];
}
