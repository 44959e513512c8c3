import type {
  RatedNetwork,
  ShellCheckExchanger,
  ShellCheckIteration,
  ShellCheckPeriod,
} from '../../engine/model/rated-network.js';
import { FORMATS, tableOf, type Field, type Page } from './page.js';

const { amount, fine, money, ratio } = FORMATS;

interface Step extends ShellCheckPeriod {
  iteration: ShellCheckIteration;
  exchanger: ShellCheckExchanger;
}

const verdict = ({ passed }: { passed: boolean }) => (passed ? 'passed' : 'failed');

const ITERATION_FIELDS: Field<ShellCheckIteration>[] = [
  ['Iteration', ({ number }) => number],
  ['Verdict', verdict],
  ['Total annual cost', ({ totalAnnualCost }) => totalAnnualCost, money],
];

const STEP_FIELDS: Field<Step>[] = [
  ['Iteration', ({ iteration }) => iteration.number],
  ['Exchanger', ({ exchanger }) => exchanger.name],
  ['Verdict', ({ exchanger }) => verdict(exchanger)],
  ['XP', ({ exchanger }) => exchanger.xp],
  ['Shells', ({ exchanger }) => exchanger.shells],
  ['Area (m²)', ({ exchanger }) => exchanger.area, fine],
  ['Period', ({ period }) => period],
  ['Duty (kW)', ({ duty }) => duty, amount],
  ['R', ({ r }) => r, ratio],
  ['P', ({ p }) => p, ratio],
  ['W', ({ w }) => w, ratio],
  ['Z', ({ z }) => z, ratio],
  ['Required shells', ({ requiredShells }) => requiredShells, '0'],
  ['FT', ({ ft }) => ft, ratio],
  ['Area of the period (m²)', ({ area }) => area, fine],
  ['Reason', ({ exchanger, period }) => (period === exchanger.periods[0].period ? exchanger.reason : null)],
];

/** Each iteration's verdict, then each exchanger in each period at that period's own shell count. */
export function shellCheckPage({ shellCheckIterations: iterations }: RatedNetwork): Page {
  const steps = iterations.flatMap((iteration) =>
    iteration.exchangers.flatMap((exchanger) =>
      exchanger.periods.map((period) => ({ ...period, iteration, exchanger })),
    ),
  );
  const rows = [...tableOf(ITERATION_FIELDS, iterations), [], ...tableOf(STEP_FIELDS, steps)];
  return { name: 'Shell check', rows, landscape: true };
}
