import { convertDifference, convertTemperature, type TemperatureUnit } from '../../engine/model/units.js';
import type { DecimalSeparator } from '../../files/import/options.js';
import { readHeading, unbracket } from '../../files/import/vocabulary/heading.js';
import { readRole } from '../../files/import/vocabulary/kinds.js';
import { isNumeric, isVoid, parseNumeral } from '../../files/import/vocabulary/numbers.js';
import { isQuantity, unitFor } from '../../files/import/vocabulary/quantities.js';
import { scaled } from '../../files/import/vocabulary/units.js';
import type { GridColumn } from './columns.js';
import { degreesText } from './convert-draft.js';
import type { Cells } from './draft.js';

export interface Pasted {
  /** None where the text was refused */
  rows: Cells[];
  /** What the user should know about how it was read */
  remarks: string[];
}

/** Where a pasted column goes, and the unit that its header names. */
type Target = { column: GridColumn; unit?: string } | undefined;

/** Spreadsheets copy cells between tabs, and quote a cell that holds a line break. */
function splitCells(text: string): string[][] {
  const flat = text.replace(/(?<=^|[\t\n])"((?:[^"]|"")*)"(?=$|[\t\r\n])/g, (_, inside: string) =>
    inside.replaceAll('""', '"').replace(/\s+/g, ' '),
  );
  return flat
    .replace(/[\r\n]+$/, '')
    .split(/\r\n|\r|\n/)
    .map((line) => line.split('\t').map((cell) => cell.trim()));
}

/** One number such as "2,5" or "2.5" settles what "1,250" and "1.250" mean in the same table. */
function separatorOf(table: string[][]): DecimalSeparator | undefined {
  const numerals = table.flat().flatMap((text) => parseNumeral(text) ?? []);
  const fitting = (['point', 'comma'] as const).filter((mark) => numerals.every((each) => mark in each));
  return fitting.length === 1 ? fitting[0] : undefined;
}

const hasNumbers = (row: string[]) => row.some((text) => isNumeric({ text }));

function targetOf(header: string, unitBelow: string | undefined, columns: readonly GridColumn[]): Target {
  const own = columns.find((column) => column.header.toLowerCase() === header.toLowerCase());
  const heading = readHeading(header);
  const unit =
    heading?.unit ??
    heading?.qualifier ??
    (isVoid({ text: unitBelow || '-' }) ? undefined : unbracket(unitBelow ?? ''));
  const fits = heading?.meaning.find((each) => unit && isQuantity(each) && unitFor(each, unit));
  const meaning = fits ?? heading?.meaning[0];
  const column =
    own ?? columns.find(({ key, quantity }) => (quantity === 'plain' ? key : (quantity ?? key)) === meaning);
  return column && { column, unit };
}

function readHeader(table: string[][], columns: readonly GridColumn[]) {
  const [first, second = []] = table;
  if (hasNumbers(first)) return null;
  const hasUnitRow = table.length > 2 && !hasNumbers(second);
  const found = first.map((header, at) => targetOf(header, hasUnitRow ? second[at] : undefined, columns));
  const targets = found.map((target, at) =>
    found.findIndex((other) => other?.column === target?.column) === at ? target : undefined,
  );
  return targets.some((target) => target?.column.quantity) ? { targets, rows: hasUnitRow ? 2 : 1 } : null;
}

/** Converting these takes a time or a latent heat. */
const NEED_MORE_DATA = ['energy', 'pricePerEnergy', 'pricePerMass', 'pricePerVolume', 'moneyPerYear'];

/** Null where the unit cannot be turned into the column's. */
function converterFor({ quantity, unit: own }: GridColumn, written: string, scale: TemperatureUnit) {
  if (quantity === 'plain') return written === own ? String : null;
  if (!quantity || quantity === 'duration') return String;
  const unit = unitFor(quantity, written);
  if (!unit || NEED_MORE_DATA.includes(unit.dimension)) return null;
  if (unit.dimension === 'temperature') {
    const convert = quantity === 'approachContribution' ? convertDifference : convertTemperature;
    return (value: number) => degreesText(convert(value, unit.scale ?? scale, scale));
  }
  // A price per m² converts only with the area exponent.
  if (quantity === 'areaCoefficient' && unit.factor !== 1) return null;
  return (value: number) => String(scaled(value, unit.factor));
}

const [YES, NO] = [/^(yes|y|true|1|x|soft)$/i, /^(no|n|false|0|firm|-)$/i];

function readCell(
  text: string,
  { column, unit }: NonNullable<Target>,
  scale: TemperatureUnit,
  mark?: DecimalSeparator,
) {
  if (column.key === 'kind') return readRole(text)?.kind?.toUpperCase() ?? text;
  if (column.key === 'softTarget') return YES.test(text) ? 'true' : NO.test(text) ? '' : text;
  if (!column.quantity) return text;
  if (isVoid({ text })) return '';
  const numeral = parseNumeral(text);
  const value = numeral?.[mark ?? 'point'];
  const written = numeral?.suffix || unit;
  const convert = written ? converterFor(column, written, scale) : String;
  // What is left as it came shows as a fault at its cell.
  if (value === undefined || !convert || (!mark && text.includes(',')))
    return [text, unit ?? []].flat().join(' ');
  return convert(value);
}

/**
 * Cells copied from a spreadsheet. With a header row, columns go where their headers say and are converted
 * from the units named. Without one they fill the columns from `firstColumn` on. Only a header reaches
 * one of the `hidden` columns.
 */
export function readPaste(
  text: string,
  columns: readonly GridColumn[],
  firstColumn: number,
  scale: TemperatureUnit,
  hidden: readonly GridColumn[] = [],
): Pasted {
  const table = splitCells(text);
  const header = readHeader(table, [...columns, ...hidden]);
  const body = table.slice(header?.rows ?? 0);
  const targets: Target[] = header?.targets ?? columns.slice(firstColumn).map((column) => ({ column }));

  for (const { column, unit } of targets.flatMap((target) => target ?? [])) {
    if (!unit || converterFor(column, unit, scale)) continue;
    const problem = `Nothing was pasted: “${unit}” cannot be converted for the column ${column.header}.`;
    return { rows: [], remarks: [`${problem} Import the file instead.`] };
  }
  const mark = separatorOf(body);
  const rows = body.map((row) =>
    Object.fromEntries(
      row.flatMap((cell, at) => {
        const target = targets[at];
        return target ? [[target.column.key, readCell(cell, target, scale, mark)]] : [];
      }),
    ),
  );
  const leftOut = table[0].flatMap((name, at) =>
    !targets[at] && body.some((row) => row[at]) ? [header ? `“${name}”` : `column ${at + 1}`] : [],
  );
  const remarks = [
    header && 'The columns were placed by their headers, and converted from the units named there.',
    leftOut.length > 0 && `Left out, for want of a column here: ${leftOut.join(', ')}.`,
  ];
  return { rows, remarks: remarks.flatMap((remark) => remark || []) };
}
