import type { ColumnMeaning } from '../meanings.js';
import { isTemperatureLabel, LONGEST_LABEL, meaningsOf } from './labels.js';
import { asQuotient, parseUnit } from './units.js';

/** The parts of a text such as "Period 1 supply temperature (°C)". */
export interface Labelled<Meaning> {
  meaning: Meaning;
  /** Text in the place of a unit; it may be no unit that is known. */
  unit?: string;
  /** Words that are neither label nor unit, such as the name of a period */
  qualifier?: string;
}

export type Heading = Labelled<ColumnMeaning[]>;

type Recognise<Meaning> = (label: string) => Meaning | undefined;

const SEPARATORS = /[\s_,/:.-]+/g;

export function unbracket(text: string): string {
  return /^(?:\((.*)\)|\[(.*)\]|\{(.*)\})$/s.exec(text)?.slice(1).join('').trim() ?? text;
}

/** The text outside brackets, and what each outermost pair holds. */
function splitBrackets(text: string): { outside: string; inside: string[] } {
  const inside: string[] = [];
  let [outside, depth] = ['', 0];
  for (const character of text) {
    if (')]}'.includes(character) && depth) depth--;
    else if ('([{'.includes(character) && depth++ === 0) inside.push('');
    else if (!depth) outside += character;
    if (depth) inside[inside.length - 1] += character;
  }
  return { outside: outside.trim(), inside: inside.map((part) => part.slice(1).trim()) };
}

function cuts(text: string): [string, string][] {
  const spaced = text.replace(/(?<=\p{L}{2})(?=\d+$)|(?<=\p{L})(?=°)/u, ' ');
  return [...spaced.matchAll(SEPARATORS)]
    .slice(0, 12)
    .map((cut) => [spaced.slice(0, cut.index), spaced.slice(cut.index + cut[0].length)]);
}

/** A programmer joins label and unit: "supplyTempC", "dutyMW", "costperkWh". */
function joints(text: string): [string, string][] {
  const at = text.search(/(?<=[a-z])(?:[Pp]er(?=[kKMG])|[kKM]W|[dD]eg[CF]$|[CKF]$)/);
  const unit = text.slice(at).replace(/[Pp]er(?=[kKMGC])/g, ' per ');
  return at < 0 ? [] : [[text.slice(0, at), unit.trim()]];
}

/** Words such as May or Fall can be spelt with the symbols of units, but measure nothing. */
const isKnownUnit = (text: string): boolean =>
  [parseUnit(text), asQuotient(text), parseUnit(text.replace(/^per /i, '¤/'))].some(
    (unit) => unit && unit.dimension !== 'other',
  );

/** The longest label that leaves a unit after it: in "Heat capacity flow F kW/K", the F is no unit. */
function labelThenUnit<Meaning>(text: string, recognise: Recognise<Meaning>): Labelled<Meaning> | undefined {
  // Signs vanish when a label is compacted, but belong to the unit.
  const labelOf = (label: string) => (/[([{°$€£%]/.test(label) ? undefined : recognise(label));
  const whole = labelOf(text);
  if (whole) return { meaning: whole };
  for (const [label, rest] of [...cuts(text).reverse(), ...joints(text)]) {
    const unit = unbracket(rest.replace(/^in /i, ''));
    const meaning = labelOf(label);
    if (meaning && isKnownUnit(unit)) return { meaning, unit };
  }
  return undefined;
}

/** Reads a label with its unit. Every word must be accounted for, so that no unit is overlooked. */
export function readLabel<Meaning>(
  written: string,
  recognise: Recognise<Meaning>,
): Labelled<Meaning> | undefined {
  if (written.length > LONGEST_LABEL) return undefined;
  const text = written.replace(/\s+/g, ' ').replace(/[ :=*]+$/, '');
  const { outside, inside } = splitBrackets(text);
  const plain = labelThenUnit(text, recognise);
  if (plain || !inside.length) return plain;

  const found = labelThenUnit(outside, recognise);
  if (!found) return undefined;
  const isSynonym = (part: string) => !/[/°]/.test(part) && recognise(part) !== undefined;
  const parts = inside.filter((part) => part && part !== '-');
  // In "Duty Day (kW)", the day is no unit.
  const outer = parseUnit(found.unit ?? '')?.dimension;
  if (outer && parts.some((part) => (parseUnit(part)?.dimension ?? outer) !== outer)) return undefined;
  const unit =
    found.unit ??
    parts.findLast((part) => parseUnit(part) ?? (/[/°]|^(R|[Rr]ankine)$/.test(part) && !isSynonym(part)));
  const qualifier = parts.find((part) => part !== unit && !isSynonym(part) && !parseUnit(part));
  return { ...found, unit, qualifier };
}

/** In "kg CO2 per MWh" the label stands inside its unit. */
function emissionsHeading(text: string): Heading | undefined {
  const [, mass, per] =
    /^(ton(?:ne)?s?|t|k?g)[ _]?co[2₂]e?[ _]?(?:emissions?)?[ _]?(?:per|\/)[ _]?(.{2,12})$/i.exec(text) ?? [];
  return per ? { meaning: ['emissions'], unit: `${/^t/i.test(mass) ? 't' : mass}/${per}` } : undefined;
}

export const readHeading = (text: string): Heading | undefined =>
  readLabel(text, meaningsOf) ?? emissionsHeading(text);

export const readTemperatureHeading = (text: string): Labelled<true> | undefined =>
  readLabel(text, (label) => isTemperatureLabel(label) || undefined);

/** "Th_in" as "hot T_in", and "CPc" as "cold CP" */
const withKindInFull = (text: string): string =>
  text.replace(
    /^(T|[mF]?C[Pp])_?([hcHC])(?=$|\P{L}|in|out)/u,
    (_, symbol: string, kind: string) => `${/h/i.test(kind) ? 'hot' : 'cold'} ${symbol}`,
  );

/** Reads "Summer Ts (K)" or "CP_2": a label with words before or after it. */
export function readQualifiedHeading(text: string): Heading | undefined {
  if (text.length > LONGEST_LABEL) return undefined;
  const { outside, inside } = splitBrackets(withKindInFull(text));
  const brackets = inside.map((part) => ` (${part})`).join('');
  const readings = cuts(outside).flatMap(([before, after]) => [
    { qualifier: before, heading: readHeading(after + brackets) },
    { qualifier: after, heading: readHeading(before + brackets) },
  ]);
  const [best] = readings
    .filter(({ qualifier, heading }) => qualifier && heading && !heading.qualifier)
    .filter(({ heading }) => !['name', 'period', 'zone'].includes(heading?.meaning[0] ?? ''))
    .sort((a, b) => a.qualifier.length - b.qualifier.length);
  return best?.heading && { ...best.heading, qualifier: best.qualifier };
}
