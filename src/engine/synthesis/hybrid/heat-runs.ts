import type { Plant } from '../../sizing/plant.js';
import type { HeatMatch, StepHeat } from '../../targeting/step-heat-result.js';

type Range = [low: number, high: number];

/** Slices of one period's HEAT diagram that join the same two sides and follow on from each other. */
export interface HeatRun {
  period: number;
  duty: number;
  /** m², summed over the slices */
  counterCurrentArea: number;
  area: number;
  shells: number;
  hotRange: Range;
  coldRange: Range;
}

/** The runs of several periods that one exchanger could serve. */
export interface AlignedMatch {
  hot: number;
  cold: number;
  runs: HeatRun[];
}

/** Two sides meet in at most this many candidates. */
const MOST_PER_PAIR = 2;

const TOUCHING = 1e-6;

export const middleOf = ({ hotRange, coldRange }: Pick<HeatRun, 'hotRange' | 'coldRange'>): number =>
  (hotRange[0] + hotRange[1] + coldRange[0] + coldRange[1]) / 4;

function toRun(match: HeatMatch, period: number): HeatRun[] {
  const { duty, hotIn, hotOut, coldIn, coldOut, counterCurrentArea, area, requiredShells } = match;
  if (hotIn === null || hotOut === null || coldIn === null || coldOut === null) return [];
  const areas = { counterCurrentArea: counterCurrentArea ?? 0, area: area ?? 0 };
  return [
    {
      period,
      duty,
      ...areas,
      shells: requiredShells ?? 1,
      hotRange: [hotOut, hotIn],
      coldRange: [coldIn, coldOut],
    },
  ];
}

function joined(a: HeatRun, b: HeatRun): HeatRun {
  const span = (first: Range, second: Range): Range => [
    Math.min(first[0], second[0]),
    Math.max(first[1], second[1]),
  ];
  return {
    period: a.period,
    duty: a.duty + b.duty,
    counterCurrentArea: a.counterCurrentArea + b.counterCurrentArea,
    area: a.area + b.area,
    shells: Math.max(a.shells, b.shells),
    hotRange: span(a.hotRange, b.hotRange),
    coldRange: span(a.coldRange, b.coldRange),
  };
}

/** Joins the slices of one pair in one period across all gaps but the widest. */
function condense(slices: HeatRun[]): HeatRun[] {
  const sorted = slices.toSorted((a, b) => middleOf(b) - middleOf(a));
  const cuts = sorted
    .map((slice, at) => ({
      at,
      gap:
        at &&
        Math.max(
          sorted[at - 1].hotRange[0] - slice.hotRange[1],
          sorted[at - 1].coldRange[0] - slice.coldRange[1],
        ),
    }))
    .filter(({ gap }) => gap > TOUCHING)
    .sort((a, b) => b.gap - a.gap)
    .slice(0, MOST_PER_PAIR - 1)
    .map(({ at }) => at)
    .sort((a, b) => a - b);
  return [0, ...cuts].map((first, nth) => sorted.slice(first, cuts[nth]).reduce(joined));
}

/** Lines up the periods' matches by pair and temperature. `steps` are in the plant's order of periods. */
export function alignMatches(plant: Plant, steps: StepHeat[]): AlignedMatch[] {
  const positions = new Map<string | null, number>(plant.sides.map((side, at) => [side.name, at]));
  const pairs = new Map<number, { hot: number; cold: number; slices: HeatRun[][] }>();
  steps.forEach(({ matches }, period) => {
    for (const match of matches) {
      const [hot, cold] = [positions.get(match.hot), positions.get(match.cold)];
      if (hot === undefined || cold === undefined || !plant.sides[hot].partners.includes(cold)) continue;
      const key = hot * plant.sides.length + cold;
      const pair = pairs.get(key) ?? { hot, cold, slices: [] };
      pairs.set(key, pair);
      for (const run of toRun(match, period)) (pair.slices[period] ??= []).push(run);
    }
  });
  return [...pairs.values()].flatMap(({ hot, cold, slices }) => {
    const byPeriod = slices.flatMap((own) => [condense(own)]);
    const pattern = byPeriod.reduce((most, runs) => (runs.length > most.length ? runs : most), []);
    const aligned = pattern.map((): AlignedMatch => ({ hot, cold, runs: [] }));
    for (const runs of byPeriod) {
      runs.forEach((run, nth) => {
        const distances = pattern.map((other) => Math.abs(middleOf(other) - middleOf(run)));
        aligned[runs.length === pattern.length ? nth : distances.indexOf(Math.min(...distances))].runs.push(
          run,
        );
      });
    }
    return aligned;
  });
}
