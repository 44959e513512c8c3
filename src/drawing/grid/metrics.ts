import { COLOURS } from '../svg/palette.js';
import type { TextStyle } from '../svg/text.js';

export const RADIUS = 8;
/** The run of the slanted line that leads to a branch */
export const FORK = 12;
/** From an exchanger's centre to the start of its outlet temperature */
export const OUTLET_OFFSET = RADIUS + 5;
/** From an exchanger's centre to the start of its share, which leaves room for a badge */
export const SHARE_OFFSET = RADIUS + 18;
export const FIGURE_LINE = 12;

export const STYLES = {
  stream: { size: 12, bold: true, maxWidth: 190 },
  detail: { size: 10, fill: COLOURS.muted },
  zone: { size: 10, bold: true, fill: COLOURS.muted, maxWidth: 90 },
  terminal: { size: 11 },
  temperature: { size: 10 },
  caption: { size: 11, bold: true, anchor: 'middle', maxWidth: 130 },
  figure: { size: 10, anchor: 'middle', maxWidth: 170 },
  stage: { size: 10, anchor: 'middle', fill: COLOURS.muted },
} as const satisfies Record<string, TextStyle>;
