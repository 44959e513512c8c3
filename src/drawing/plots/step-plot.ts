import type { TemperatureUnit } from '../../engine/model/units.js';
import type { StepCurve, StepHeat, StepSegment } from '../../engine/targeting/step-heat-result.js';
import { svgDocument } from '../svg/document.js';
import { formatDuty, formatTemperature } from '../svg/figures.js';
import { legend } from '../svg/legend.js';
import { element, polyline, tooltip, type Point } from '../svg/markup.js';
import { COLOURS } from '../svg/palette.js';
import type { PlotSize } from './frame.js';
import { DOWNWARD, UPWARD } from './label-placer.js';
import { KIND_PENS, lineSymbol } from './pens.js';
import { temperatureFrame } from './temperature-frame.js';

const endsOf = (segment: StepSegment): Point[] => [
  { x: segment.lowEnthalpy, y: segment.lowTemperature },
  { x: segment.highEnthalpy, y: segment.highTemperature },
];

/** Neighbouring segments of one stream become one, which needs one label. */
function joinSegments({ segments }: StepCurve): StepSegment[] {
  const joined: StepSegment[] = [];
  for (const segment of segments) {
    const last = joined.at(-1);
    if (last?.stream === segment.stream && Math.abs(last.highEnthalpy - segment.lowEnthalpy) < 1e-6) {
      Object.assign(last, { highEnthalpy: segment.highEnthalpy, highTemperature: segment.highTemperature });
    } else {
      joined.push({ ...segment });
    }
  }
  return joined;
}

export const utilityWords = ({
  hotUtility,
  coldUtility,
}: Pick<StepHeat, 'hotUtility' | 'coldUtility'>): string =>
  `Hot utility ${formatDuty(hotUtility)}, cold utility ${formatDuty(coldUtility)}`;

/** The stream temperature against enthalpy plot: each STEP with the streams that it chains. */
export function drawStepPlot(
  step: Pick<StepHeat, 'period' | 'hotUtility' | 'coldUtility' | 'curves'>,
  unit: TemperatureUnit,
  options: PlotSize = {},
): string {
  const pieces = step.curves.flatMap((curve) =>
    joinSegments(curve).map((segment) => ({ ...segment, kind: curve.kind, rank: curve.rank })),
  );
  const size = { width: pieces.length > 12 ? 960 : 640, height: pieces.length > 12 ? 460 : 360, ...options };
  const frame = temperatureFrame(pieces.flatMap(endsOf), unit, size);
  const drawn = pieces.map((piece) => {
    const ends = endsOf(piece).map(({ x, y }) => frame.at(x, y));
    const range = [piece.lowTemperature, piece.highTemperature]
      .map((end) => formatTemperature(end, unit))
      .join(' to ');
    const duty = formatDuty(piece.highEnthalpy - piece.lowEnthalpy);
    frame.labels.avoid(ends);
    return {
      ...piece,
      ends,
      words: `${piece.stream} on ${piece.kind} STEP ${piece.rank}: ${range}, ${duty}`,
    };
  });

  const lines = drawn.map(({ kind, ends, words }) => [
    polyline(ends, KIND_PENS[kind], tooltip(words)),
    ends.map(({ x, y }) => element('circle', { cx: x, cy: y, r: 2.2, fill: COLOURS[kind] })),
  ]);
  const widestFirst = drawn.toSorted(
    (a, b) => b.highEnthalpy - b.lowEnthalpy - (a.highEnthalpy - a.lowEnthalpy),
  );
  const names = widestFirst.map(({ stream, kind, rank, ends: [from, to] }) => {
    const middle = { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    const directions = kind === 'hot' ? [...UPWARD, ...DOWNWARD] : [...DOWNWARD, ...UPWARD];
    return frame.labels.place(middle, `${stream} (${rank})`, directions, {
      fill: COLOURS[kind],
      maxWidth: 110,
    });
  });

  const body = frame.around(lines, names);
  const entries = [
    { symbol: lineSymbol(KIND_PENS.hot), text: 'Hot stream (STEP number)' },
    { symbol: lineSymbol(KIND_PENS.cold), text: 'Cold stream (STEP number)' },
    { text: utilityWords(step) },
  ];
  return svgDocument([body, legend(entries, body.width)], {
    ...options,
    title: options.title ?? `STEP plot, period ${step.period}`,
    description: [utilityWords(step), ...drawn.map(({ words }) => words)].join('. '),
  });
}
