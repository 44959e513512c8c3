import type { RatedNetwork } from '../../engine/model/rated-network.js';
import type {
  AlternativeReason,
  HybridSteps,
  StopReason,
  SynthesisResult,
} from '../../engine/synthesis/result.js';
import { fixed, money, percent, yearly } from './figures.js';
import { networkSummary, networkTables } from './network-report.js';
import { heatTable } from './step-heat-report.js';
import { AREA, COST, DUTY, EMISSIONS, table } from './table.js';

const STOP_REASONS: Record<StopReason, string> = {
  converged: 'stopped improving',
  timeLimit: 'reached its time limit',
  workLimit: 'used up its work',
  cancelled: 'was cancelled',
};

const ALTERNATIVE_REASONS: Record<AlternativeReason, string> = {
  best: 'best found',
  fewerExchangers: 'fewer exchangers',
  fewerShells: 'fewer shells',
  otherStructure: 'other structure',
};

function stepTables({ periods, superstructure }: HybridSteps, { temperatureUnit }: RatedNetwork): string[] {
  return [
    ...periods.map((period) => heatTable(period, temperatureUnit)),
    table(`Reduced superstructure, in ${superstructure.stages} stages`, superstructure.candidates, [
      ['Stage', (row) => row.stage],
      ['Hot', (row) => row.hot],
      ['Cold', (row) => row.cold],
      ['Built', (row) => (row.selected ? 'yes' : 'no')],
      ['From the HEAT diagram of', (row) => row.periods.join(', ') || null],
    ]),
  ];
}

function referenceSentence({ counterCurrent }: HybridSteps): string {
  const { network, areaUnderstatement, costUnderstatement } = counterCurrent;
  return (
    `With FT = 1 the method gives ${money(network.totalAnnualCost, network.currency)} a year and ${fixed(network.totalArea, 1)} m², ` +
    `which understates the cost by ${percent(costUnderstatement)} and the area by ${percent(areaUnderstatement)}.`
  );
}

function runSentences(result: SynthesisResult, { totalAnnualCost, currency }: RatedNetwork): string[] {
  const { lowerBound, hybrid, settings, stopReason, elapsedSeconds, structuresSized, work } = result;
  // With credits a bound can be zero or negative, and a share of it then says nothing.
  const gapTo = (bound: number) =>
    bound > 0 ? percent(totalAnnualCost / bound - 1) : money(totalAnnualCost - bound, currency);
  return [
    ...(lowerBound === null
      ? []
      : [
          `No network costs less than ${money(lowerBound, currency)}; this one is ${gapTo(lowerBound)} above that.`,
        ]),
    ...(hybrid && settings.configuration === '1-2' ? [referenceSentence(hybrid)] : []),
    `The ${settings.method} method ${STOP_REASONS[stopReason]} after ${fixed(elapsedSeconds, 1)} s and ` +
      `${fixed(structuresSized, 0)} structures. Replay it with --seed ${settings.seed} --work ${work}.`,
  ];
}

export function synthesisReport(
  result: SynthesisResult,
  network: RatedNetwork,
  showSteps: boolean,
): string[] {
  const alternatives = result.alternatives.map((alternative, at) => ({ ...alternative, number: at + 1 }));
  return [
    ...(showSteps && result.hybrid ? stepTables(result.hybrid, network) : []),
    ...networkTables(network),
    table('Utilities against the energy targets, kW', result.energyGaps, [
      ['Period', (row) => row.period],
      ['Hot', (row) => row.hotUtility, DUTY],
      ['Target', (row) => row.hotUtilityTarget, DUTY],
      ['Cold', (row) => row.coldUtility, DUTY],
      ['Target', (row) => row.coldUtilityTarget, DUTY],
    ]),
    table('Alternatives, which --json gives in full', alternatives, [
      ['No.', (row) => row.number],
      ['Kept for', (row) => ALTERNATIVE_REASONS[row.reason]],
      ['Exchangers', (row) => row.network.exchangers.length],
      ['Shells', (row) => row.network.totalShells],
      ['Area\nm²', (row) => row.network.totalArea, AREA],
      [`Cost\n${yearly(network.currency)}`, (row) => row.network.totalAnnualCost, COST],
      network.emissions !== null && ['CO₂\nt a year', (row) => row.network.emissions, EMISSIONS],
    ]),
    [networkSummary(network), ...runSentences(result, network)].join('\n'),
  ];
}
