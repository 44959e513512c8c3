import { sumOf, totalDuty } from '../../model/lists.js';
import type { Plant } from '../../sizing/plant.js';
import { makeUnit, unitsAlong, type Design, type Unit } from '../../sizing/structure/design.js';
import type { StepHeat } from '../../targeting/step-heat-result.js';
import { alignMatches, middleOf, type AlignedMatch, type HeatRun } from './heat-runs.js';

/** An exchanger that the reduced superstructure offers. */
export interface Offer extends AlignedMatch {
  id: number;
  stage: number;
  /** Whether it is a utility at its stream's end */
  closing: boolean;
}

/** What step 3 holds fixed for an offer: from step 2 at first, and then from each shell check. */
export interface ShellData {
  xp: number;
  ft: number[];
  shells: number;
}

type Ranges = Pick<HeatRun, 'hotRange' | 'coldRange'>;

/** Where a match lies, weighted by duty. A utility match that no period has lies at the utility's level. */
function rangesOf(
  { sides, streamCount, usualApproach: approach }: Plant,
  { hot, cold, runs }: AlignedMatch,
): Ranges {
  if (!runs.length) {
    const { supply, duty } = sides[Math.max(hot, cold)];
    const level = supply[duty.findIndex((present) => present > 0)] - (hot >= streamCount ? approach : 0);
    return { hotRange: [level + approach, level + approach], coldRange: [level, level] };
  }
  const duty = totalDuty(runs);
  const mean = (side: keyof Ranges, end: number) => sumOf(runs, (run) => run[side][end] * run.duty) / duty;
  return {
    hotRange: [mean('hotRange', 0), mean('hotRange', 1)],
    coldRange: [mean('coldRange', 0), mean('coldRange', 1)],
  };
}

const mostlyOverlap = (a: number[], b: number[]): boolean =>
  Math.min(a[1], b[1]) - Math.max(a[0], b[0]) > 0.5 * Math.max(a[1] - a[0], b[1] - b[0]);

/** From the hot end on, each match takes the first stage after those on its streams, or joins one that it overlaps. */
function stageMatches(
  plant: Plant,
  matches: AlignedMatch[],
  first: number,
  allowSplits: boolean,
): Omit<Offer, 'id'>[] {
  const latest = new Map<number, { stage: number; range: number[] }>();
  return matches
    .map((match) => ({ match, ranges: rangesOf(plant, match) }))
    .sort(
      (a, b) =>
        middleOf(b.ranges) - middleOf(a.ranges) || a.match.hot - b.match.hot || a.match.cold - b.match.cold,
    )
    .map(({ match, ranges }) => {
      const streams = [
        { stream: match.hot, range: ranges.hotRange },
        { stream: match.cold, range: ranges.coldRange },
      ].filter(({ stream }) => stream < plant.streamCount);
      const earliest = streams.map(({ stream, range }) => {
        const before = latest.get(stream);
        return before ? before.stage + (allowSplits && mostlyOverlap(before.range, range) ? 0 : 1) : first;
      });
      const stage = Math.max(...earliest);
      for (const { stream, range } of streams) latest.set(stream, { stage, range });
      return { ...match, stage, closing: false };
    });
}

/**
 * The periods' matches in common stages, with every utility match that the temperatures allow, and the
 * network without heat recovery as a choice among them. The utilities of that network close their streams.
 */
export function reducedSuperstructure(
  plant: Plant,
  steps: StepHeat[],
  unrecovered: Design,
  allowSplits: boolean,
) {
  const { sides, streamCount } = plant;
  const matches = alignMatches(plant, steps);
  const closers = unrecovered.flatMap(({ streams, units }) =>
    unitsAlong(units, streams[0]).map((unit, at) => ({ unit, fromEnd: units.length - 1 - at })),
  );
  const samePair = (a: Pick<Unit, 'hot' | 'cold'>, b: Pick<Unit, 'hot' | 'cold'>) =>
    a.hot === b.hot && a.cold === b.cold;
  const closes = (pair: Pick<Unit, 'hot' | 'cold'>) =>
    Math.max(pair.hot, pair.cold) >= streamCount && closers.some(({ unit }) => samePair(unit, pair));
  const utilityMatches = sides.slice(streamCount).flatMap(({ kind, partners }, at) =>
    partners.map((stream) => ({
      hot: kind === 'hot' ? streamCount + at : stream,
      cold: kind === 'hot' ? stream : streamCount + at,
      runs: [],
    })),
  );
  const added = utilityMatches.filter((pair) => !matches.some((match) => samePair(match, pair)));
  const heaterStages = Math.max(
    0,
    ...closers.map(({ unit, fromEnd }) => (unit.hot >= streamCount ? fromEnd + 1 : 0)),
  );
  const coolerStages = Math.max(
    0,
    ...closers.map(({ unit, fromEnd }) => (unit.cold >= streamCount ? fromEnd + 1 : 0)),
  );
  const inner = stageMatches(
    plant,
    [...matches, ...added].filter((match) => !closes(match)),
    heaterStages + 1,
    allowSplits,
  );
  const stages = inner.reduce((last, { stage }) => Math.max(last, stage), heaterStages) + coolerStages;
  const closing = closers.map(({ unit, fromEnd }) => ({
    hot: unit.hot,
    cold: unit.cold,
    runs: matches.filter((match) => samePair(match, unit)).flatMap((match) => match.runs),
    stage: unit.hot >= streamCount ? 1 + fromEnd : stages - fromEnd,
    closing: true,
  }));
  const offers: Offer[] = [...closing, ...inner].map((offer, id) => ({ ...offer, id }));
  const start = closers.map(({ unit }, id) =>
    Object.assign(makeUnit(unit.hot, unit.cold, 0, 0, unit.duties), { held: { id } }),
  );
  return { offers, stages, start };
}

/** Step 2's FT in each period that has the match, and their mean in the others. */
export function stepTwoData(plant: Plant, { runs }: Offer): ShellData {
  const ftOf = (some: HeatRun[]) =>
    sumOf(some, (run) => run.counterCurrentArea) / sumOf(some, (run) => run.area);
  return {
    xp: plant.rules.xp,
    ft: plant.periods.map(
      (_, period) => ftOf(runs.filter((run) => run.period === period)) || ftOf(runs) || 1,
    ),
    shells: Math.min(plant.rules.maxShells, Math.max(1, ...runs.map((run) => run.shells))),
  };
}
