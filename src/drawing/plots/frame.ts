import { scaleLinear } from 'd3-scale';
import type { Block, DrawingOptions } from '../svg/document.js';
import { formatNumber } from '../svg/figures.js';
import { element, line, type Content, type Point } from '../svg/markup.js';
import { COLOURS } from '../svg/palette.js';
import { label, textWidth, widestText } from '../svg/text.js';
import { LabelPlacer, type Box } from './label-placer.js';

export interface PlotSize extends DrawingOptions {
  /** Of the plot with its axes, in px; the heading and the legend come on top. */
  width?: number;
  height?: number;
}

export interface Axis {
  /** With the unit */
  label: string;
  /** All that the axis must reach */
  values: readonly number[];
  /** Ticks at whole numbers only */
  whole?: boolean;
  /** Room for labels beyond the values, as a share of their range */
  padding?: number;
}

export interface Frame {
  area: Box;
  /** From data to px */
  at: (x: number, y: number) => Point;
  labels: LabelPlacer;
  /** The axes with the given content over them */
  around: (...content: Content[]) => Block;
}

const TICK = { size: 10, fill: COLOURS.muted } as const;
const TOP = 8;
const BOTTOM = 38;
const LEAST_SIZE = { width: 280, height: 160 };

function extent({ values, whole, padding = 0 }: Axis): [number, number] {
  const finite = values.filter(Number.isFinite);
  if (!finite.length) return [0, 1];
  const low = finite.reduce((a, b) => Math.min(a, b));
  const high = finite.reduce((a, b) => Math.max(a, b));
  if (high - low > Math.abs(high) * 1e-7 + 1e-9) {
    const room = (high - low) * padding;
    return [low >= 0 ? Math.max(0, low - room) : low - room, high + room];
  }
  const room = whole ? 1 : Math.abs(high) * 0.02 || 1;
  return [low === 0 ? 0 : low - room, high + room];
}

function ticksOf(axis: Axis, count: number) {
  const scale = scaleLinear().domain(extent(axis));
  if (!axis.whole && !axis.padding) scale.nice(count);
  const values = scale.ticks(count).filter((value) => !axis.whole || Number.isInteger(value));
  const step = values.length > 1 ? values[1] - values[0] : 1;
  const decimals = Math.min(12, Math.max(0, -Math.floor(Math.log10(step) + 1e-6)));
  return { scale, values, texts: values.map((value) => formatNumber(value, decimals, decimals)) };
}

/** As many ticks as have room for their labels. */
function fittingTicks(axis: Axis, length: number) {
  for (let count = Math.ceil(length / 80); ; count--) {
    const ticks = ticksOf(axis, count);
    if (count <= 1 || (widestText(ticks.texts, TICK) + 16) * ticks.values.length <= length) return ticks;
  }
}

export function plotFrame(xAxis: Axis, yAxis: Axis, size: PlotSize): Frame {
  const width = Math.max(LEAST_SIZE.width, size.width ?? 640);
  const height = Math.max(LEAST_SIZE.height, size.height ?? 360);
  const bottom = height - BOTTOM;
  const ys = ticksOf(yAxis, Math.max(2, Math.round((bottom - TOP) / 45)));
  const left = Math.ceil(26 + widestText(ys.texts, TICK));
  const xs = fittingTicks(xAxis, width - left - 30);
  const right = Math.floor(width - textWidth(xs.texts.at(-1) ?? '', TICK) / 2 - 2);
  const inset = xAxis.whole ? 12 : 0;
  const x = xs.scale.range([left + inset, right - inset]);
  const y = ys.scale.range([bottom, TOP]);

  const gridLine = { stroke: COLOURS.rule };
  const axisLine = { stroke: COLOURS.faint };
  const axes = [
    ys.values.map((value, index) => [
      line(left, y(value), right, y(value), gridLine),
      label(left - 6, y(value) + 3.5, ys.texts[index], { ...TICK, anchor: 'end' }),
    ]),
    xs.values.map((value, index) => [
      line(x(value), bottom, x(value), bottom + 4, axisLine),
      label(x(value), bottom + 17, xs.texts[index], { ...TICK, anchor: 'middle' }),
    ]),
    line(left, TOP, left, bottom, axisLine),
    line(left, bottom, right, bottom, axisLine),
    label((left + right) / 2, height - 4, xAxis.label, { anchor: 'middle', maxWidth: right - left }),
    element(
      'g',
      { transform: `translate(10 ${(TOP + bottom) / 2}) rotate(-90)` },
      label(0, 0, yAxis.label, { anchor: 'middle', maxWidth: bottom }),
    ),
  ];
  const area = { left, top: TOP, right, bottom };
  return {
    area,
    at: (dataX, dataY) => ({ x: x(dataX), y: y(dataY) }),
    labels: new LabelPlacer(area),
    around: (...content) => ({ width, height, content: [axes, content] }),
  };
}
