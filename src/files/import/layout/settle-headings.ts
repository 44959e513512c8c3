import { readQualifiedHeading, readTemperatureHeading, type Heading } from '../vocabulary/heading.js';
import type { ColumnMeaning } from '../meanings.js';
import { compact } from '../vocabulary/labels.js';
import { isQuantity, isSize, isTemperature, SIZES, unitFor } from '../vocabulary/quantities.js';
import { isShifted, shiftedCopies } from './shifted-copies.js';

export type FoundHeading = (Heading & { doubtful?: boolean }) | undefined;

const isRoute = (text: string) => /^(from|to)$/i.test(text);

const isSourceOrSink = (text: string) => /^(heat )?(source|sink)s?$/i.test(text);

/** "T (°C)" alone is a utility's temperature; "T1" and "T2" are a stream's two ends. */
function bareTemperature(text: string, texts: string[]): FoundHeading {
  const numbered = /^(t|temp\w*?)[ _]?([12])(?!\d)/i;
  const [, , number] = numbered.exec(text) ?? [];
  if (number && texts.filter((each) => /^(t|temp\w*?)[ _]?\d/i.test(each)).length !== 2) return undefined;
  const found = readTemperatureHeading(text.replace(numbered, '$1'));
  return found && { ...found, meaning: [number === '2' ? 'target' : 'supply'] };
}

/** The header cell of a column, and the merged headings that reach over it. */
export interface HeaderTexts {
  main: string;
  covering: string[];
}

/** "Hot", "Cold side" or "Hot stream", in a table of matches */
export function sideOfMatch(text: string): 'hotSide' | 'coldSide' | undefined {
  const [, kind] = /^(?:match)?(hot|cold)(?:side|stream|name)*$/.exec(compact(text.slice(0, 40))) ?? [];
  return kind ? (kind === 'hot' ? 'hotSide' : 'coldSide') : undefined;
}

export const describesMatches = (meaning: ColumnMeaning): boolean =>
  meaning === 'overallCoefficient' || meaning === 'pipingCost';

/** What the other headings of a table are. */
class Neighbours {
  constructor(
    readonly headings: FoundHeading[],
    readonly texts: string[],
  ) {}

  has(
    meaning: ColumnMeaning,
    counts: (heading: NonNullable<FoundHeading>, text: string) => boolean = () => true,
  ): boolean {
    return this.headings.some(
      (heading, at) => heading?.meaning[0] === meaning && counts(heading, this.texts[at]),
    );
  }

  listsOnlyUtilities(): boolean {
    const names = this.texts.filter((_, at) => this.headings[at]?.meaning[0] === 'name').join();
    return /utilit/i.test(names) && !/stream|process/i.test(names);
  }
}

/** "tstart" beside "Tin" is a time. Beside other temperatures, From and To name equipment. */
function temperatureOrTime(heading: Heading, text: string, others: Neighbours): FoundHeading {
  const [end, time] = heading.meaning;
  if (heading.unit && isQuantity(time) && unitFor(time, heading.unit)) return { ...heading, meaning: [time] };
  if (/^ton\b/i.test(text) && !others.texts.some((other) => /^toff\b/i.test(other))) return undefined;
  // "To" beside "Ti" is a temperature.
  if (isRoute(text)) return others.has(end, (_, other) => !isRoute(other)) ? undefined : heading;
  const hasPlain = others.has(end, ({ meaning, doubtful }) => meaning.length === 1 && !doubtful);
  return hasPlain && !heading.unit ? { ...heading, meaning: [time] } : heading;
}

