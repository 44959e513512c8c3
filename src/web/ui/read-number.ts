import { parseNumeral } from '../../files/import/vocabulary/numbers.js';

/** "1,250" is 1250 in London and 1.25 in Berlin. A point is the decimal mark, as everywhere in the app. */
function isAmbiguous(text: string): boolean {
  const numeral = parseNumeral(text.trim());
  return text.includes(',') && numeral?.point !== undefined && numeral.comma !== undefined;
}

/** A typed or pasted number: null where blank, and NaN where it is none or could be two. */
export function readNumber(text: string): number | null {
  if (!text.trim()) return null;
  const numeral = parseNumeral(text.trim());
  const value = numeral && !numeral.suffix && !isAmbiguous(text) ? (numeral.point ?? numeral.comma) : NaN;
  return value !== undefined && Number.isFinite(value) ? value : NaN;
}

/** Why `readNumber` gives NaN; empty where it does not. */
export function numberProblem(text: string): string {
  if (!Number.isNaN(readNumber(text))) return '';
  const typed = text.trim();
  return isAmbiguous(typed)
    ? `“${typed}” can be read in two ways. Write ${typed.replace(',', '')} or ${typed.replace(',', '.')}.`
    : `“${typed}” is not a number.`;
}

/** The text of an input, with every digit of the value. */
export const numberText = (value: number | null | undefined): string => (value == null ? '' : String(value));
