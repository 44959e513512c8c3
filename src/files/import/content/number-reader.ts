import { quote, type Place } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import type { Cell, Sheet } from '../../sheets/sheet.js';
import type { Layout } from '../layout/find-tables.js';
import { DECIMAL_SEPARATORS, type DecimalSeparator } from '../options.js';
import { parseNumeral, type Numeral } from '../vocabulary/numbers.js';
import { isQuantity } from '../vocabulary/quantities.js';

/** For each decimal separator, a number of the file that can only be read with it. */
type Evidence = Partial<Record<DecimalSeparator, string>>;

const REMEDY = { option: 'decimalSeparator', choices: DECIMAL_SEPARATORS } as const;

/** Reads numbers, and decides "1,500" by the other numbers of the same file. */
export class NumberReader {
  private readonly evidence = new Map<string, Evidence>();

  constructor(
    { tables, settings }: Layout,
    private readonly chosen: DecimalSeparator | undefined,
    private readonly findings: Findings,
  ) {
    for (const { sheet, columns, lines } of tables) {
      for (const { index } of columns.filter(({ meaning }) => isQuantity(meaning))) {
        for (const { row } of lines) this.observe(sheet, row.cells[index]);
      }
    }
    for (const { sheet, cell, key } of settings)
      if (key !== 'name' && key !== 'source' && key !== 'currency') this.observe(sheet, cell);
  }

  private observe({ file }: Sheet, cell: Cell | undefined): void {
    const numeral = cell && cell.number === undefined ? parseNumeral(cell.text) : undefined;
    if (!cell || !numeral || (numeral.point !== undefined && numeral.comma !== undefined)) return;
    const evidence = this.evidence.get(file) ?? {};
    evidence[numeral.point === undefined ? 'comma' : 'point'] ??= cell.text;
    this.evidence.set(file, evidence);
  }

  /** The value and any unit typed after it; undefined after a fault. */
  read(cell: Cell, noun: string, sheet: Sheet, place: Place): { value: number; suffix: string } | undefined {
    if (cell.number !== undefined) return { value: cell.number, suffix: '' };
    const numeral = cell.problem ? undefined : parseNumeral(cell.text);
    if (!numeral) {
      this.findings.fault(place, `The ${noun} ${quote(cell.text)} ${cell.problem ?? 'is not a number'}.`);
      return undefined;
    }
    const value = this.decide(numeral, cell.text, sheet, place);
    return value === undefined ? undefined : { value, suffix: numeral.suffix };
  }

  private decide(numeral: Numeral, text: string, sheet: Sheet, place: Place): number | undefined {
    const { findings, chosen } = this;
    if (numeral.point === numeral.comma) return numeral.point;
    if (chosen) {
      if (numeral[chosen] === undefined)
        findings.fault(place, `${quote(text)} is not a number with a decimal ${chosen}.`, REMEDY);
      return numeral[chosen];
    }
    const { point, comma } = this.evidence.get(sheet.file) ?? {};
    if (point && comma) {
      const message = `The file mixes decimal points (${quote(point)}) and commas (${quote(comma)}); each was read as a decimal separator.`;
      findings.assume(place, message);
    }
    if (numeral.point === undefined || numeral.comma === undefined) return numeral.point ?? numeral.comma;

    // Where commas separate the cells, a point is the decimal separator unless the file shows otherwise.
    const byDelimiter = sheet.delimiter === ',' && text.includes('.');
    const evident = point && comma ? undefined : comma ? 'comma' : point || byDelimiter ? 'point' : undefined;
    if (!evident) {
      const message = `${quote(text)} may be ${numeral.point}, with a decimal point, or ${numeral.comma}, with a decimal comma.`;
      findings.askOnce('decimalSeparator', place, message, REMEDY);
      return undefined;
    }
    if (text.includes(evident === 'point' ? ',' : '.')) {
      const mark = evident === 'point' ? 'Commas' : 'Points';
      const message = `${mark} in numbers were read as thousands separators, since the file also has ${quote(point ?? comma ?? '')}.`;
      findings.assume(place, message, REMEDY);
    } else if (!point && !comma)
      findings.assume(place, 'Points in numbers were read as decimal points.', REMEDY);
    return numeral[evident];
  }
}
