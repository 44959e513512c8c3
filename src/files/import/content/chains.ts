import type { Kind } from '../../../engine/model/case.js';
import { groupBy } from '../../../engine/model/lists.js';
import type { Entry } from './entries.js';
import type { Reading } from './readings.js';
import { kindOf, sizeOf } from './roles.js';
import { STREAM_FIGURES } from './segments.js';

// Which rows follow on from each other, end to end.

/** A row that flows, with its ends in steps so fine that only a spreadsheet's rounding falls within one. */
export interface Link {
  entry: Entry;
  from: number;
  to: number;
  /** Undefined where it keeps its temperature and has no type */
  kind: Kind | undefined;
}

const STEPS_PER_DEGREE = 1e6;

export function linksOf(entries: Entry[], temperatureOf: (reading: Reading) => number): Link[] {
  return entries.flatMap((entry) => {
    const { supply, target } = entry.readings;
    const kind = kindOf(entry);
    const flows = sizeOf(entry)?.value || entry.readings.targetEnthalpy?.value;
    if (!supply || !target || !flows || entry.segments || kind === 'both') return [];
    const [from, to] = [supply, target].map((end) => Math.round(temperatureOf(end) * STEPS_PER_DEGREE));
    const isContrary = kind === 'hot' ? to > from : to < from;
    return Number.isNaN(from + to) || isContrary ? [] : { entry, from, to, kind };
  });
}

/** A stream has one zone, one target and one material, so rows that differ in these are not one stream. */
function agree(a: Entry, b: Entry): boolean {
  const isSame = (figure: (typeof STREAM_FIGURES)[number]) => {
    const [mine, theirs] = [a, b].map(({ readings }) => readings[figure]?.value);
    return mine === theirs || (mine !== undefined && theirs === undefined && figure !== 'multiplier');
  };
  return (
    a.zone === b.zone &&
    a.softTarget === b.softTarget &&
    a.forbidden === b.forbidden &&
    STREAM_FIGURES.every(isSame)
  );
}

export const continues = (before: Link, link: Link): boolean =>
  before.to === link.from &&
  (before.kind ?? link.kind) === (link.kind ?? before.kind) &&
  (before.from !== before.to || link.from !== link.to) &&
  agree(before.entry, link.entry);

/** Sorts rows, in any order, into chains. A chain ends where the flow branches or mixes. */
export function chainsOf(links: Link[]): Link[][] {
  const [starting, ending] = [groupBy(links, ({ from }) => from), groupBy(links, ({ to }) => to)];
  const next = new Map<Link, Link>();
  for (const [temperature, leavers] of starting) {
    const flat = leavers.filter(({ to }) => to === temperature);
    const [arriving, leaving] = [ending.get(temperature) ?? [], leavers].map((all) =>
      all.filter(({ from, to }) => from !== to),
    );
    const kinds = new Set([...arriving, ...leaving].map(({ kind }) => kind));
    for (const kind of kinds) {
      const steps = [arriving, flat, leaving].map((some) =>
        some.filter((link) => link.kind === kind || (!link.kind && kinds.size === 1)),
      );
      if (steps.some(({ length }) => length > 1)) continue;
      steps.flat().forEach((link, at, path) => {
        if (at && continues(path[at - 1], link)) next.set(path[at - 1], link);
      });
    }
  }
  const followers = new Set(next.values());
  return links
    .filter((link) => !followers.has(link))
    .map((first) => {
      const chain = [first];
      for (let link = next.get(first); link; link = next.get(link)) chain.push(link);
      return chain;
    });
}

/** The runs of rows in which each continues the one directly above it. */
export function runsOf(links: Link[]): Link[][] {
  const runs: Link[][] = [];
  for (const link of links) {
    const run = runs.at(-1) ?? [];
    const above = run.at(-1);
    const adjoins =
      above?.entry.group === link.entry.group && above.entry.row.number + 1 === link.entry.row.number;
    const kinds = new Set([...run.slice(-2), link].flatMap(({ kind }) => kind ?? []));
    if (adjoins && kinds.size < 2 && continues(above, link)) run.push(link);
    else runs.push([link]);
  }
  return runs;
}

/** Whether any two rows pass through the same temperatures, as the pieces of one stream cannot. */
export function overlap(links: Link[]): boolean {
  const ranges = links
    .map(({ from, to }) => [Math.min(from, to), Math.max(from, to)])
    .sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  return ranges.some(([low], at) => at > 0 && low < ranges[at - 1][1]);
}
