import { quote } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import { columnName, fileStem, tidy, type Sheet } from '../../sheets/sheet.js';
import type { ImportOptions } from '../options.js';

export type ColumnChoice = NonNullable<ImportOptions['columns']>[number];

const fold = (text: string): string => tidy(text).replace(/\s+/g, ' ').normalize('NFC').toLowerCase();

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

  /** For each column's header texts, its entry. A header such as "F" comes before the column F. */
  resolve(sheet: Sheet, headers: string[][]): (ColumnChoice | undefined)[] {
    const named = headers.map((texts) => texts.map((text) => this.byHeader(sheet, text)).find(Boolean));
    const rest = this.on(sheet).filter((choice) => !named.includes(choice));
    const resolved = named.map(
      (choice, index) => choice ?? rest.findLast(({ column }) => column === columnName(sheet, index)),
    );
    for (const choice of resolved) if (choice) this.used.add(choice);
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