/** "Max duty" is a utility's limit, unless it is the streams' only duty, or one of several such as "Min duty". */
function limitOrDuty(heading: Heading, text: string, others: Neighbours): FoundHeading {
  const qualified = readQualifiedHeading(text);
  const asDuty = qualified && { ...qualified, doubtful: true };
  const says = (pattern: RegExp) => others.has('name', (_, name) => pattern.test(name));
  const hasSize = SIZES.some((size) => others.has(size, ({ doubtful }) => !doubtful));
  const ofUtilities = says(/utilit/i) || (others.has('price') && !says(/stream/i));
  const onlyUtilities = others.listsOnlyUtilities();
  const hasRival = SIZES.some((size) => others.has(size, ({ doubtful }) => doubtful === true));
  if (asDuty && !onlyUtilities && (hasRival || !(hasSize || ofUtilities))) return asDuty;
  const isLoad = heading.unit ? unitFor('maxDuty', heading.unit) : asDuty?.meaning[0] === 'duty';
  return isLoad ? heading : undefined;
}

function settle(heading: NonNullable<FoundHeading>, text: string, others: Neighbours): FoundHeading {
  const { meaning, unit } = heading;
  const [first] = meaning;
  if (isTemperature(first) && meaning.length > 1) return temperatureOrTime(heading, text, others);
  if (heading.doubtful && /^min/i.test(text) && isSize(first) && others.listsOnlyUtilities())
    return undefined;
  if (first === 'maxDuty') return limitOrDuty(heading, text, others);
  if (first === 'pipingCost' || (first === 'segment' && !others.has('name'))) return undefined;
  // Without periods, this is a stream's share of something else.
  if (others.has('supply') && !others.has('period') && /^(share|weight|fraction)/i.test(text))
    return undefined;
  if (first === 'targetEnthalpy' && !others.has('supplyEnthalpy')) return undefined;
  if (first === 'supplyEnthalpy' && meaning.length > 1) {
    return { ...heading, meaning: others.has('targetEnthalpy') ? meaning.slice(0, 1) : meaning.slice(1) };
  }
  // Alone, "N" numbers the rows, and "u" may be a velocity.
  if (/^n\b/i.test(text) && unitFor('massFlow', unit ?? '')?.dimension !== 'molarFlow') return undefined;
  if (first === 'overallCoefficient' && unit && !unitFor(first, unit)) return undefined;
  if (!meaning.includes('massFlow')) return heading;
  // A flow in barrels or normal cubic metres is only information where the heat is given.
  const hasHeat =
    others.has('duty') || others.has('heatCapacityFlow', (other) => !other.meaning.includes('massFlow'));
  const isStrange =
    unit && !(['massFlow', 'heatCapacityFlow', 'duty'] as const).some((each) => unitFor(each, unit));
  return hasHeat && isStrange ? undefined : heading;
}

/** Settles the headings whose meaning depends on the others of the table. */
export function settleHeadings(found: FoundHeading[], headers: HeaderTexts[]): FoundHeading[] {
  const texts = headers.map(({ main }) => main);
  const copies = shiftedCopies(found, headers);
  const headings = found.map((heading, index) => (copies.has(index) ? undefined : heading));
  const others = new Neighbours(headings, texts);
  const hasSupply = others.has('supply');
  const sides = texts.map(sideOfMatch);
  const isOfPairs = sides.includes('hotSide') && sides.includes('coldSide') && !hasSupply;
  if (isOfPairs && headings.some((heading) => heading && describesMatches(heading.meaning[0]))) {
    return headings.map((heading, at) => {
      if (sides[at]) return { meaning: [sides[at]] };
      return heading && describesMatches(heading.meaning[0]) ? heading : undefined;
    });
  }
  // Over one table, Source and Sink are where a stream comes from and goes to.
  const namesSides =
    headings.filter((heading) => heading?.meaning[0] === 'supply').length === 2 &&
    texts.filter(isSourceOrSink).length === 2;
  return headings.map((heading, index) => {
    if (namesSides && isSourceOrSink(texts[index])) return { meaning: ['name'] };
    if (!heading) return hasSupply ? undefined : bareTemperature(texts[index], texts);
    const settled = settle(heading, texts[index], others);
    const isShiftedEnd = settled && isTemperature(settled.meaning[0]) && isShifted(headers[index]);
    return isShiftedEnd ? { ...settled, qualifier: 'shifted' } : settled;
  });
}
