import { tidy } from './sheet.js';

// A spreadsheet that opens a CSV file runs a cell that starts with = + - or @, unless an apostrophe guards it.
const GUARDED = /^'[=+\-@']/;
// Text that reading would alter is written as an apostrophe and a JSON string.
const LITERAL = /^'".*"$/s;
// XML cannot hold some characters, workbooks read _x0041_ as an escape, and CSV readers mend stray quotes.
const RISKY = /[\p{Cc}\uFDD0-\uFDEF\uFFFD-\uFFFF]|(?<=")\s|_(?=x[\da-f]{4}_)/giu;

/** The name or text that a cell holds. */
export function readText(cell: string): string {
  if (LITERAL.test(cell)) {
    try {
      return String(JSON.parse(cell.slice(1)));
    } catch {
      return cell;
    }
  }
  const text = GUARDED.test(cell) ? cell.slice(1) : cell;
  return text
    .replace(/[\r\n\t]+/g, ' ')
    .replaceAll('\u00A0', ' ')
    .normalize('NFC');
}

export function literalText(text: string): string {
  const escape = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `'${JSON.stringify(text).replace(RISKY, escape)}`;
}

/** What to write so that `readText` gives the text back. A workbook's text cells need no guard. */
export function writeText(text: string, { guardFormulas }: { guardFormulas: boolean }): string {
  const needsGuard = text.startsWith("'") || (guardFormulas && /^[=+\-@]/.test(text));
  const plain = needsGuard ? `'${text}` : text;
  if (text && readText(tidy(plain)) === text && text.search(RISKY) < 0) return plain;
  return literalText(text);
}
