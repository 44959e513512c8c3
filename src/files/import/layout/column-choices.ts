import { quote } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import { columnName, fileStem, placeIn, tidy, type Row, type Sheet } from '../../sheets/sheet.js';
import type { ColumnMeaning } from '../meanings.js';
import type { ImportOptions } from '../options.js';
import { isQuantity, unitFor } from '../vocabulary/quantities.js';

export type ColumnChoice = NonNullable<ImportOptions['columns']>[number];

const fold = (text: string): string => tidy(text).replace(/\s+/g, ' ').normalize('NFC').toLowerCase();

/** A column's header cell, such as @H2. It names no other column, whatever the headers and tables around it. */
export const addressOf = (sheet: Sheet, headerRow: Row, index: number): string =>
  `@${columnName(sheet, index)}${sheet.transposed ? '' : headerRow.number}`;

/** A column, with the texts by which it may be named and what its header may mean. */
interface Candidate {
  texts: string[];
  meanings: ColumnMeaning[];
}

/** "H" may be column H or the column headed h. Undefined where the rest of the entry suits both or neither. */
function whichIsMeant({ column, meaning, unit = '' }: ColumnChoice, lettered: Candidate, headed: Candidate) {
  const suits = ({ meanings }: Candidate) =>
    meanings.some((each) => (meaning ? each === meaning : isQuantity(each) && unitFor(each, unit)));
  if (suits(lettered) !== suits(headed)) return suits(lettered) ? 'letters' : 'header';
  return !lettered.meanings.length && !headed.texts.includes(column) ? 'letters' : undefined;
}

/** The option `columns`, which remembers the entries that found their column. */
export class ColumnChoices {
  private readonly used = new Set<ColumnChoice>();

  constructor(private readonly choices: ColumnChoice[] = []) {}

  on({ name = '', file }: Sheet): ColumnChoice[] {
    if (!this.choices.length) return [];
    const names = [name, file, file.split(/[\\/]/).at(-1) ?? '', fileStem(file)].map(fold);
    return this.choices.filter((choice) => !choice.sheet || names.includes(fold(choice.sheet)));
  }

  byHeader(sheet: Sheet, header: string): ColumnChoice | undefined {
    return this.on(sheet).findLast(({ column }) => fold(column) === fold(header));
  }

  /** For each column of a table, its entry. `headerRow` is the number in an address such as @H2. */
  resolve(
    sheet: Sheet,
    headerRow: Row,
    columns: Candidate[],
    findings: Findings,
  ): (ColumnChoice | undefined)[] {
    const resolved: (ColumnChoice | undefined)[] = columns.map(() => undefined);
    const names = columns.map((_, index) => columnName(sheet, index));
    const folded = columns.map(({ texts }) => texts.map(fold));
    for (const choice of this.on(sheet)) {
      const { column } = choice;
      const wanted = fold(column);
      let found = folded.flatMap((texts, index) => (texts.includes(wanted) ? index : []));
      const lettered = names.findIndex((name, index) =>
        [name, `@${name}`, addressOf(sheet, headerRow, index)].includes(column),
      );
      if (lettered >= 0 && !found.length) found = [lettered];
      else if (lettered >= 0 && !found.includes(lettered) && columns[lettered].texts[0]) {
        const meant = whichIsMeant(choice, columns[lettered], columns[found[0]]);
        const both = `column ${column}, and column ${names[found[0]]} is headed ${quote(columns[found[0]].texts[0])}`;
        const remedy = `Write @${column} or @${names[found[0]]} to say which.`;
        const place = placeIn(sheet, headerRow, meant === 'header' ? found[0] : lettered);
        if (meant)
          findings.assume(place, `There is a ${both}. The option was applied to this one. ${remedy}`);
        else
          findings.fault(
            place,
            `The option may mean two columns: there is a ${both}. ${remedy}`,
            { option: 'columns' },
            'MISSING',
          );
        if (meant !== 'header') found = [lettered];
      }
      // Two entries for one column add up, so that one may give its meaning and another its unit.
      for (const index of found) {
        const { meaning = resolved[index]?.meaning, unit = resolved[index]?.unit } = choice;
        resolved[index] = { ...choice, meaning, unit };
      }
      if (found.length) this.used.add(choice);
    }
    return resolved;
  }

  reportUnused(findings: Findings): void {
    for (const choice of this.choices.filter((each) => !this.used.has(each))) {
      const where = choice.sheet ? ` in ${quote(choice.sheet)}` : '';
      findings.fault({}, `No table${where} has a column ${quote(choice.column)}.`, { option: 'columns' });
    }
  }
}

export interface LayoutContext {
  choices: ColumnChoices;
  findings: Findings;
}
