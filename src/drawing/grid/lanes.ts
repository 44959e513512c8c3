import { groupBy } from '../../engine/model/lists.js';
import { largest } from '../svg/text.js';
import { FIGURE_LINE, RADIUS } from './metrics.js';
import type { Scene, SceneEnd, SceneStream, SceneUnit } from './scene.js';

/** One horizontal line: a stream, or one of its branches. */
export interface Lane {
  /** From the top of the diagram */
  index: number;
  y: number;
  /** Room that its labels need */
  above: number;
  below: number;
}

export interface Split {
  stage: number;
  branches: Lane[];
  /** The branch that holds no exchanger */
  bypass?: Lane;
}

export interface Row {
  stream: SceneStream;
  main: Lane;
  splits: Split[];
}

export interface Seat {
  end: SceneEnd;
  row: Row;
  lane: Lane;
  onBranch: boolean;
}

/** A unit with its one or two seats, the hot one first. */
export interface SeatedUnit {
  unit: SceneUnit;
  seats: Seat[];
  top: Lane;
  bottom: Lane;
}

const CAPTION_ROOM = 31;
const KIND_GAP = 10;

export function groupByStage<Item>(
  items: readonly Item[],
  stageOf: (item: Item) => number,
): [number, Item[]][] {
  return [...groupBy(items, stageOf)].sort(([a], [b]) => a - b);
}

function seatStream(stream: SceneStream, units: SceneUnit[], firstIndex: number, compact: boolean) {
  const lanes: Lane[] = [];
  const laneAt = (branch: number): Lane =>
    (lanes[branch] ??= { index: firstIndex + branch, y: 0, above: 17, below: branch ? 10 : 17 });
  const row: Row = { stream, main: laneAt(0), splits: [] };
  const own = units.flatMap((unit) => {
    const end = unit[stream.kind];
    return end?.stream === stream.name ? [{ unit, end }] : [];
  });
  const seats = groupByStage(own, ({ unit }) => unit.stage).flatMap(([stage, parallel]) => {
    const branches = parallel.map((_, branch) => laneAt(compact ? 0 : branch));
    const bypass = stream.bypasses.has(stage) ? laneAt(parallel.length) : undefined;
    if (bypass) branches.push(bypass);
    const onBranch = !compact && branches.length > 1;
    if (onBranch) row.splits.push({ stage, branches, bypass });
    return parallel.map(({ unit, end }, branch) => ({ unit, end, row, lane: branches[branch], onBranch }));
  });
  return { row, lanes, seats };
}

/** Hot streams above cold ones, each lane as far from the next as its labels need. */
export function layOutLanes({ streams, units, compact = false }: Scene, top: number) {
  const rows: Row[] = [];
  const lanes: Lane[] = [];
  const seatsOf = new Map<SceneUnit, Seat[]>(units.map((unit) => [unit, []]));
  for (const kind of ['hot', 'cold']) {
    for (const stream of streams.filter((candidate) => candidate.kind === kind)) {
      const seated = seatStream(stream, units, lanes.length, compact);
      rows.push(seated.row);
      lanes.push(...seated.lanes);
      for (const seat of seated.seats) seatsOf.get(seat.unit)?.push(seat);
    }
  }

  const seated = [...seatsOf]
    .filter(([, seats]) => seats.length)
    .map(([unit, seats]): SeatedUnit => ({
      unit,
      seats,
      top: seats[0].lane,
      bottom: seats[seats.length - 1].lane,
    }));
  for (const { unit, top: first, bottom } of seated) {
    if (unit.caption) first.above = CAPTION_ROOM;
    bottom.below = largest([bottom.below, RADIUS + 7 + unit.figures.length * FIGURE_LINE]);
  }

  const firstCold = rows.find((row) => row.stream.kind === 'cold')?.main;
  let height = top;
  for (const lane of lanes) {
    lane.y = height + lane.above + (lane === firstCold ? KIND_GAP : 0);
    height = lane.y + lane.below;
  }
  return { rows, seated, height };
}
