import { svgDocument } from '../svg/document.js';
import { formatAmount } from '../svg/figures.js';
import { legend } from '../svg/legend.js';
import { polyline, tooltip, type Content, type Point } from '../svg/markup.js';
import { COLOURS } from '../svg/palette.js';
import { plotFrame, type Frame, type PlotSize } from './frame.js';
import { DOWNWARD, UPWARD } from './label-placer.js';
import { lineSymbol, RULE_PEN, seriesStyle } from './pens.js';

export interface PlotPoint {
  x: number;
  /** Null breaks the line. */
  y: number | null;
  /** Written beside the point where there is room, and always its tooltip */
  note?: string;
}

export interface PlotSeries {
  name: string;
  points: readonly PlotPoint[];
  /** A step holds each value until the next point. By default a line. */
  shape?: 'line' | 'step' | 'points';
  markers?: boolean;
}

/** A reference line across the plot */
export type PlotRule = { label: string } & ({ x: number } | { y: number });

export interface Plot extends PlotSize {
  title: string;
  /** With the unit */
  xLabel: string;
  yLabel: string;
  series: readonly PlotSeries[];
  rules?: readonly PlotRule[];
  /** The x values are counts, such as revision numbers. */
  wholeX?: boolean;
  /** Start that axis at 0. */
  zeroX?: boolean;
  zeroY?: boolean;
}

type KnownPoint = PlotPoint & Point;

const isKnown = (point: PlotPoint): point is KnownPoint =>
  Number.isFinite(point.x) && Number.isFinite(point.y);

function unbrokenRuns(points: readonly PlotPoint[]): KnownPoint[][] {
  const runs: KnownPoint[][] = [[]];
  for (const point of points) {
    if (isKnown(point)) runs[runs.length - 1].push(point);
    else runs.push([]);
  }
  return runs.filter((run) => run.length);
}

const stepped = (points: Point[]): Point[] =>
  points.flatMap((point, index) => (index ? [{ x: point.x, y: points[index - 1].y }, point] : [point]));

function drawSeries({ name, points, shape, markers }: PlotSeries, index: number, frame: Frame): Content {
  const style = seriesStyle(index);
  return unbrokenRuns(points).map((run) => {
    const placed = run.map(({ x, y }) => frame.at(x, y));
    const path = shape === 'step' ? stepped(placed) : placed;
    if (shape !== 'points') frame.labels.avoid(path);
    const marked = run.map(({ x, y, note }, at) => {
      if (!markers && !note && shape !== 'points' && run.length > 1) return null;
      frame.labels.avoid([placed[at]]);
      return style.marker(placed[at], tooltip(`${note ?? name}: ${formatAmount(y)} at ${formatAmount(x)}`));
    });
    return [shape !== 'points' && polyline(path, style.pen, tooltip(name)), marked];
  });
}

function ruleEnds(rule: PlotRule, { area, at }: Frame): [Point, Point] {
  const { x, y } = 'x' in rule ? at(rule.x, 0) : at(0, rule.y);
  return 'x' in rule
    ? [
        { x, y: area.top },
        { x, y: area.bottom },
      ]
    : [
        { x: area.left, y },
        { x: area.right, y },
      ];
}

function labelRule(rule: PlotRule, frame: Frame): Content {
  const [from, to] = ruleEnds(rule, frame);
  const directions = 'x' in rule ? (['right', 'left'] as const) : (['aboveRight', 'belowRight'] as const);
  for (const share of [0.04, 0.3, 0.55, 0.75]) {
    const point = { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
    const placed = frame.labels.place(point, rule.label, directions, { fill: COLOURS.muted, maxWidth: 240 });
    if (placed) return placed;
  }
  return null;
}

function describe({ name, points }: PlotSeries): string {
  const known = points.filter(isKnown);
  if (!known.length) return `${name}: no values.`;
  const lowest = known.reduce((best, point) => (point.y < best.y ? point : best));
  const words = ({ x, y }: KnownPoint) => `${formatAmount(y)} at ${formatAmount(x)}`;
  return `${name}: from ${words(known[0])} to ${words(known[known.length - 1])}; lowest ${words(lowest)}.`;
}

/** Lines, steps or points against one pair of axes. */
export function drawPlot(plot: Plot): string {
  const { series, rules = [] } = plot;
  const known = series.flatMap(({ points }) => points.filter(isKnown));
  const xs = [...known.map(({ x }) => x), ...rules.flatMap((rule) => ('x' in rule ? rule.x : []))];
  const ys = [...known.map(({ y }) => y), ...rules.flatMap((rule) => ('y' in rule ? rule.y : []))];
  const frame = plotFrame(
    { label: plot.xLabel, values: plot.zeroX ? [0, ...xs] : xs, whole: plot.wholeX },
    { label: plot.yLabel, values: plot.zeroY ? [0, ...ys] : ys, padding: 0.1 },
    plot,
  );
  const ruleLines = rules.map((rule) => {
    const ends = ruleEnds(rule, frame);
    frame.labels.avoid(ends);
    return polyline(ends, RULE_PEN, tooltip(rule.label));
  });
  const curves = series.map((one, index) => drawSeries(one, index, frame));
  const ruleLabels = rules.map((rule) => labelRule(rule, frame));
  const notes = known.map(
    ({ x, y, note }) => note && frame.labels.place(frame.at(x, y), note, [...UPWARD, ...DOWNWARD]),
  );
  const body = frame.around(ruleLines, curves, ruleLabels, notes);

  const entries = series.map(({ name, shape, markers }, index) => {
    const style = seriesStyle(index);
    const marker = (markers || shape === 'points') && style.marker({ x: 0, y: 0 });
    return { symbol: [shape !== 'points' && lineSymbol(style.pen), marker], text: name };
  });
  return svgDocument([body, legend(series.length > 1 ? entries : [], body.width)], {
    ...plot,
    description: [
      `${plot.yLabel} against ${plot.xLabel}.`,
      ...series.map(describe),
      ...rules.map(({ label }) => `${label}.`),
    ].join(' '),
  });
}
