import { quote } from '../../file-fault.js';
import { placeIn, type Row, type Sheet } from '../../sheets/sheet.js';
import type { ColumnMeaning } from '../meanings.js';
import {
  readHeading,
  readQualifiedHeading,
  readTemperatureHeading,
  unbracket,
  type Heading,
} from '../vocabulary/heading.js';
import { isVoid } from '../vocabulary/numbers.js';
import { isQuantity, isTemperature, quantityOf, unitFor } from '../vocabulary/quantities.js';
import type { LayoutContext } from './column-choices.js';
import { headingStart, isUnitText, type HeaderBand } from './header-band.js';
import { settleHeadings, type FoundHeading, type HeaderTexts } from './settle-headings.js';
import { columnsOf, hasColumn, ignore, type Column } from './table.js';

/** The texts over one column. */
interface Stack extends HeaderTexts {
  below: string[];
  above: string[];
  period?: string;
}

function stackAt({ above, main, below, periodRow }: HeaderBand, index: number): Stack {
  const own = ({ cells }: Row) =>
    cells[index] && !cells[index].spill && !isVoid(cells[index]) ? [cells[index].text] : [];
  const merged = (row: Row) => [row.cells[headingStart(row, index)]?.text ?? []].flat();
  const period = periodRow?.cells[index]?.text;
  const [text = ''] = period ? merged(main) : own(main);
  // A unit in a merged cell holds for every column under it.
  const spilt = ({ cells }: Row) => (isVoid(cells[index]) ? [] : [cells[index]?.text ?? '']);
  return {
    main: text,
    below: below.flatMap(period ? merged : spilt).filter((each) => each !== text),
    above: above.flatMap(own),
    covering: [main, ...above].flatMap(merged),
    period: period === text ? undefined : period,
  };
}

function headingOf({ main, below, above }: Stack): FoundHeading {
  const symbols = below.filter((text) => !isUnitText(text));
  const joined = [...below.map((text) => `${main} ${text}`), ...above.map((text) => `${text} ${main}`)];
  for (const text of [main, ...symbols, ...joined]) {
    const heading = readHeading(text.trim());
    if (heading) return heading;
  }
  const qualified = readQualifiedHeading(main);
  return qualified && { ...qualified, doubtful: true };
}

const fitting = (meanings: ColumnMeaning[], unit: string) =>
  meanings.find((meaning) => isQuantity(meaning) && unitFor(meaning, unit));

/** The texts that claim to be the column's unit; where some fit a meaning, only those. */
function unitsOf(stack: Stack, heading: Heading | undefined, meanings: ColumnMeaning[]): string[] {
  const inRow = (text: string) => {
    if (fitting(meanings, unbracket(text))) return unbracket(text);
    const label = readHeading(text) ?? readTemperatureHeading(text) ?? readHeading(`${stack.main} ${text}`);
    return label ? label.unit : unbracket(text);
  };
  const covering = meanings.some(isTemperature)
    ? stack.covering.map((text) => readTemperatureHeading(text)?.unit)
    : [];
  const inHeader = heading ? heading.unit : /[([](.+)[)\]]$/.exec(stack.main.slice(-60))?.[1];
  const claimed = [inHeader, ...stack.below.map(inRow)].flatMap((unit) => unit ?? []);
  const offered = [...claimed, ...(claimed.length ? [] : [...covering, ...stack.above.map(unbracket)])];
  const fit = offered.flatMap((unit) => (unit && fitting(meanings, unit) ? unit : []));
  return fit.length ? fit : claimed;
}

/** "°C" in a row of units settles a header's "C or K"; two different units contradict each other. */
function agreedUnit(meaning: ColumnMeaning, units: string[]): { unit?: string; clash?: string } {
  if (!isQuantity(meaning) || !quantityOf(meaning).dimensions.length) return {};
  const parsed = units.flatMap((text) => unitFor(meaning, text) ?? []);
  const [first, ...others] = parsed.filter(({ dimension, scale }) => dimension !== 'temperature' || scale);
  const clash = others.find(({ factor, scale }) => factor !== first.factor || scale !== first.scale);
  return { unit: first?.text ?? units.at(0), clash: clash?.text };
}

