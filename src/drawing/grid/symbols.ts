import { element, line, type Attributes, type Content } from '../svg/markup.js';
import { COLOURS, DOTTED } from '../svg/palette.js';
import { label } from '../svg/text.js';
import type { LegendEntry } from '../svg/legend.js';
import { RADIUS } from './metrics.js';
import type { Mark, Scene } from './scene.js';

/** Each mark has a sign and an outline of its own, so that none depends on its colour. */
export const MARKS = {
  added: { sign: '+', stroke: COLOURS.green, fill: '#dff3ec', dash: undefined },
  removed: { sign: '−', stroke: COLOURS.purple, fill: '#f8e6f1', dash: '5 3' },
  changed: { sign: 'Δ', stroke: COLOURS.amber, fill: '#fdf2d3', dash: DOTTED },
} as const satisfies Record<Mark, unknown>;

export function markOutline(mark: Mark, box: Attributes): Content {
  const { stroke, fill, dash } = MARKS[mark];
  return element('rect', { ...box, stroke, fill, 'stroke-width': 1.3, 'stroke-dasharray': dash });
}

export const unitStroke = (dormant: boolean): Attributes =>
  dormant
    ? { stroke: COLOURS.faint, 'stroke-width': 1.3, 'stroke-dasharray': '3 2' }
    : { stroke: COLOURS.ink, 'stroke-width': 1.5 };

/** A plain circle; a heater's holds an H and a cooler's a C. */
export function node(x: number, y: number, utility: 'hot' | 'cold' | null, dormant: boolean): Content {
  const filled = utility && !dormant;
  const fill = filled ? COLOURS[utility] : COLOURS.paper;
  const letter = {
    size: 10,
    bold: true,
    anchor: 'middle',
    fill: filled ? COLOURS.paper : COLOURS.muted,
  } as const;
  return [
    element('circle', {
      cx: x,
      cy: y,
      r: RADIUS,
      fill,
      ...(filled ? { stroke: fill } : unitStroke(dormant)),
    }),
    utility && label(x, y + 3.6, utility === 'hot' ? 'H' : 'C', letter),
  ];
}

export function badge(x: number, y: number, count: number): Content {
  return [
    element('rect', { x: x - 7, y: y - 6, width: 14, height: 12, rx: 3, fill: COLOURS.ink }),
    label(x, y + 3.2, count > 9 ? '9+' : String(count), {
      size: 9,
      bold: true,
      anchor: 'middle',
      fill: COLOURS.paper,
    }),
  ];
}

export function streamLine(kind: 'hot' | 'cold', absent: boolean): Attributes {
  if (absent) return { stroke: COLOURS.faint, 'stroke-width': 1.2, 'stroke-dasharray': '6 4' };
  return { stroke: COLOURS[kind], 'stroke-width': 1.8, 'stroke-linejoin': 'round' };
}

/** Hot streams run to the right and cold streams to the left. */
export function arrowHead(x: number, y: number, kind: 'hot' | 'cold', absent: boolean): Content {
  const back = kind === 'hot' ? -9 : 9;
  return element('path', {
    d: `M${Math.round(x)} ${y}l${back} -4v8z`,
    fill: absent ? COLOURS.faint : COLOURS[kind],
  });
}

function streamSymbol(kind: 'hot' | 'cold'): Content {
  return [line(-9, 0, 9, 0, streamLine(kind, false)), arrowHead(kind === 'hot' ? 12 : -12, 0, kind, false)];
}

export interface LegendWords {
  active: string;
  dormant: string;
  badge?: string;
}

/** Only the symbols that the scenes use. */
export function legendEntries(scenes: readonly Scene[], words: LegendWords): LegendEntry[] {
  const units = scenes.flatMap((scene) => scene.units);
  const box = { x: -9, y: -7, width: 18, height: 14, rx: 6 };
  const marks = (['added', 'removed', 'changed'] as const).map((mark) => ({
    used: units.some((unit) => unit.mark === mark),
    symbol: markOutline(mark, box),
    text: `${MARKS[mark].sign} ${mark}`,
  }));
  return [
    ...marks,
    { used: true, symbol: streamSymbol('hot'), text: 'Hot stream' },
    { used: true, symbol: streamSymbol('cold'), text: 'Cold stream' },
    {
      used: units.some((unit) => unit.hot && unit.cold),
      symbol: node(0, 0, null, false),
      text: words.active,
    },
    { used: units.some((unit) => !unit.hot), symbol: node(0, 0, 'hot', false), text: 'Heater' },
    { used: units.some((unit) => !unit.cold), symbol: node(0, 0, 'cold', false), text: 'Cooler' },
    { used: units.some((unit) => unit.dormant), symbol: node(0, 0, null, true), text: words.dormant },
    { used: units.some((unit) => unit.badge), symbol: badge(0, 0, 1), text: words.badge ?? '' },
  ].filter((entry) => entry.used);
}
