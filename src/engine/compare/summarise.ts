import { counted } from '../model/words.js';
import { describePair, type PairedLabels } from './compare-pairs.js';
import type { DataChange } from './data-change.js';
import type { Change, LevelDelta } from './delta.js';
import type { IterationDiff } from './diff-iterations.js';
import type { NetworkDiff } from './diff-networks.js';

const NAMED_AT_MOST = 3;

const whole = new Intl.NumberFormat('en', { maximumFractionDigits: 0 });
const small = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });
const percent = new Intl.NumberFormat('en', { style: 'percent', maximumSignificantDigits: 2 });
const list = new Intl.ListFormat('en-GB');

const amount = (value: number): string =>
  (Math.abs(value) < 100 ? small : whole).format(value).replace('-', '−');
const signed = (value: number): string => `${value < 0 ? '−' : '+'}${amount(Math.abs(value))}`;

function shortList(items: string[]): string {
  const rest = items.length - NAMED_AT_MOST;
  return list.format(rest > 1 ? [...items.slice(0, NAMED_AT_MOST), `${rest} more`] : items);
}

function movement(
  subject: string,
  { from, to, delta, changed }: LevelDelta,
  unit: string | null = null,
): string {
  const withUnit = (value: number | null) => [amount(value ?? 0), unit ?? []].flat().join(' ');
  if (!changed || delta === null) return `${subject} stays at ${withUnit(to)}.`;
  // A share of a total that is zero or negative says nothing.
  const share = from !== null && from > 0 ? ` (${percent.format(Math.abs(delta / from))})` : '';
  const change = `${delta < 0 ? 'falls' : 'rises'} by ${withUnit(Math.abs(delta))}${share}`;
  return `${subject} ${change}, from ${amount(from ?? 0)} to ${amount(to ?? 0)}.`;
}

function costPartsSentences({ capitalCost, utilities }: NetworkDiff): string[] {
  const parts = [{ name: 'capital', cost: capitalCost }, ...utilities]
    .filter(({ cost }) => cost.changed)
    .sort((a, b) => Math.abs(b.cost.delta) - Math.abs(a.cost.delta))
    .map(({ name, cost }) => `${name} ${signed(cost.delta)}`);
  return parts.length ? [`By part: ${shortList(parts)}.`] : [];
}

const costSentences = (diff: NetworkDiff): string[] =>
  diff.areCostsComparable
    ? [movement('Total annual cost', diff.totalAnnualCost, diff.currency), ...costPartsSentences(diff)]
    : ['The costs are in different currencies, and do not compare.'];

function exchangerSentences(exchangers: (PairedLabels & { change: Change })[]): string[] {
  const headings = { added: 'Added', removed: 'Removed', changed: 'Changed' };
  const sentences = Object.entries(headings).flatMap(([change, heading]) => {
    const names = exchangers.filter((exchanger) => exchanger.change === change).map(describePair);
    return names.length ? `${heading}: ${shortList(names)}.` : [];
  });
  return sentences.length ? sentences : ['No exchanger changed.'];
}

function hardwareSentences({ totalArea, totalShells }: NetworkDiff): string[] {
  const parts = [
    ...(totalArea.changed ? [`area ${signed(totalArea.delta)} m²`] : []),
    ...(totalShells.changed ? [`shells ${signed(totalShells.delta)}`] : []),
  ];
  return parts.length ? [`In all: ${list.format(parts)}.`] : [];
}

/** A few sentences. `behind` are the changes in case data and settings between the two sides. */
export function summariseNetworkDiff(diff: NetworkDiff, behind: Pick<DataChange, 'subject'>[] = []): string {
  const settings = behind.filter(({ subject }) => subject === 'settings').length;
  const causes = [
    ...(behind.length > settings ? [`${counted(behind.length - settings, 'change')} in the case data`] : []),
    ...(settings ? [`${counted(settings, 'change')} in the settings`] : []),
  ];
  return [
    ...costSentences(diff),
    ...(diff.emissions.delta === null ? [] : [movement('CO₂', diff.emissions, 't a year')]),
    ...exchangerSentences(diff.exchangers),
    ...hardwareSentences(diff),
    ...(causes.length ? [`Behind this: ${list.format(causes)}.`] : []),
  ].join(' ');
}

export function summariseIterationDiff({ passed, totalAnnualCost, exchangers }: IterationDiff): string {
  const verdicts = [true, false].flatMap((passes) => {
    const turned = exchangers.filter((e) => e.passed.to === passes && e.passed.from === !passes);
    return turned.length
      ? `Now ${passes ? 'passing' : 'failing'}: ${shortList(turned.map(describePair))}.`
      : [];
  });
  return [
    `The shell check ${passed.changed ? 'now' : 'still'} ${passed.to ? 'passes' : 'fails'}.`,
    ...verdicts,
    movement('Total annual cost', totalAnnualCost),
    ...exchangerSentences(exchangers),
  ].join(' ');
}

export function summariseDataChanges(changes: Pick<DataChange, 'description'>[]): string {
  if (!changes.length) return 'Nothing changed.';
  const named = changes.slice(0, NAMED_AT_MOST).map(({ description }) => description);
  const rest = changes.length - named.length;
  return [...named, ...(rest ? [`And ${counted(rest, 'more change')}.`] : [])].join(' ');
}
