import { quoteList } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import { placeIn, type Row } from '../../sheets/sheet.js';
import { readRole } from '../vocabulary/kinds.js';
import { soundsLikePeriod } from '../vocabulary/labels.js';
import { isVoid } from '../vocabulary/numbers.js';
import { isQuantity } from '../vocabulary/quantities.js';
import { periodOf } from './group-columns.js';
import type { Column, Group, Table } from './table.js';

/** The columns of figures that a group shares with no other. */
export function ownColumns({ groups }: Table, group: Group): Column[] {
  const other = groups.find((each) => each !== group);
  return group.columns.filter((column) => isQuantity(column.meaning) && !other?.columns.includes(column));
}

/** Whether any of the cells holds a figure other than 0. */
export const fills = ({ cells }: Row, columns: Column[]): boolean =>
  columns.some(({ index }) => !isVoid(cells[index]) && !/^0*[.,]?0*$/.test(cells[index]?.text ?? ''));

/** Says what the groups of columns were taken for. They are no periods if each stream fills only one. */
export function vetGroups(table: Table, findings: Findings): void {
  const { groups, lines, sheet, headerRow } = table;
  if (groups.length < 2 || groups[0].standsAlone) return;
  const say = (message: string) => findings.assume(placeIn(sheet, headerRow), message);
  const owned = groups.map((group) => ownColumns(table, group));
  const overlap = lines.some(({ row }) => owned.filter((columns) => fills(row, columns)).length > 1);
  const allFilled = owned.every((columns) => lines.some(({ row }) => fills(row, columns)));
  const periods = groups.flatMap((group) => periodOf(group) ?? []);

  if (periods.length && !overlap && allFilled && !periods.some(soundsLikePeriod)) {
    for (const group of groups) group.sorts = true;
    say(
      `No stream has figures under more than one of ${quoteList(periods)}, so these were not read as periods.`,
    );
  } else if (periods.length) say(`The groups of columns were read as the periods ${quoteList(periods)}.`);
  else if (overlap && groups.some(({ label = '' }) => readRole(label)?.kind)) {
    say(
      'Each row was read as a hot and a cold process stream. Blank the temperatures of a side that is a utility.',
    );
  }
}
