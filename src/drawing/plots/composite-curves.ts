import type { TemperatureUnit } from '../../engine/model/units.js';
import type {
  CompositeCurves,
  CurvePoint,
  EnergyTarget,
  Pinch,
} from '../../engine/targeting/targets-result.js';
import { svgDocument } from '../svg/document.js';
import { formatDuty, formatTemperature } from '../svg/figures.js';
import { legend } from '../svg/legend.js';
import { element, polyline, type Content, type Point } from '../svg/markup.js';
import { COLOURS } from '../svg/palette.js';
import type { Frame, PlotSize } from './frame.js';
import { DOWNWARD, UPWARD, type Direction } from './label-placer.js';
import { KIND_PENS, lineSymbol, pen, RULE_PEN } from './pens.js';
import { utilityWords } from './step-plot.js';
import { temperatureFrame } from './temperature-frame.js';

/** The part of a period's targets that the curves show. */
export interface CurveTargets extends Pick<
  EnergyTarget,
  'period' | 'hotUtility' | 'coldUtility' | 'pinches'
> {
  curves: Omit<CompositeCurves, 'period'>;
}

const MOST_LISTED_PINCHES = 3;

const toPoints = (curve: CurvePoint[]): Point[] =>
  curve.map(({ enthalpy, temperature }) => ({ x: enthalpy, y: temperature }));

function drawCurve(points: Point[], frame: Frame, attributes: typeof RULE_PEN): Content {
  const placed = points.map(({ x, y }) => frame.at(x, y));
  frame.labels.avoid(placed);
  return placed.length > 0 && polyline(placed, attributes);
}

/** A dimension line for a utility target. Its label is placed later, once every line is known. */
function utilitySpan(
  words: string,
  duty: number,
  from: Point,
  frame: Frame,
  directions: readonly Direction[],
) {
  if (duty <= 0) return { line: null, label: () => null };
  const [start, end] = [frame.at(from.x, from.y), frame.at(from.x + duty, from.y)];
  const middle = { x: (start.x + end.x) / 2, y: start.y };
  const path = [
    { ...start, y: start.y - 3 },
    { ...start, y: start.y + 3 },
    start,
    end,
    { ...end, y: end.y - 3 },
    { ...end, y: end.y + 3 },
  ];
  frame.labels.avoid(path);
  return {
    line: polyline(path, pen(COLOURS.ink, undefined, 1)),
    label: (): Content => frame.labels.place(middle, `${words} ${formatDuty(duty)}`, directions),
  };
}

/** The range of enthalpies at a temperature: more than a point only where a stream changes phase. */
function enthalpyRange(curve: Point[], temperature: number): [number, number] | null {
  const found = curve.slice(1).flatMap((to, index) => {
    const from = curve[index];
    if (temperature < from.y - 1e-6 || temperature > to.y + 1e-6) return [];
    return to.y === from.y
      ? [from.x, to.x]
      : [from.x + ((to.x - from.x) * (temperature - from.y)) / (to.y - from.y)];
  });
  return found.length ? [found[0], found[found.length - 1]] : null;
}

/** Where the two composite curves come closest. */
function pinchEnthalpy(hot: Point[], cold: Point[], pinch: Pinch): number | null {
  const starts = [enthalpyRange(hot, pinch.hot), enthalpyRange(cold, pinch.cold)].flatMap(
    (range) => range?.[0] ?? [],
  );
  return starts.length ? Math.max(...starts) : null;
}

function summary(targets: CurveTargets, words: (pinch: Pinch) => string): string[] {
  const { pinches } = targets;
  const listed = pinches.slice(0, MOST_LISTED_PINCHES).map((pinch) => `Pinch ${words(pinch)}`);
  const more =
    pinches.length > MOST_LISTED_PINCHES ? [`and ${pinches.length - MOST_LISTED_PINCHES} more`] : [];
  return [utilityWords(targets), ...(pinches.length ? [...listed, ...more] : ['No pinch'])];
}

