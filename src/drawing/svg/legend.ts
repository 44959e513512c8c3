import type { Block } from './document.js';
import { moved, type Content } from './markup.js';
import { COLOURS } from './palette.js';
import { label, textWidth } from './text.js';

export interface LegendEntry {
  /** Drawn about the origin, at most 24 wide and 16 high */
  symbol?: Content;
  text: string;
}

const ROW = 20;
const SYMBOL = 30;
const GAP = 18;

/** Flows the entries into as many rows as `width` needs. */
export function legend(entries: readonly LegendEntry[], width: number): Block {
  const style = { fill: COLOURS.muted, maxWidth: width - SYMBOL };
  let left = 0;
  let row = 0;
  const content = entries.map(({ symbol, text }) => {
    const indent = symbol ? SYMBOL : 0;
    const needed = indent + textWidth(text, style);
    if (left > 0 && left + needed > width) [left, row] = [0, row + 1];
    const entry = moved(
      left,
      (row + 0.5) * ROW,
      symbol && moved(12, 0, symbol),
      label(indent, 4, text, style),
    );
    left += needed + GAP;
    return entry;
  });
  return { width, height: entries.length ? (row + 1) * ROW : 0, content };
}
