import { largest, textWidth, widestText } from '../svg/text.js';
import { groupByStage, type Row, type SeatedUnit } from './lanes.js';
import { FORK, OUTLET_OFFSET, RADIUS, SHARE_OFFSET, STYLES } from './metrics.js';
import type { SceneUnit } from './scene.js';

export interface PlacedUnit extends SeatedUnit {
  x: number;
}

export interface PlacedStage {
  stage: number;
  left: number;
  right: number;
  /** Where branches leave and rejoin their stream */
  forkLeft: number;
  forkRight: number;
}

const PADDING = 5;
const LEAST_STAGE_WIDTH = 54;

export function unitWidth({ caption, figures }: SceneUnit): number {
  return (
    Math.max(textWidth(caption, STYLES.caption), widestText(figures, STYLES.figure), RADIUS + 3) + 2 * PADDING
  );
}

/** Units of one stage share a column where they cross no lane in common, as heaters and coolers do. */
function packColumns(units: SeatedUnit[]): SeatedUnit[][] {
  const columns: SeatedUnit[][] = [];
  for (const unit of units) {
    const isClear = (other: SeatedUnit) =>
      other.bottom.index < unit.top.index || other.top.index > unit.bottom.index;
    const free = columns.find((column) => column.every(isClear));
    if (free) free.push(unit);
    else columns.push([unit]);
  }
  return columns;
}

/** How far the labels that lie along the streams stand out from a column's centre. */
function reach(column: SeatedUnit[], outletKind: 'hot' | 'cold'): number {
  const reaches = column
    .flatMap((unit) => unit.seats)
    .map(({ end, row, onBranch }) => {
      if (row.stream.kind === outletKind) return OUTLET_OFFSET + textWidth(end.outlet, STYLES.temperature);
      return SHARE_OFFSET + (onBranch ? textWidth(end.share, STYLES.temperature) : 0);
    });
  return largest(reaches) + 2;
}

function splitRoom(rows: Row[], stage: number) {
  const split = rows.filter((row) => row.splits.some((candidate) => candidate.stage === stage));
  const mixing = (kind: string) => {
    const labels = split
      .filter(({ stream }) => stream.kind === kind)
      .map(({ stream }) => stream.mixed.get(stage) ?? '');
    return widestText(labels, STYLES.temperature) + PADDING;
  };
  const bypass = widestText(
    split.map(({ stream }) => stream.bypasses.get(stage) ?? ''),
    STYLES.detail,
  );
  return split.length ? { before: mixing('cold'), after: mixing('hot'), bypass } : null;
}

/** Stages from left to right. Each column is as wide as its labels, so that no line crosses one. */
export function layOutColumns(rows: Row[], seated: SeatedUnit[], left: number, compact = false) {
  const units: PlacedUnit[] = [];
  const stages: PlacedStage[] = [];
  // Captions and figures end at `edge`, the labels along the streams at `alongEdge`, and lines at `lineEdge`.
  let [edge, alongEdge, lineEdge] = [left, left, left];
  for (const [stage, members] of groupByStage(seated, ({ unit }) => unit.stage)) {
    const room = splitRoom(rows, stage);
    const stageLeft = edge;
    const forkLeft = Math.max(edge, alongEdge) + (room?.before ?? 0);
    if (room) {
      edge = lineEdge = forkLeft + FORK;
      alongEdge = edge + room.bypass;
    }
    const columns = packColumns(members);
    for (const column of columns) {
      const half =
        largest(
          column.map(({ unit }) => unitWidth(unit)),
          LEAST_STAGE_WIDTH / columns.length,
        ) / 2;
      const clear = Math.max(alongEdge + SHARE_OFFSET, lineEdge + reach(column, 'cold'));
      const x = compact ? edge + half : Math.max(edge + half, clear);
      units.push(...column.map((unit) => ({ ...unit, x })));
      [edge, alongEdge, lineEdge] = [x + half, x + reach(column, 'hot'), x + SHARE_OFFSET];
    }
    const forkRight = Math.max(edge, alongEdge) + FORK;
    if (room) edge = alongEdge = lineEdge = forkRight + room.after;
    stages.push({ stage, left: stageLeft, right: edge, forkLeft, forkRight });
  }
  return { units, stages, right: Math.max(edge, alongEdge) };
}
