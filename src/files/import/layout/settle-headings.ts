import { readTemperatureHeading, type Heading } from '../vocabulary/heading.js';
import type { ColumnMeaning } from '../meanings.js';
import { isTemperature, unitFor } from '../vocabulary/quantities.js';

export type FoundHeading = (Heading & { doubtful?: boolean }) | undefined;

const isRoute = (text: string) => /^(from|to)$/i.test(text);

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

/** T* is the usual symbol of a shifted temperature. */
const isShifted = ({ main, covering }: HeaderTexts): boolean =>
  /^t\w{0,7} ?\*/i.test(main) || covering.some((text) => /^(shifted|interval)/i.test(text));

/** Settles the headings whose meaning depends on the others of the table. */
export function settleHeadings(headings: FoundHeading[], headers: HeaderTexts[]): FoundHeading[] {
  const texts = headers.map(({ main }) => main);
  const has = (meaning: ColumnMeaning, counts: (index: number) => boolean = () => true) =>
    headings.some((heading, index) => heading?.meaning[0] === meaning && counts(index));
  const hasSupply = has('supply');
  const hasOtherSupply = has('supply', (index) => !isRoute(texts[index]));
  const hasPeriod = has('period');
  const hasBothEnthalpies = has('targetEnthalpy');
  const hasHeat =
    has('duty') || has('heatCapacityFlow', (index) => !headings[index]?.meaning.includes('massFlow'));

  return headings.map((heading, index) => {
    if (!heading) return hasSupply ? undefined : bareTemperature(texts[index], texts);
    const { meaning, unit } = heading;
    // Beside other temperatures, From and To name equipment.
    if (hasOtherSupply && isRoute(texts[index])) return undefined;
    if (isTemperature(meaning[0]) && isShifted(headers[index])) return { ...heading, qualifier: 'shifted' };
    // Without periods, this is a stream's share of something else.
    if (hasSupply && !hasPeriod && /^(share|weight|fraction)/i.test(texts[index])) return undefined;
    if (meaning[0] === 'targetEnthalpy' && !has('supplyEnthalpy')) return undefined;
    if (meaning[0] === 'supplyEnthalpy' && meaning.length > 1) {
      return { ...heading, meaning: hasBothEnthalpies ? meaning.slice(0, 1) : meaning.slice(1) };
    }
    // A flow in barrels or normal cubic metres is only information where the heat is given.
    const isStrange =
      unit && !(['massFlow', 'heatCapacityFlow', 'duty'] as const).some((each) => unitFor(each, unit));
    return hasHeat && isStrange && meaning.includes('massFlow') ? undefined : heading;
  });
}
