import { element, line, type Attributes, type Content, type Point } from '../svg/markup.js';
import { COLOURS, DASHED, DOTTED } from '../svg/palette.js';

export const pen = (stroke: string, dash?: string, width = 2): Attributes => ({
  stroke,
  'stroke-width': width,
  'stroke-dasharray': dash,
  'stroke-linejoin': 'round',
});

/** Hot is solid and cold is dashed, so that they differ in black and white too. */
export const KIND_PENS = { hot: pen(COLOURS.hot), cold: pen(COLOURS.cold, '7 2.5') } as const;
export const RULE_PEN = pen(COLOURS.muted, '3 3', 1);

export const lineSymbol = (attributes: Attributes): Content => line(-12, 0, 12, 0, attributes);

const SERIES = [
  { colour: COLOURS.cold, dash: undefined, marker: 'm-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0z' },
  { colour: COLOURS.hot, dash: DASHED, marker: 'm-3-3h6v6h-6z' },
  { colour: COLOURS.green, dash: DOTTED, marker: 'm0-4.5l4 7.5h-8z' },
  { colour: COLOURS.purple, dash: '9 3 2 3', marker: 'm0-4.5l4.5 4.5l-4.5 4.5l-4.5-4.5z' },
  { colour: COLOURS.ink, dash: '12 4', marker: 'm0 4.5l4-7.5h-8z' },
] as const;

/** Colour, dashes and marker all change from one series to the next. */
export function seriesStyle(index: number) {
  const { dash, marker } = SERIES[index % SERIES.length];
  const { colour } = SERIES[(index + Math.floor(index / SERIES.length)) % SERIES.length];
  return {
    pen: pen(colour, dash),
    marker: ({ x, y }: Point, ...children: Content[]): Content =>
      element('path', { d: `M${x.toFixed(2)} ${y.toFixed(2)}${marker}`, fill: colour }, children),
  };
}
