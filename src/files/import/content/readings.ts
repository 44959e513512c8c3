import { formatPlace, quote, type Place } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import { placeIn, type Cell, type Row, type Sheet } from '../../sheets/sheet.js';
import type { Setting } from '../layout/settings.js';
import { columnsOf, type Column, type Table } from '../layout/table.js';
import { isVoid, parseClock, parseRange } from '../vocabulary/numbers.js';
import { isQuantity, isTime, quantityOf, unitFor, type QuantityName } from '../vocabulary/quantities.js';
import { scaled, type Unit } from '../vocabulary/units.js';
import type { NumberReader } from './number-reader.js';

/** A number of a table with its unit. The value is NaN where a fault has been reported for it. */
export interface Reading {
  value: number;
  unit?: Unit;
  place: Place;
  /** It is the stored result of a formula. */
  isFormula?: boolean;
  /** It is one end of a range in one cell, which need not be in the order of flow. */
  isOfRange?: boolean;
  /** Where the unit is, or would be, written */
  unitPlace: Place;
}

export type Readings = Partial<Record<QuantityName, Reading>>;

interface Source extends Pick<Reading, 'place' | 'unitPlace'> {
  sheet: Sheet;
  cell: Cell;
  unit: string | undefined;
}

const REMEDY = { option: 'columns' } as const;

/** Text that rightly stands for no figure: a default, or the endless heat capacity flow of a phase change. */
function isPlaceholder(meaning: QuantityName, cell: Cell, columns: Column[], row: Row): boolean {
  if (meaning === 'approachContribution') return /^(global|default)$/i.test(cell.text);
  if (meaning === 'maxDuty') return /^(∞|inf(inite|inity)?|unlimited|no limit)$/i.test(cell.text);
  if (meaning !== 'heatCapacityFlow' || !/^(∞|inf(inite|inity)?|#DIV\/0!)$/i.test(cell.text)) return false;
  const ends = columnsOf({ columns }, 'supply', 'target').map(({ index }) => row.cells[index]?.text);
  return ends[0] === ends[1];
}

export class QuantityReader {
  private readonly units = new Map<string, Unit | undefined>();

  constructor(
    private readonly numbers: NumberReader,
    private readonly findings: Findings,
  ) {}

  ofRow({ sheet, headerRow }: Table, columns: Column[], row: Row): Readings {
    const readings: Readings = {};
    for (const { index, meaning, unit: ofColumn, unitIndex = -1 } of columns) {
      const cell = row.cells[index];
      if (!isQuantity(meaning) || !cell || isVoid(cell) || isPlaceholder(meaning, cell, columns, row))
        continue;
      const ofRow = isVoid(row.cells[unitIndex]) ? undefined : row.cells[unitIndex]?.text;
      const [unit, place] = [ofRow ?? ofColumn, placeIn(sheet, row, index)];
      const unitPlace = ofRow ? placeIn(sheet, row, unitIndex) : placeIn(sheet, headerRow, index);
      const source = { sheet, cell, unit, place, unitPlace };
      const isAlone =
        meaning === 'supply' && columnsOf({ columns }, 'target').every((end) => isVoid(row.cells[end.index]));
      const range = isAlone ? parseRange(cell) : undefined;
      if (range) {
        [readings.supply, readings.target] = range.map((end) => ({
          ...this.read(meaning, { ...source, cell: end }),
          isOfRange: true,
        }));
      } else readings[meaning] = { ...this.read(meaning, source), isFormula: cell.formula !== undefined };
    }
    return readings;
  }

  ofSetting(name: QuantityName, { sheet, cell, unit, place }: Setting): Reading {
    return this.read(name, { sheet, cell, unit, place, unitPlace: place });
  }

  private unit(name: QuantityName, text: string): Unit | undefined {
    const key = `${name} ${text}`;
    if (!this.units.has(key)) this.units.set(key, unitFor(name, text));
    return this.units.get(key);
  }

  private read(name: QuantityName, source: Source): Reading {
    const { noun, usual } = quantityOf(name);
    const { place, unitPlace } = source;
    const failed = { value: NaN, place, unitPlace };
    const hours = isTime(name) ? parseClock(source.cell.text) : undefined;
    if (hours !== undefined && (name !== 'duration' || !source.cell.text.includes('-'))) {
      return { value: hours, unit: this.unit(name, 'h'), place, unitPlace };
    }
    const number = this.numbers.read(source.cell, noun, source.sheet, place);
    if (!number) return failed;
    if (source.cell.text.startsWith('(') && name !== 'duty') {
      this.findings.fault(
        place,
        `The ${noun} ${quote(source.cell.text)} may be negative, or an estimate. Write it without brackets.`,
      );
      return failed;
    }
    // A bare currency sign says less than the header does.
    const isBareSign = /^[$€£]$/.test(number.suffix) && this.unit(name, source.unit ?? '')?.currency;
    const suffix = isBareSign ? '' : number.suffix;
    const text = suffix || source.unit;
    if (text === undefined) return { value: number.value, place, unitPlace };
    const unit = this.unit(name, text);
    if (unit) return { value: number.value, unit, place, unitPlace };

    const example = usual ? `, such as ${usual}` : '';
    if (suffix) this.findings.fault(place, `${quote(text)} is not a unit of ${noun}${example}.`);
    else if (text)
      this.findings.ask(unitPlace, `${quote(text)} is not a known unit of ${noun}${example}.`, REMEDY);
    else
      this.findings.ask(
        unitPlace,
        '"CP" beside a mass flow may be a specific heat or a heat capacity flow. Give its unit.',
        REMEDY,
      );
    return failed;
  }
}

/** The value in kW, K, m, kg and s. A number without a unit has the usual one, which is listed. */
export function standardValue(name: QuantityName, reading: Reading, findings: Findings): number {
  const { noun, usual, largest = Infinity } = quantityOf(name);
  const { value, unit, unitPlace } = reading;
  if (Number.isNaN(value)) return NaN;
  if (unit) return scaled(value, unit.factor);
  if (value === 0 && name === 'fouling') return 0;
  if (value > largest) {
    const message = `The ${noun} has no unit, and ${value} is too large for ${usual}.`;
    findings.askOnce(`unit of ${name}`, reading.place, message, REMEDY);
    return NaN;
  }
  if (usual) findings.assume(unitPlace, `The ${noun} has no unit, and was read in ${usual}.`, REMEDY);
  else findings.askOnce(`${noun} ${formatPlace(unitPlace)}`, unitPlace, `The ${noun} has no unit.`, REMEDY);
  return usual ? value : NaN;
}
