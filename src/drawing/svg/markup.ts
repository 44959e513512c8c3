/** Finished markup. A plain string is text, and is escaped wherever it goes. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | false | null | undefined | readonly Content[];
export type Attributes = Record<string, string | number | undefined>;

export interface Point {
  x: number;
  y: number;
}

// XML cannot hold these, even as character references.
const UNWRITABLE = /[\p{Cc}\p{Surrogate}\uFFFE\uFFFF]/gu;

function escapeText(text: string): string {
  return text.replace(UNWRITABLE, '\uFFFD').replace(/[<>&"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

const coordinate = (value: number): string => String(Math.round(value * 100) / 100);

function sourceOf(content: Content): string {
  if (!content) return '';
  if (content instanceof Markup) return content.source;
  return typeof content === 'string' ? escapeText(content) : content.map(sourceOf).join('');
}

export function element(name: string, attributes: Attributes, ...children: Content[]): Markup {
  const written = Object.entries(attributes).map(([key, value]) => {
    if (value === undefined) return '';
    return ` ${key}="${typeof value === 'number' ? coordinate(value) : escapeText(value)}"`;
  });
  const body = sourceOf(children);
  return new Markup(`<${name}${written.join('')}${body ? `>${body}</${name}>` : '/>'}`);
}

export const tooltip = (text: string): Markup => element('title', {}, text);

export const pointList = (points: readonly Point[]): string =>
  points.map(({ x, y }) => `${coordinate(x)},${coordinate(y)}`).join(' ');

export function polyline(points: readonly Point[], attributes: Attributes, ...children: Content[]): Markup {
  return element('polyline', { points: pointList(points), fill: 'none', ...attributes }, children);
}

export function line(x1: number, y1: number, x2: number, y2: number, attributes: Attributes): Markup {
  return element('line', { x1, y1, x2, y2, ...attributes });
}

export function moved(x: number, y: number, ...children: Content[]): Markup {
  return element('g', { transform: `translate(${coordinate(x)} ${coordinate(y)})` }, children);
}
