import { compact } from './labels.js';

const PIECE = '(?:seg(?:ment)?|step|part|section|stage|zone|piece)';
const COUNTER = `(?:${PIECE}[ ._-]*)?(?:\\d+[a-z]?|(?<![a-z])(?:[a-z]|[ivx]+))`;
const PHASE =
  '(?<![a-z])(?:(?:de-?)?superheat|preheat|sub-?cool|cond|evap|boil|vapou?r|liquid|gas|latent|sensible|cool|heat|two-phase)(?:ens|orat|i[sz])?(?:e|ed|er|or|ing|ion|ation|ate)?\\.?';

/** In the order tried. The 1 of "H1a" and "H1.2" belongs to the stem. */
const SUFFIXES = [
  /(?<=\d)[a-z]$/i,
  /\([^()]*\)$/,
  new RegExp(`${COUNTER}$`, 'i'),
  new RegExp(`(?<=.)${PHASE}$`, 'i'),
];

/** A name without what tells one piece of a stream from the next: "Crude" of "Crude 2" or "Crude (boiling)". */
export function stemOf(name: string): string {
  const suffix = name.length > 200 ? undefined : SUFFIXES.find((each) => each.test(name));
  return suffix ? name.replace(suffix, '').replace(/[\s_.,:#/–-]+$/, '') : name;
}

/** H1 and H2, or Stream 1 and Stream 2, are two streams, however their temperatures fall. */
export const onlyCounts = (stem: string): boolean =>
  /^(|[hcsefkpw]|[hc][sp]|hx|hex|str|no|(hot|cold)?(process)?(stream)?|source|sink|strom|flow|heater|cooler|exchanger)$/.test(
    compact(stem),
  );

/** Names that differ only in white space are one name. */
export const withoutSpaces = (name: string): string => name.replace(/[\s\u200B-\u200F\u2060]/g, '');

/** What stays the same however the name of a period or a zone is typed. */
export const fold = (name: string): string =>
  withoutSpaces(name.normalize('NFKC').toLowerCase()).replace(/_|\.$/g, '');
