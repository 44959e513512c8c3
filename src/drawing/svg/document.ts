import { element, moved, tooltip, type Content } from './markup.js';
import { COLOURS } from './palette.js';
import { FONT_FAMILY, label, largest, textWidth } from './text.js';

/** A part of a drawing, with its top left corner at the origin. */
export interface Block {
  width: number;
  height: number;
  content: Content;
}

export interface DrawingOptions {
  /** Replaces the drawing's own heading, which is also its name for screen readers. */
  title?: string;
  /** False leaves the heading out of the picture, for a page that has its own. */
  heading?: boolean;
}

export const MARGIN = 12;
const GAP = 10;

export function stack(blocks: readonly Block[]): Block {
  let height = 0;
  const content = blocks
    .filter((block) => block.height > 0)
    .map((block, index) => {
      const top = index ? height + GAP : 0;
      height = top + block.height;
      return moved(0, top, block.content);
    });
  return { width: largest(blocks.map((block) => block.width)), height, content };
}

export function heading(text: string, maxWidth: number, size = 14): Block {
  const style = { size, bold: true, maxWidth };
  return { width: textWidth(text, style), height: size + 4, content: label(0, size, text, style) };
}

interface DocumentOptions extends DrawingOptions {
  title: string;
  description: string;
  /** An image hides its parts from screen readers, so a drawing with controls is a group. */
  interactive?: boolean;
}

/** Uses no ids, styles or scripts, so that any number of drawings can stand inline in a strict page. */
export function svgDocument(blocks: readonly Block[], options: DocumentOptions): string {
  const body = stack(blocks);
  const whole = options.heading === false ? body : stack([heading(options.title, body.width), body]);
  const width = Math.ceil(whole.width + 2 * MARGIN);
  const height = Math.ceil(whole.height + 2 * MARGIN);
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      viewBox: `0 0 ${width} ${height}`,
      width,
      height,
      role: options.interactive ? 'group' : 'img',
      'aria-label': options.title,
      'font-family': FONT_FAMILY,
      'text-rendering': 'geometricPrecision',
    },
    tooltip(options.title),
    element('desc', {}, options.description),
    element('rect', { width, height, fill: COLOURS.paper }),
    moved(MARGIN, MARGIN, whole.content),
  ).source;
}
