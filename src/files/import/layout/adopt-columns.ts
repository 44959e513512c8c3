import { quote } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import { columnName, placeIn } from '../../sheets/sheet.js';
import type { ColumnMeaning } from '../meanings.js';
import { asksIfFirm, roleAskedBy, softnessOf } from '../vocabulary/kinds.js';
import { isNumeric, isVoid, parseAnswer, parseClock } from '../vocabulary/numbers.js';
import { hasColumn, unreadColumns, type Column, type Table } from './table.js';

// Columns whose header says too little, but whose cells show what they hold.

const REMEDY = { option: 'columns' } as const;

function adopt({ groups }: Table, column: Column, meaning: ColumnMeaning): void {
  Object.assign(column, { meaning, adopted: true });
  for (const group of groups) if (!group.columns.includes(column)) group.columns.push(column);
}

/** Without a column headed as names, the first one of text serves. */
function adoptNameColumn(table: Table, findings: Findings): void {
  if (hasColumn(table, 'name', 'hotSide') || (table.content === 'periods' && hasColumn(table, 'period')))
    return;
  const column = table.columns.find(({ index, meaning, chosen }) => {
    const cells =
      meaning === 'ignored' && !chosen ? table.lines.flatMap(({ row }) => row.cells[index] ?? []) : [];
    return cells.length * 2 > table.lines.length && !cells.every(isNumeric);
  });
  if (!column) return;
  adopt(table, column, 'name');
  const message = `The names were taken from ${table.sheet.transposed ? 'row' : 'column'} ${columnName(table.sheet, column.index)}.`;
  findings.assume(placeIn(table.sheet, table.headerRow, column.index), message, REMEDY);
}

/** "Area" may also be in m², and "Unit" the tag of an exchanger. Parts of a plant hold several streams. */
function holdsZones(header: string, texts: string[]): boolean {
  const count = new Set(texts).size;
  const areShared = count > 1 && count * 1.5 <= texts.length;
  const areWords = !texts.some((text) => isNumeric({ text }));
  if (/^(process |site )?(area|department|building|location|site|process unit|bereich)$/i.test(header))
    return areWords || (areShared && texts.every((text) => /^\d+$/.test(text)));
  const areTags = texts.every((text) => /^[a-z]{1,3}-?\d+/i.test(text));
  return /^(process|(plant )?unit)$/i.test(header) && areWords && areShared && !areTags;
}

function meaningShown({ header }: Column, texts: string[]): ColumnMeaning | undefined {
  const areAnswers = texts.every((text) => parseAnswer(text) !== undefined);
  if (areAnswers && roleAskedBy(header)) return 'kind';
  if (areAnswers && asksIfFirm(header)) return 'softTarget';
  if (texts.some(softnessOf) && texts.every((text) => softnessOf(text) !== undefined)) return 'softTarget';
  if (/^(from|to|on|off)$/i.test(header) && texts.every((text) => parseClock(text) !== undefined))
    return /^(from|on)$/i.test(header) ? 'startTime' : 'endTime';
  return holdsZones(header, texts) ? 'zone' : undefined;
}

export function adoptColumns(table: Table, findings: Findings): void {
  const { sheet, headerRow, lines, content, groups } = table;
  adoptNameColumn(table, findings);
  if (content !== 'streams' || groups.some(({ standsAlone }) => standsAlone)) return;
  for (const column of unreadColumns(table).filter(({ chosen, header }) => header && !chosen)) {
    const cells = lines.flatMap(({ row }) => row.cells[column.index] ?? []).filter((cell) => !isVoid(cell));
    const meaning = meaningShown(
      column,
      cells.map(({ text }) => text),
    );
    if (!meaning || (meaning !== 'kind' && hasColumn(table, meaning))) continue;
    adopt(table, column, meaning);
    if (meaning !== 'zone') continue;
    findings.assume(
      placeIn(sheet, headerRow, column.index),
      `${quote(column.header)} was read as the zone.`,
      {
        ...REMEDY,
        choices: ['ignored'],
      },
    );
  }
}