/** The hot and cold composite curves of one period, with its utility targets and pinches. */
export function drawCompositeCurves(
  targets: CurveTargets,
  unit: TemperatureUnit,
  options: PlotSize = {},
): string {
  const [hot, cold] = [targets.curves.hot, targets.curves.cold].map(toPoints);
  const frame = temperatureFrame([...hot, ...cold], unit, options);
  const curves = [drawCurve(hot, frame, KIND_PENS.hot), drawCurve(cold, frame, KIND_PENS.cold)];

  const temperatures = [...hot, ...cold].map(({ y }) => y);
  const [lowest, highest] = [Math.min(...temperatures), Math.max(...temperatures)];
  const clearance = (highest - lowest) * 0.025;
  const spans = [
    utilitySpan('Hot utility', targets.hotUtility, { x: hot.at(-1)?.x ?? 0, y: highest + clearance }, frame, [
      'above',
      'aboveLeft',
      'left',
    ]),
    utilitySpan('Cold utility', targets.coldUtility, { x: 0, y: lowest - clearance }, frame, [
      'below',
      'belowRight',
      'right',
    ]),
  ];
  const pinches = targets.pinches.flatMap((pinch) => {
    const x = pinchEnthalpy(hot, cold, pinch);
    return x === null ? [] : [frame.at(x, pinch.shifted)];
  });
  const rings = pinches.map(({ x, y }) =>
    element('circle', { cx: x, cy: y, r: 7, fill: 'none', ...pen(COLOURS.ink, undefined, 1) }),
  );
  const labels = [
    spans.map((span) => span.label()),
    pinches.map(({ x, y }) => frame.labels.place({ x: x - 3, y: y - 3 }, 'Pinch', UPWARD)),
  ];

  const facts = summary(
    targets,
    (pinch) => `${formatTemperature(pinch.hot, unit)} hot, ${formatTemperature(pinch.cold, unit)} cold`,
  );
  const body = frame.around(
    curves,
    spans.map((span) => span.line),
    rings,
    labels,
  );
  const keys = [
    { symbol: lineSymbol(KIND_PENS.hot), text: 'Hot composite' },
    { symbol: lineSymbol(KIND_PENS.cold), text: 'Cold composite' },
  ];
  return svgDocument([body, legend([...keys, ...facts.map((text) => ({ text }))], body.width)], {
    ...options,
    title: options.title ?? `Composite curves, period ${targets.period}`,
    description: facts.join('. '),
  });
}

/** The net heat flow of one period against shifted temperature. */
export function drawGrandCompositeCurve(
  targets: CurveTargets,
  unit: TemperatureUnit,
  options: PlotSize = {},
): string {
  const grand = toPoints(targets.curves.grand);
  const frame = temperatureFrame(grand, unit, options, { x: 'Net heat flow', y: 'Shifted temperature' });
  const curve = drawCurve(grand, frame, pen(COLOURS.ink));
  const spans = [
    utilitySpan('Hot utility', targets.hotUtility, { x: 0, y: grand.at(-1)?.y ?? 0 }, frame, [
      'above',
      'aboveRight',
      'right',
    ]),
    utilitySpan('Cold utility', targets.coldUtility, { x: 0, y: grand.at(0)?.y ?? 0 }, frame, [
      'below',
      ...DOWNWARD,
      'above',
    ]),
  ];
  const pinches = targets.pinches.map(({ shifted }) => frame.at(0, shifted));
  const dots = pinches.map(({ x, y }) => element('circle', { cx: x, cy: y, r: 3.5, fill: COLOURS.ink }));
  const labels = [
    spans.map((span) => span.label()),
    pinches.map((point) => frame.labels.place(point, 'Pinch', ['aboveRight', 'belowRight', 'right'])),
  ];

  const facts = summary(targets, ({ shifted }) => `${formatTemperature(shifted, unit)} shifted`);
  const body = frame.around(
    curve,
    spans.map((span) => span.line),
    dots,
    labels,
  );
  return svgDocument(
    [
      body,
      legend(
        facts.map((text) => ({ text })),
        body.width,
      ),
    ],
    {
      ...options,
      title: options.title ?? `Grand composite curve, period ${targets.period}`,
      description: facts.join('. '),
    },
  );
}
