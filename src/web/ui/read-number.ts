const PLAIN = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const DECIMAL_COMMA = /^[+-]?\d+,\d+(e[+-]?\d+)?$/i;
const GROUPED_BY_COMMAS = /^[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/;
const GROUPED_BY_POINTS = /^[+-]?[1-9]\d{0,2}(\.\d{3})+,\d+$/;
const GROUPED_BY_SPACES = /^[+-]?[1-9]\d{0,2}([\s'’]\d{3})+([.,]\d+)?$/;

const tidy = (text: string) => text.trim().replace(/^[−–]/, '-');

/** "1,250" is 1250 in London and 1.25 in Berlin. */
export const isAmbiguous = (text: string): boolean =>
  DECIMAL_COMMA.test(tidy(text)) && GROUPED_BY_COMMAS.test(tidy(text));

function withoutMarks(text: string): string {
  if (GROUPED_BY_COMMAS.test(text)) return text.replaceAll(',', '');
  if (GROUPED_BY_POINTS.test(text) || GROUPED_BY_SPACES.test(text) || DECIMAL_COMMA.test(text)) {
    const digits = text.includes(',') ? text.replaceAll('.', '') : text;
    return digits.replace(/[\s'’]/g, '').replace(',', '.');
  }
  return text;
}

/** A typed or pasted number: null where blank, and NaN where it is none or could be two. */
export function readNumber(text: string): number | null {
  if (!text.trim()) return null;
  const plain = withoutMarks(tidy(text));
  const value = PLAIN.test(plain) && !isAmbiguous(text) ? Number(plain) : NaN;
  return Number.isFinite(value) ? value : NaN;
}

/** The text of an input, with every digit of the value. */
export const numberText = (value: number | null | undefined): string => (value == null ? '' : String(value));
