import { quote } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import { filledCells, placeIn } from '../../sheets/sheet.js';
import { isVoid } from '../vocabulary/numbers.js';
import {
  isQuantity,
  isTemperature,
  quantityOf,
  unitFor,
  type QuantityName,
} from '../vocabulary/quantities.js';
import { parseUnit } from '../vocabulary/units.js';
import { columnsOf, type Table } from './table.js';

// What a table says about its figures beyond a plain label and unit in each header.

const REMEDY = { option: 'columns' } as const;

/** A column headed Unit serves the figure to its left, and those before it that can have the same unit. */
export function adoptUnitColumns({ columns, lines }: Table): void {
  for (const column of columns) {
    const { index, header, meaning, chosen } = column;
    if (chosen ? meaning !== 'unit' : meaning !== 'ignored' || !/^$|\b(units?|uom)\b/i.test(header)) continue;
    const units = lines.flatMap(({ row: { cells } }) =>
      isVoid(cells[index]) ? [] : (cells[index]?.text ?? []),
    );
    // A refinery's "Unit" is a part of the plant.
    const left = columns[index - 1]?.meaning ?? 'ignored';
    const isUnit = (text: string) =>
      isQuantity(left) && (unitFor(left, text) ?? (text.includes('/') && parseUnit(text)));
    if (!chosen && units.filter(isUnit).length * 2 <= units.length) continue;
    for (let at = index - 1; at >= 0; at--) {
      const served = columns[at];
      if (!isQuantity(served.meaning) || (at < index - 1 && !unitFor(served.meaning, units[0] ?? ''))) break;
      if (!served.unitChosen) served.unitIndex = index;
      column.meaning = 'unit';
    }
  }
}

/** What a note must speak of, so that "Turbine output in MW" gives no column its unit */
const SUBJECT =
  /\b(temp\w*|dut(y|ies)|loads?|enthalp\w+|flows?|m?cp|q|h|htc|coefficients?|prices?|values|figures|units)( are| is| given)* $|^\W*(all )?$/i;

/** The units that a text such as "All duties in MW" or "Units: °C, MW" names. */
function unitsNamedIn(text: string): string[] {
  const list = /^\W*units? ?: ?(.*)$/is.exec(text)?.[1];
  const clauses = (list ?? text).split(/[;,]|\. | and /i);
  return clauses.flatMap((clause) => {
    const [, subject = '', named = list ? clause : ''] = /^(.*)\bin (.*)$/is.exec(clause) ?? [];
    const unit = named.replace(/^[ ([]+|[ .\])]+$/g, '');
    return SUBJECT.test(subject) && parseUnit(unit) ? unit : [];
  });
}

const LONGEST_NOTE = 300;

/** Gives a column without a unit the one that a title or a footnote names. */
export function adoptUnitsOfNotes({ columns, sheet, notes }: Table, findings: Findings): void {
  const named = notes.flatMap((row) =>
    filledCells(row).flatMap(({ text, column }) =>
      unitsNamedIn(text.slice(0, LONGEST_NOTE)).map((unit) => ({ unit, place: placeIn(sheet, row, column) })),
    ),
  );
  for (const column of columns) {
    const { meaning } = column;
    if (column.unit !== undefined || column.unitIndex !== undefined || !isQuantity(meaning)) continue;
    const noun = isTemperature(meaning) ? 'temperature' : quantityOf(meaning).noun;
    const [first, ...others] = named.filter(({ unit }) => unitFor(meaning, unit));
    if (!first) continue;
    const other = others.find(({ unit }) => unit !== first.unit);
    if (other && isTemperature(meaning)) continue;
    if (other) {
      const message = `The ${noun} has no unit, and the notes name both ${quote(first.unit)} and ${quote(other.unit)}.`;
      findings.ask(other.place, message, REMEDY);
    } else findings.assume(first.place, `The ${noun} was read in ${first.unit}, as this note says.`, REMEDY);
    column.unit = first.unit;
  }
}

const SCALE = /(^|[ x×*])(10\^|10[²³⁶]|1[,. ]?000|1e\d)|\b'?000s?\b|thousand|million|^[x×*] ?\d/i;

/** Words beside a label that are neither unit nor period may still change what the figures mean. */
export function vetQualifiers({ columns, sheet, headerRow }: Table, findings: Findings): void {
  for (const { index, header, meaning, unit, qualifier, doubtful, chosen, unitChosen } of columns) {
    if (!isQuantity(meaning) || !qualifier || qualifier === unit) continue;
    const place = placeIn(sheet, headerRow, index);
    const { noun } = quantityOf(meaning);
    if (SCALE.test(header) && !unitChosen) {
      findings.ask(
        place,
        `${quote(header)} scales its figures. Give their unit, such as MW or 10^3 kW.`,
        REMEDY,
      );
    } else if (chosen) continue;
    else if (isTemperature(meaning) && /shift|interval|adjust|modified/i.test(qualifier)) {
      findings.ask(place, `${quote(header)} seems to be shifted, and the actual ${noun} is needed.`, REMEDY);
    } else if (doubtful) findings.assume(place, `${quote(header)} was read as the ${noun}.`, REMEDY);
  }
}

/** "Cp in" beside "Cp out" is the value at one end, where the mean is needed. */
export function vetEndValues(table: Table, findings: Findings): void {
  for (const { index, header, chosen } of columnsOf(table, 'specificHeat', 'heatCapacityFlow')) {
    const atOutlet = header.toLowerCase().replace(/(?<![a-z])in(?![a-z])/, 'out');
    const partner = table.columns.find(
      (each) => each.index !== index && each.header.toLowerCase() === atOutlet,
    );
    if (chosen || partner?.meaning !== 'ignored' || atOutlet === header.toLowerCase()) continue;
    const message = `${quote(header)} and ${quote(partner.header)} hold only at the two ends. Put their mean in their place, or choose one.`;
    findings.ask(placeIn(table.sheet, table.headerRow, index), message, REMEDY);
  }
}

const ALIKE = [['duty', 'maxDuty'], ['heatCapacityFlow'], ['filmCoefficient', 'overallCoefficient']] as const;

/** Where one header says MW, another that says nothing may well mean MW too. */
export function vetOmittedUnits(tables: Table[], findings: Findings): void {
  for (const meanings of ALIKE) {
    const all = tables.flatMap((table) =>
      columnsOf(table, ...meanings).map((column) => ({ ...column, table })),
    );
    const other = all.find(({ unit }) => (unitFor(meanings[0], unit ?? '')?.factor ?? 1) !== 1)?.unit;
    for (const { table, index, unit, unitIndex, meaning } of other ? all : []) {
      const { noun, usual } = quantityOf(meaning as QuantityName);
      if (unit !== undefined || unitIndex !== undefined) continue;
      const message = `The ${noun} has no unit here. It may be ${usual}, or ${other} as elsewhere.`;
      findings.ask(placeIn(table.sheet, table.headerRow, index), message, REMEDY);
    }
  }
}
