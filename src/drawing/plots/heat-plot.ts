import { totalDuty } from '../../engine/model/lists.js';
import type { TemperatureUnit } from '../../engine/model/units.js';
import type { HeatMatch, StepHeat } from '../../engine/targeting/step-heat-result.js';
import { svgDocument, type Block } from '../svg/document.js';
import { formatDuty } from '../svg/figures.js';
import { legend } from '../svg/legend.js';
import { element, pointList, polyline, tooltip, type Content, type Point } from '../svg/markup.js';
import { COLOURS } from '../svg/palette.js';
import { label, textWidth, widestText } from '../svg/text.js';
import type { Frame, PlotSize } from './frame.js';
import { DOWNWARD, UPWARD } from './label-placer.js';
import { KIND_PENS, lineSymbol } from './pens.js';
import { utilityWords } from './step-plot.js';
import { temperatureFrame } from './temperature-frame.js';

type Match = Pick<HeatMatch, 'hot' | 'cold' | 'duty' | 'hotIn' | 'hotOut' | 'coldIn' | 'coldOut'>;

interface Slice {
  number: string;
  /** From the cold end; empty where no utility can serve that side */
  hot: Point[];
  cold: Point[];
  streams: string;
  duty: string;
}

const SLICE_FILLS = ['#e6eaef', '#f3f5f7'];
const KEY_LINE = 15;
const KEY_GAP = 36;
const MOST_IN_A_STRIP = 18;
const STRIP_HEIGHT = 260;

/** Side by side, with the first match at the hot end on the right. */
function slicesOf(matches: readonly Match[]): Slice[] {
  let right = totalDuty(matches);
  return matches.map((match, index) => {
    const [from, to] = [Math.max(0, right - match.duty), right];
    const side = (low: number | null, high: number | null) =>
      low === null || high === null
        ? []
        : [
            { x: from, y: low },
            { x: to, y: high },
          ];
    right = from;
    return {
      number: String(index + 1),
      hot: side(match.hotOut, match.hotIn),
      cold: side(match.coldIn, match.coldOut),
      streams: `${match.hot ?? 'hot utility'} to ${match.cold ?? 'cold utility'}`,
      duty: formatDuty(match.duty),
    };
  });
}

/** Many slices in one plot would be slivers, so they go on in further plots beneath it. */
function stripsOf(slices: Slice[]): Slice[][] {
  const count = Math.max(1, Math.ceil(slices.length / MOST_IN_A_STRIP));
  const length = Math.ceil(slices.length / count);
  return Array.from({ length: count }, (_, index) => slices.slice(index * length, (index + 1) * length));
}

function drawSlices(slices: Slice[], frame: Frame): Content {
  const toPixels = (points: Point[]) => points.map(({ x, y }) => frame.at(x, y));
  const placed = slices.map((slice) => ({ ...slice, hot: toPixels(slice.hot), cold: toPixels(slice.cold) }));
  const shapes = placed.map(({ number, hot, cold, streams, duty }, index) => {
    const outline = [...hot, ...cold.toReversed()];
    frame.labels.avoid(hot);
    frame.labels.avoid(cold);
    return element(
      'g',
      {},
      tooltip(`${number}: ${streams}, ${duty}`),
      element('polygon', {
        points: pointList(outline),
        fill: SLICE_FILLS[index % 2],
        stroke: COLOURS.faint,
        'stroke-width': 0.5,
      }),
      polyline(hot, KIND_PENS.hot),
      polyline(cold, KIND_PENS.cold),
    );
  });
  const numbers = placed.map(({ number, hot, cold }) => {
    const place = ([from, to]: Point[], directions: typeof UPWARD) =>
      from &&
      frame.labels.place({ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, number, directions, {
        bold: true,
      });
    return place(hot, ['above', ...UPWARD]) ?? place(cold, ['below', ...DOWNWARD]);
  });
  return [shapes, numbers];
}

/** The numbered matches, in as many columns as fit. */
function matchKey(slices: Slice[], width: number): Block {
  const numberWidth = textWidth(String(slices.length), { size: 10, bold: true });
  const dutyWidth = widestText(
    slices.map(({ duty }) => duty),
    { size: 10 },
  );
  const names = { size: 10, maxWidth: Math.min(280, width - numberWidth - dutyWidth - 16) };
  const entryWidth =
    numberWidth +
    widestText(
      slices.map(({ streams }) => streams),
      names,
    ) +
    dutyWidth +
    16;
  const pitch = entryWidth + KEY_GAP;
  const rows = Math.ceil(slices.length / Math.max(1, Math.floor((width + KEY_GAP) / pitch)));
  const content = slices.map(({ number, streams, duty }, index) => {
    const [x, y] = [Math.floor(index / rows) * pitch, (index % rows) * KEY_LINE + 11];
    return [
      label(x + numberWidth, y, number, { size: 10, bold: true, anchor: 'end' }),
      label(x + numberWidth + 6, y, streams, names),
      label(x + entryWidth, y, duty, { size: 10, anchor: 'end', fill: COLOURS.muted }),
    ];
  });
  return { width, height: rows * KEY_LINE, content };
}

/** The heat allocation and targeting diagram: each slice is an exchanger, as wide as its duty. */
export function drawHeatPlot(
  heat: Pick<StepHeat, 'period' | 'hotUtility' | 'coldUtility'> & { matches: readonly Match[] },
  unit: TemperatureUnit,
  options: PlotSize = {},
): string {
  const slices = slicesOf(heat.matches);
  const strips = stripsOf(slices);
  const size = strips.length > 1 ? { width: 960, ...options, height: STRIP_HEIGHT } : options;
  const plots = strips.map((strip) => {
    const points = strip.flatMap(({ hot, cold }) => [...hot, ...cold]);
    const frame = temperatureFrame(points, unit, size, { x: 'Summed duty', fromZero: strips.length === 1 });
    return frame.around(drawSlices(strip, frame));
  });
  const { width } = plots[0];
  const entries = [
    { symbol: lineSymbol(KIND_PENS.hot), text: 'Hot side' },
    { symbol: lineSymbol(KIND_PENS.cold), text: 'Cold side' },
    { text: utilityWords(heat) },
  ];
  return svgDocument([...plots, legend(entries, width), matchKey(slices, width)], {
    ...options,
    title: options.title ?? `HEAT diagram, period ${heat.period}`,
    description: [utilityWords(heat), ...slices.map(({ streams, duty }) => `${streams}, ${duty}`)].join('. '),
  });
}
