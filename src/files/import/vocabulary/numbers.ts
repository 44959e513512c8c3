import type { Cell } from '../../sheets/sheet.js';
import type { DecimalSeparator } from '../options.js';
import { parseUnit } from './units.js';

/** A number as typed. "1,500" has a value with either decimal separator, "1,5" with only one. */
export interface Numeral extends Partial<Record<DecimalSeparator, number>> {
  /** The unit typed after it, if any */
  suffix: string;
}

const NUMERAL = /^([+-]?) ?([$€£]?) ?([\d.,' ]*\d[.,]?)(e[+-]?\d{1,3})? ?(.*)$/is;

const GRAMMARS = {
  point: /^(\d*|[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}|[1-9]\d{0,2}(?:[ ']\d{3})+)(?:\.(\d*))?$/,
  comma: /^(\d*|[1-9]\d{0,2}(?:\.\d{3})+|[1-9]\d{0,2}(?:[ ']\d{3})+)(?:,(\d*))?$/,
};

export function parseNumeral(written: string): Numeral | undefined {
  if (written.length > 80) return undefined;
  const text = written
    .replace(/^="(.*)"$/, '$1')
    .replace(/^['=]/, '')
    // An accountant's negative number; (1) and (12) are more likely to be footnotes.
    .replace(/^\((\d[\d.,]{2,})\)$/, '-$1')
    .replace(/^([$€£]?)[-−–]/, '-$1')
    .replace(/[０-９．，]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s/g, ' ')
    .replaceAll('’', "'");
  const [, sign, currency, digits, exponent = '', rest] = NUMERAL.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const suffix = currency + rest;
  if (suffix && !parseUnit(suffix)) return undefined;

  const numeral: Numeral = { suffix };
  for (const separator of ['point', 'comma'] as const) {
    const [, whole, fraction = ''] = GRAMMARS[separator].exec(digits) ?? [];
    if (whole === undefined || (exponent && /\D/.test(whole))) continue;
    // Adding 0 turns −0 into 0.
    numeral[separator] = Number(`${sign}0${whole.replace(/\D/g, '')}.${fraction}0${exponent}`) + 0;
  }
  return numeral.point === undefined && numeral.comma === undefined ? undefined : numeral;
}

export const isNumeric = (cell: Cell | undefined): boolean =>
  cell !== undefined && (cell.number !== undefined || parseNumeral(cell.text) !== undefined);

/** A dash or the like. NaN is not one, because a failed calculation writes it too. */
export const saysNone = (cell: Cell | undefined): boolean =>
  /^(?:[-–—−]{1,3}|[([]-[)\]]|n\/?a|n\.a\.|none|null|off)$/i.test(cell?.text ?? '');

/** A cell that is empty, or that says it has no value. */
export const isVoid = (cell: Cell | undefined): boolean =>
  !cell || saysNone(cell) || /^nan$/i.test(cell.text);

/** The two ends of "22-32", "22 to 32 °C" or "-20…-15", each with the unit. */
export function parseRange(cell: Cell | undefined): [Cell, Cell] | undefined {
  const range = /^([-−]?[\d.,]+) ?(°? ?[CKF])? ?(?:->|[-–—/→…~]|\.{2,3}|to) ?([-−+]?[\d.,]+) ?(°? ?[CKF])?$/i;
  const [, from, ownUnit, to, unit = ''] =
    (cell && !cell.problem && range.exec(cell.text.slice(0, 60))) || [];
  if (to === undefined) return undefined;
  const ends: [Cell, Cell] = [{ text: from + (ownUnit ?? unit) }, { text: to + unit }];
  return ends.every(isNumeric) ? ends : undefined;
}

/** The hours of "8:30" or "6:00 pm"; of a date, those since 1970. */
export function parseClock(text: string): number | undefined {
  const [, date, time = '00:00'] = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d))?$/.exec(text) ?? [];
  if (date) return Date.parse(`${date}T${time}Z`) / 3_600_000 || undefined;
  const [, hours, minutes, seconds = 0, half] =
    /^(\d{1,5}):([0-5]\d)(?::([0-5]\d))? ?(?:([ap])m)?$/i.exec(text) ?? [];
  if (hours === undefined) return undefined;
  const whole = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  return whole + Number(minutes) / 60 + Number(seconds) / 3600;
}

/** True or false for the ways to tick a cell or not; undefined for other text. */
export function parseAnswer(text: string): boolean | undefined {
  if (/^(y|yes|true|on|1|x|✓|✔|ja|oui|wahr)$/i.test(text)) return true;
  return /^(n|no|false|off|0|nein|non|falsch)$/i.test(text) ? false : undefined;
}
