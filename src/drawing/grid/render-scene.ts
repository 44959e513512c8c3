import type { Block } from '../svg/document.js';
import { element, line, polyline, tooltip, type Content } from '../svg/markup.js';
import { COLOURS } from '../svg/palette.js';
import { label, widestText } from '../svg/text.js';
import { layOutColumns, unitWidth, type PlacedStage, type PlacedUnit } from './columns.js';
import { layOutLanes, type Row, type Seat, type Split } from './lanes.js';
import { FIGURE_LINE, FORK, OUTLET_OFFSET, RADIUS, SHARE_OFFSET, STYLES } from './metrics.js';
import type { Scene, SceneStream } from './scene.js';
import { arrowHead, badge, markOutline, node, streamLine, unitStroke } from './symbols.js';
import { drawZones, zoneWidth } from './zones.js';

const HEADER = 20;
const LEAD_IN = 14;
const SHORTEST_STREAM = 320;

const leftText = (stream: SceneStream) => (stream.kind === 'hot' ? stream.supply : stream.target);
const rightText = (stream: SceneStream) => (stream.kind === 'hot' ? stream.target : stream.supply);

/** A label that lies on a stream, `distance` downstream of `x`; upstream if that is negative. */
function alongStream(stream: SceneStream, x: number, y: number, distance: number, text: string): Content {
  const offset = stream.kind === 'hot' ? distance : -distance;
  const fill = distance > 0 ? COLOURS[stream.kind] : COLOURS.muted;
  return label(x + offset, y - 4.5, text, {
    ...STYLES.temperature,
    fill,
    anchor: offset > 0 ? 'start' : 'end',
  });
}

function drawSplit(
  { stream, main }: Row,
  split: Split,
  { stage, forkLeft, forkRight }: PlacedStage,
): Content {
  const [inner, outer] = [forkLeft + FORK, forkRight - FORK];
  const outlet = stream.kind === 'hot' ? forkRight : forkLeft;
  const branches = split.branches.slice(1).map(({ y }) => {
    const points = [
      { x: forkLeft, y: main.y },
      { x: inner, y: main.y + FORK },
      { x: inner, y },
      { x: outer, y },
      { x: outer, y: main.y + FORK },
      { x: forkRight, y: main.y },
    ];
    return polyline(points, streamLine(stream.kind, stream.absent));
  });
  return [
    branches,
    alongStream(stream, outlet, main.y, 2, stream.mixed.get(stage) ?? ''),
    // Ends before the first column, whose line may cross the bypass.
    split.bypass && label(inner + 4, split.bypass.y - 4.5, stream.bypasses.get(stage) ?? '', STYLES.detail),
  ];
}

function drawRow(row: Row, stages: PlacedStage[], indent: number, left: number, right: number): Content {
  const { stream, main } = row;
  const { kind, absent } = stream;
  const splits = row.splits.map((split) => {
    const stage = stages.find((candidate) => candidate.stage === split.stage);
    return stage && drawSplit(row, split, stage);
  });
  return element(
    'g',
    { 'data-stream': stream.name },
    label(indent, main.y + (stream.detail ? 0 : 4), stream.name, {
      ...STYLES.stream,
      fill: absent ? COLOURS.muted : COLOURS[kind],
    }),
    label(indent, main.y + 13, stream.detail, STYLES.detail),
    label(left - 6, main.y + 4, leftText(stream), { ...STYLES.terminal, anchor: 'end' }),
    label(right + 6, main.y + 4, rightText(stream), STYLES.terminal),
    line(left + 2, main.y, right - 2, main.y, streamLine(kind, absent)),
    arrowHead(kind === 'hot' ? right : left, main.y, kind, absent),
    splits,
  );
}

function seatLabels(x: number, { end, row, lane, onBranch }: Seat): Content {
  return [
    alongStream(row.stream, x, lane.y, OUTLET_OFFSET, end.outlet),
    onBranch && alongStream(row.stream, x, lane.y, -SHARE_OFFSET, end.share),
  ];
}

function drawUnit({ unit, seats, top, bottom, x }: PlacedUnit, interactive: boolean): Content {
  const utility = unit.hot && unit.cold ? null : unit.hot ? 'cold' : 'hot';
  const fill = unit.dormant ? COLOURS.muted : COLOURS.ink;
  const width = unitWidth(unit) - 4;
  const frameTop = top.y - top.above + 2;
  const frame = {
    x: x - width / 2,
    y: frameTop,
    width,
    height: bottom.y + bottom.below - 1 - frameTop,
    rx: 6,
  };
  const control = {
    tabindex: 0,
    role: 'button',
    'aria-label': unit.description,
    'aria-pressed': String(!!unit.selected),
  };
  return element(
    'g',
    { 'data-exchanger': unit.name, 'data-mark': unit.mark },
    tooltip(unit.description),

    top !== bottom && line(x, top.y, x, bottom.y, unitStroke(unit.dormant)),
    seats.map((seat) => [node(x, seat.lane.y, utility, unit.dormant), seatLabels(x, seat)]),
    label(x, top.y - 18, unit.caption, { ...STYLES.caption, fill }),
    unit.figures.map((figure, index) => {
      const style = { ...STYLES.figure, fill: index ? COLOURS.muted : fill };
      return label(x, bottom.y + RADIUS + 2 + (index + 1) * FIGURE_LINE, figure, style);
    }),
    !!unit.badge && badge(x + (unit.hot ? -1 : 1) * (RADIUS + 10), top.y, unit.badge),
    interactive && element('rect', { ...frame, ...control, fill: 'none', 'pointer-events': 'all' }),
  );
}

/** Drawn beneath the streams, so that it hides none of them. */
function drawHighlight({ unit, top, bottom, x }: PlacedUnit): Content {
  const around = (gap: number) => {
    const rx = RADIUS + gap;
    return { x: x - rx, y: top.y - rx, width: 2 * rx, height: bottom.y - top.y + 2 * rx, rx };
  };
  return [
    unit.selected && element('rect', { ...around(6), fill: COLOURS.selection }),
    unit.mark && markOutline(unit.mark, around(3)),
  ];
}

function drawStage({ stage, left, right }: PlacedStage, index: number, height: number): Content {
  const words = `Stage ${stage}`;
  return [
    index % 2 === 0 && element('rect', { x: left, y: 0, width: right - left, height, fill: COLOURS.band }),
    label((left + right) / 2, 13, words, { ...STYLES.stage, maxWidth: right - left }),
  ];
}

export function renderScene(scene: Scene, interactive = false): Block {
  const { streams } = scene;
  const names = widestText(
    streams.map(({ name }) => name),
    STYLES.stream,
  );
  const details = widestText(
    streams.map(({ detail }) => detail),
    STYLES.detail,
  );
  const indent = zoneWidth(streams);
  const left = Math.ceil(
    indent + Math.max(names, details) + 18 + widestText(streams.map(leftText), STYLES.terminal),
  );
  const { rows, seated, height } = layOutLanes(scene, HEADER);
  const { units, stages, right: lastLabel } = layOutColumns(rows, seated, left + LEAD_IN, scene.compact);
  const right = Math.ceil(Math.max(lastLabel + LEAD_IN, left + SHORTEST_STREAM));
  return {
    width: right + 6 + widestText(streams.map(rightText), STYLES.terminal),
    height: height + 4,
    content: [
      stages.map((stage, index) => drawStage(stage, index, height + 4)),
      units.map(drawHighlight),
      drawZones(rows, indent),
      rows.map((row) => drawRow(row, stages, indent, left, right)),
      units.map((unit) => drawUnit(unit, interactive)),
    ],
  };
}
