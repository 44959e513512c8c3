import type {
  PeriodEmissions,
  RatedExchanger,
  ShellCheckOutcome,
  UtilityUse,
} from '../../engine/model/rated-network.js';
import { differenceSymbol } from '../../engine/model/units.js';
import { REPORT_TITLE } from '../sheets/own-sheets.js';
import type { Design } from './design.js';
import { FORMATS, labelled, tableOf, title, usedFields, type Field, type Page } from './page.js';
import { EMISSIONS } from './period-fields.js';

const { amount, fine, money } = FORMATS;

const OUTCOMES: Record<ShellCheckOutcome, string> = {
  passed: 'Passed',
  xpExhausted: 'Ended at the lowest XP',
  shellLimit: 'Ended at the limit of shells',
  iterationLimit: 'Ended at the limit of iterations',
  stopped: 'Stopped early',
};

const EXCHANGER_FIELDS: Field<RatedExchanger>[] = [
  ['Exchanger', ({ name }) => name],
  ['Hot', ({ hot }) => hot],
  ['Cold', ({ cold }) => cold],
  ['Stage', ({ stage }) => stage],
  ['XP', ({ xp }) => xp],
  ['Shells', ({ shells }) => shells],
  ['Area (m²)', ({ area }) => area, fine],
  ['Largest duty (kW)', ({ periods }) => Math.max(...periods.map(({ duty }) => duty)), amount],
  ['Capital cost (per year)', ({ capitalCost }) => capitalCost, money],
  ['Utility cost (per year)', ({ operatingCost }) => operatingCost, money],
];

const EMISSION_FIELDS: Field<PeriodEmissions>[] = [
  ['Period', ({ period }) => period],
  [EMISSIONS, ({ emissions }) => emissions, amount],
];

export function summaryPage({ heatCase, network, about = [] }: Design): Page {
  const utilityFields: Field<UtilityUse>[] = [
    ['Utility', ({ name }) => name],
    ['Kind', ({ kind }) => kind],
    ['Cost (per year)', ({ cost }) => cost, money],
    ...usedFields<UtilityUse>([[EMISSIONS, ({ emissions }) => emissions, amount]], network.utilities),
    ...heatCase.periods.map(({ name }): Field<UtilityUse> => [
      `Duty in ${name} (kW)`,
      ({ periods }) => periods.find(({ period }) => period === name)?.duty,
      amount,
    ]),
  ];
  const text = (label: string, value: string) => labelled(label, { value, style: 'note' });
  const rows = [
    title(REPORT_TITLE),
    [],
    text('Case', heatCase.name),
    ...about.map(([label, value]) => text(label, value)),
    ...(network.currency ? [text('Currency', network.currency)] : []),
    text('Configuration', network.configuration),
    text('Shell check', OUTCOMES[network.shellCheckOutcome]),
    [],
    labelled('Total annual cost', { value: network.totalAnnualCost, format: money, style: 'governing' }),
    labelled('Utility cost (per year)', { value: network.operatingCost, format: money }),
    labelled('Capital cost (per year)', { value: network.capitalCost, format: money }),
    ...(network.emissions === null
      ? []
      : [labelled(EMISSIONS, { value: network.emissions, format: amount })]),
    labelled('Exchangers', network.exchangers.length),
    labelled('Shells', network.totalShells),
    labelled('Area (m²)', { value: network.totalArea, format: fine }),
    labelled(`Minimum approach (${differenceSymbol(heatCase.temperatureUnit)})`, heatCase.minApproach),
    [],
    ...tableOf(EXCHANGER_FIELDS, network.exchangers),
    [],
    ...tableOf(utilityFields, network.utilities),
    ...(network.periodEmissions.length ? [[], ...tableOf(EMISSION_FIELDS, network.periodEmissions)] : []),
  ];
  return { name: 'Summary', rows, landscape: true };
}
