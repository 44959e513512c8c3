import { quote, quoteList } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import { columnName, placeIn } from '../../sheets/sheet.js';
import { parseRange } from '../vocabulary/numbers.js';
import { SIZES } from '../vocabulary/quantities.js';
import { adoptColumns } from './adopt-columns.js';
import { withoutShiftedTables } from './shifted-copies.js';
import { checkForSplitNumbers } from './table-rows.js';
import { columnsOf, hasColumn, ignore, listsPairs, unreadColumns, type Table } from './table.js';
import { vetGroups } from './vet-groups.js';
import {
  adoptUnitColumns,
  adoptUnitsOfNotes,
  vetEndValues,
  vetOmittedUnits,
  vetQualifiers,
} from './vet-units.js';

const REMEDY = { option: 'columns' } as const;

/** Where periods have names and durations, times only describe them. */
function dropSpareTimes(table: Table): void {
  if (!hasColumn(table, 'duration') || !(table.content === 'periods' || hasColumn(table, 'period'))) return;
  for (const column of columnsOf(table, 'startTime', 'endTime')) ignore(column);
}

function reportOddities(table: Table, findings: Findings): void {
  const { sheet, headerRow, lines } = table;
  const hidden = lines.find(({ row }) => row.hidden);
  if (hidden)
    findings.assume(
      placeIn(sheet, hidden.row),
      `The hidden rows of ${quote(sheet.name ?? '')} were read too.`,
    );
  const struck = lines.find(({ row }) => row.cells.some((cell) => cell?.struck));
  if (struck)
    findings.assume(placeIn(sheet, struck.row), 'Cells that are struck through were read like any other.');
  const stale = lines.find(({ row }) => row.cells.some((cell) => cell?.formula === 'stale'));
  if (stale) {
    const message =
      'The workbook asks to be recalculated, so the stored results of its formulas, which were read, may be out of date.';
    findings.assume(placeIn(sheet, stale.row), message);
  }
  const unread = unreadColumns(table).filter(({ chosen }) => !chosen);
  if (!unread.length) return;
  const names = quoteList(
    unread.map(({ header, index }) => header || columnName(sheet, index)),
    20,
  );
  const message =
    unread.length > 1 ? `The columns ${names} were not read.` : `The column ${names} was not read.`;
  findings.assume(placeIn(sheet, headerRow, unread[0].index), message, REMEDY);
}

/** What a table without temperatures can say about names that are listed elsewhere */
export const ANNOTATIONS = [
  ...(['price', 'credit', 'maxDuty', 'emissions', 'costFactor'] as const),
  ...(['filmCoefficient', 'overallCoefficient', 'fouling', 'approachContribution'] as const),
];

export const onlyAnnotates = (table: Table): boolean =>
  !hasColumn(table, 'supply', 'target', ...SIZES) &&
  hasColumn(table, 'name') &&
  hasColumn(table, ...ANNOTATIONS);

function lackedColumn(table: Table): string | undefined {
  if (listsPairs(table)) return hasColumn(table, 'coldSide') ? undefined : 'cold side';
  if (table.content === 'periods') return hasColumn(table, 'period', 'name') ? undefined : 'period';
  if (table.content === 'costs' || onlyAnnotates(table)) return undefined;
  if (!table.groups.every((group) => hasColumn(group, 'supply'))) return 'supply temperature';
  const hasRanges = columnsOf(table, 'supply').some(({ index }) =>
    table.lines.some(({ row }) => parseRange(row.cells[index])),
  );
  const unpaired =
    !hasRanges &&
    table.groups.some(
      (group) => !hasColumn(group, 'target') && hasColumn(group, 'heatCapacityFlow', 'specificHeat'),
    );
  return unpaired ? 'target temperature' : undefined;
}

/** The tables that can be read. One that merely shares a heading with a stream table is left out. */
export function vetTables(found: Table[], findings: Findings): Table[] {
  const filled = found.filter(({ lines }) => lines.length);
  for (const table of filled) {
    adoptUnitColumns(table);
    adoptColumns(table, findings);
    dropSpareTimes(table);
  }
  const hasStreams = filled.some((table) => hasColumn(table, 'supply') && hasColumn(table, 'target'));
  const readable = withoutShiftedTables(filled, findings).filter((table) => {
    const place = placeIn(table.sheet, table.headerRow);
    const lacked = lackedColumn(table);
    const headers = quoteList(
      table.columns.flatMap(({ header }) => header || []),
      12,
    );
    if (!lacked) {
      checkForSplitNumbers(table, findings);
      vetGroups(table, findings);
      vetQualifiers(table, findings);
      vetEndValues(table, findings);
      adoptUnitsOfNotes(table, findings);
      reportOddities(table, findings);
    } else if (hasStreams && !hasColumn(table, 'supply', 'target', 'heatCapacityFlow', 'hotSide')) {
      findings.assume(place, `The table headed ${headers} has no ${lacked}, and was left out.`, REMEDY);
    } else findings.ask(place, `No column holds the ${lacked}. The headers are ${headers}.`, REMEDY);
    return !lacked;
  });
  vetOmittedUnits(readable, findings);
  return readable;
}