/** With no units to tell them apart, "Flow" beside "Cp" is a mass flow beside a specific heat. */
function pairMassFlow(columns: Column[], open: Map<Column, ColumnMeaning[]>): void {
  const mayBe = (meaning: ColumnMeaning) =>
    [...open].flatMap(([column, all]) => (all.includes(meaning) ? column : []));
  const specific = hasColumn({ columns }, 'specificHeat', 'specificEnthalpy');
  const heats = mayBe('specificHeat');
  if (specific || heats.length) for (const column of mayBe('massFlow')) column.meaning = 'massFlow';
  if (specific || !hasColumn({ columns }, 'massFlow')) return;
  for (const column of heats) {
    column.meaning = 'specificHeat';
    // "CP" is the usual symbol of the product itself, so the unit must be asked for.
    if (column.header === 'CP') column.unit = '';
  }
}

/** Of several flows, the one in the terms of the specific heat serves. A density or molar mass serves only to convert one. */
function chooseFlow(columns: Column[]): void {
  const dimensionOf = ({ meaning, unit = '' }: Column) =>
    (isQuantity(meaning) && unitFor(meaning, unit)?.dimension) || '';
  const flows = columnsOf({ columns }, 'massFlow');
  const specifics = columnsOf({ columns }, 'specificHeat', 'specificEnthalpy', 'supplyEnthalpy');
  const flowFor = (specific: Column) =>
    dimensionOf(specific).startsWith('molar') ? 'molarFlow' : 'massFlow';
  const paired = specifics.find((specific) => flows.some((flow) => dimensionOf(flow) === flowFor(specific)));
  const leading = paired ?? specifics.at(0);
  const wanted = leading ? flowFor(leading) : 'massFlow';
  const hasWanted = flows.some((column) => dimensionOf(column) === wanted);
  const spare = flows.filter((column) => hasWanted && ![wanted, ''].includes(dimensionOf(column)));
  spare.push(...specifics.filter((each) => each.meaning === paired?.meaning && flowFor(each) !== wanted));
  if (hasWanted || !flows.length) spare.push(...columnsOf({ columns }, 'density'));
  const mixesBases =
    flows.length > 0 &&
    (wanted === 'molarFlow') !==
      flows.some((column) => dimensionOf(column) === 'molarFlow' && !spare.includes(column));
  if (!mixesBases) spare.push(...columnsOf({ columns }, 'molarMass'));
  for (const column of spare) if (!column.chosen) ignore(column);
}

export function readColumns(sheet: Sheet, band: HeaderBand, context: LayoutContext): Column[] {
  const rows = [band.main, band.periodRow, ...band.below, ...band.above];
  const width = Math.max(...rows.map((row) => row?.cells.length ?? 0));
  const stacks = Array.from({ length: width }, (_, index) => stackAt(band, index));
  const headings = settleHeadings(stacks.map(headingOf), stacks);
  const headers = stacks.map(({ main, period, below, above }, index) =>
    [main || (headings[index] && above[0]), period, ...below].flatMap((text) => text || []),
  );
  const candidates = headers.map((texts, index) => ({
    texts: [...texts.slice(0, 1), texts.join(' ')],
    meanings: headings[index]?.meaning ?? [],
  }));
  const choices = context.choices.resolve(sheet, band.main, candidates, context.findings);
  const open = new Map<Column, ColumnMeaning[]>();

  const columns = stacks.map((stack, index): Column => {
    const choice = choices[index];
    const heading = headings[index];
    const meanings = choice?.meaning ? [choice.meaning] : (heading?.meaning ?? ['ignored' as const]);
    const units = choice?.unit ? [choice.unit] : unitsOf(stack, heading, meanings);
    const meaning = fitting(meanings, units[0] ?? '') ?? meanings[0];
    const { unit, clash } = agreedUnit(meaning, units);
    if (unit && clash) {
      const message = `The column has two units, ${quote(unit)} and ${quote(clash)}.`;
      context.findings.fault(placeIn(sheet, band.main, index), message, { option: 'columns' });
    }
    const column = {
      ...{ index, meaning, unit },
      header: headers[index].join(' ').replace(/\s+/g, ' '),
      qualifier: stack.period ?? heading?.qualifier,
      doubtful: heading?.doubtful,
      chosen: choice?.meaning !== undefined,
      unitChosen: choice?.unit !== undefined,
    };
    if (!unit && meanings.length > 1) open.set(column, meanings);
    return column;
  });
  pairMassFlow(columns, open);
  chooseFlow(columns);
  return columns;
}
