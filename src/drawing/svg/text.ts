import { sumOf } from '../../engine/model/lists.js';
import { element, tooltip, type Markup } from './markup.js';
import { COLOURS } from './palette.js';

/** These three faces share their metrics, so a layout holds wherever one of them is installed. */
export const FONT_FAMILY = 'Arial, Helvetica, Liberation Sans, sans-serif';

export interface TextStyle {
  size?: number;
  bold?: boolean;
  fill?: string;
  anchor?: 'start' | 'middle' | 'end';
  /** Longer text loses its middle, and shows whole as a tooltip. */
  maxWidth?: number;
}

const DEFAULT_SIZE = 11;

/** Upper bounds on the advance of a character in ems: regular, then bold. */
const ADVANCES: [RegExp, number, number][] = [
  [/[ijl'|]/, 0.26, 0.28],
  [/[ ,.:;!/\\[\]Ift·]/, 0.28, 0.34],
  [/[r()\-`{}"*²°]/, 0.4, 0.48],
  [/[0-9aceksvxyzJ#$_]/, 0.56, 0.56],
  [/[bdghnopquL?+<=>^~−×]/, 0.59, 0.62],
  [/[wABCDEFHKNPRSTUVXYZ&]/, 0.73, 0.78],
  [/[GOQΔ]/, 0.78, 0.78],
  [/[mM%]/, 0.89, 0.89],
  [/[W@…\u0080-\u052f\u3000-\u9fff\uac00-\ud7af]/, 1.05, 1.1],
];
const WIDEST_ADVANCE = 1.4;

function advance(character: string, bold: boolean): number {
  const known = ADVANCES.find(([characters]) => characters.test(character));
  return known ? known[bold ? 2 : 1] : WIDEST_ADVANCE;
}

function fullWidth(text: string, { size = DEFAULT_SIZE, bold = false }: TextStyle): number {
  const letters = [
    ...text
      .normalize('NFD')
      .replace(/[\u0300-\u036f]/g, '')
      .normalize('NFC'),
  ];
  return size * sumOf(letters, (letter) => advance(letter, bold));
}

/** Keeps both ends, since names in a plant tend to differ in their last characters. */
function shorten(text: string, style: TextStyle): string {
  const { maxWidth = Infinity } = style;
  if (fullWidth(text, style) <= maxWidth) return text;
  const letters = [...text];
  let shortened = '…';
  for (let kept = 1; kept < letters.length; kept++) {
    const head = Math.ceil(kept * 0.6);
    const longer = `${letters.slice(0, head).join('')}…${letters.slice(letters.length - kept + head).join('')}`;
    if (fullWidth(longer, style) > maxWidth) break;
    shortened = longer;
  }
  return shortened;
}

export const textWidth = (text: string, style: TextStyle = {}): number =>
  fullWidth(shorten(text, style), style);

export const largest = (values: readonly number[], least = 0): number =>
  values.reduce((most, value) => Math.max(most, value), least);

export const widestText = (texts: readonly string[], style: TextStyle = {}): number =>
  largest(texts.map((text) => textWidth(text, style)));

/** One line of text with its baseline at `y`. */
export function label(x: number, y: number, text: string, style: TextStyle = {}): Markup | null {
  if (!text) return null;
  const shown = shorten(text, style);
  const attributes = {
    x,
    y,
    'font-size': style.size ?? DEFAULT_SIZE,
    'font-weight': style.bold ? 'bold' : undefined,
    'text-anchor': style.anchor,
    fill: style.fill ?? COLOURS.ink,
  };
  return element('text', attributes, shown, shown !== text && tooltip(text));
}
