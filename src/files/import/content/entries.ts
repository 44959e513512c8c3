import { quote, type Place } from '../../file-fault.js';
import { readText } from '../../sheets/cell-text.js';
import { fileStem, placeIn, type Row } from '../../sheets/sheet.js';
import { periodOf } from '../layout/group-columns.js';
import { reportLeftOut } from '../layout/loose-rows.js';
import { columnsOf, hasColumn, type Group, type Line, type Section, type Table } from '../layout/table.js';
import { fills, ownColumns } from '../layout/vet-groups.js';
import type { ColumnMeaning } from '../meanings.js';
import { asksIfFirm, readRole, roleAskedBy, SOFT, softnessOf, type Role } from '../vocabulary/kinds.js';
import { soundsLikePeriod } from '../vocabulary/labels.js';
import { isVoid, parseAnswer, saysNone } from '../vocabulary/numbers.js';
import { isQuantity, SIZES } from '../vocabulary/quantities.js';
import type { Context } from './context.js';
import type { Readings } from './readings.js';

/** One stream or utility in one period, as a row or a group of its cells gives it. */
export interface Entry extends Role {
  name?: string;
  zone?: string;
  period?: string;
  /** The period is that of a row above, or of the whole sheet. */
  periodInherited?: boolean;
  /** Its type cell said "hot stream" or "cold stream" in full. */
  kindInFull?: boolean;
  /** Its flow cell holds a dash or the like. */
  markedOff?: boolean;
  forbidden?: string;
  softTarget?: boolean;
  /** It fills a column that numbers segments. */
  isSegment?: boolean;
  /** The rows of its segments, in the order of flow */
  segments?: Entry[];
  readings: Readings;
  table: Table;
  group: Group;
  section: Section;
  row: Row;
  placeOf(meaning?: ColumnMeaning): Place;
}

/** What the name of a sheet or file, or the header of the names, says about all of a table's rows. */
function roleOfTable(table: Table, group: Group): Role {
  const header = columnsOf(group, 'name').at(0)?.header ?? '';
  const title = table.sheet.name ?? fileStem(table.sheet.file);
  const byHeader = /utilit/i.test(header) && !/stream|process/i.test(header);
  const said = readRole(title);
  // A study called "Steam raising" lists process streams.
  const byTitle = hasColumn(group, ...SIZES)
    ? said?.isUtility && !said.isRaised && said.kind !== 'both'
    : /utilit/i.test(title);
  return {
    ...readRole(header),
    ...((byHeader || byTitle) && { isUtility: true }),
    ...readRole(group.label ?? ''),
  };
}

const isElectricity = (text: string): boolean =>
  /^(electricity|(electric(al)? )?power|electric|shaft ?work)$/i.test(text);

const opposite = ({ kind }: Role): Role =>
  kind ? { kind: kind === 'hot' ? 'cold' : 'hot' } : { isUtility: false };

function typeCells(table: Table, group: Group, { row }: Line, { findings }: Context): Role[] {
  return columnsOf(group, 'kind').flatMap(({ index, header }) => {
    const cell = row.cells[index];
    if (!cell || isVoid(cell)) return [];
    const [asked, answer] = [roleAskedBy(header), parseAnswer(cell.text)];
    if (asked && answer !== undefined) return answer ? asked : opposite(asked);
    if (isElectricity(cell.text) || softnessOf(cell.text) !== undefined) return [];
    const role = readRole(cell.text.replace(SOFT, ''));
    const message = `The type ${quote(cell.text)} is not known, so hot and cold were told from the temperatures.`;
    if (!role) findings.assume(placeIn(table.sheet, row, index), message);
    return role ?? [];
  });
}

function softTargetOf(
  { sheet }: Table,
  group: Group,
  { row }: Line,
  { findings, verbatim }: Context,
): boolean | undefined {
  if (columnsOf(group, 'kind').some(({ index }) => SOFT.test(row.cells[index]?.text ?? ''))) return true;
  const [column] = columnsOf(group, 'softTarget');
  const cell = column && row.cells[column.index];
  if (!cell || isVoid(cell)) return undefined;
  const said = parseAnswer(cell.text);
  const answer = said === undefined ? softnessOf(cell.text) : said !== asksIfFirm(column.header);
  if (answer === undefined) {
    const message = `Whether the target is soft must be yes or no, not ${quote(cell.text)}.`;
    findings.fault(placeIn(sheet, row, column.index), message, { option: 'columns', choices: ['ignored'] });
  }
  return verbatim ? answer : answer || undefined;
}

/** Lists of utilities price the site's power too. It has no temperature, or 0 for one. */
function isPowerRow(group: Group, { row }: Line): boolean {
  const says = columnsOf(group, 'kind', 'name').some(({ index }) =>
    isElectricity(row.cells[index]?.text ?? ''),
  );
  return says && !fills(row, columnsOf(group, 'supply', 'target'));
}

/** A column such as "Include" switches rows off by saying no, or by a blank where others are ticked. */
function switchedOff({ sheet, lines }: Table, group: Group, { findings }: Context): Set<Line> {
  const [column] = columnsOf(group, 'included');
  if (!column) return new Set();
  const saying = (answer: boolean) =>
    lines.filter(({ row }) => parseAnswer(row.cells[column.index]?.text ?? '') === answer);
  const refused = saying(false);
  const off =
    refused.length || !saying(true).length ? refused : lines.filter(({ row }) => !row.cells[column.index]);
  reportLeftOut(
    off.map(({ row }) => row),
    sheet,
    findings,
    `is switched off under ${quote(column.header)}`,
  );
  return new Set(off);
}

/** The spare rows of a form have no name, and zeros from their formulas. */
function isUnusedRow(group: Group, { row }: Line): boolean {
  const figures = group.columns.filter(({ meaning }) => isQuantity(meaning));
  return !columnsOf(group, 'name').some(({ index }) => row.cells[index]) && !fills(row, figures);
}

function entryOf(table: Table, group: Group, line: Line, tableRole: Role, context: Context): Entry {
  const { row, section } = line;
  const indexOf = (meaning?: ColumnMeaning) =>
    group.columns.find((column) => column.meaning === meaning)?.index;
  const cellOf = (meaning: ColumnMeaning) => row.cells[indexOf(meaning) ?? -1];
  const placeOf = (meaning?: ColumnMeaning) => placeIn(table.sheet, row, indexOf(meaning));
  const textOf = (meaning: ColumnMeaning) => {
    const cell = cellOf(meaning);
    // A date is a good enough name.
    if (cell?.problem && !/^\d/.test(cell.text)) {
      context.findings.fault(placeOf(meaning), `The ${meaning} ${quote(cell.text)} ${cell.problem}.`);
    }
    return cell && readText(cell.text);
  };
  const readings = context.reader.ofRow(table, group.columns, row);
  const types = typeCells(table, group, line, context);
  const zone = isVoid(cellOf('zone')) && !context.verbatim ? undefined : textOf('zone');
  const inUtilityZone =
    !context.verbatim && readRole(zone ?? '')?.isUtility && !SIZES.some((size) => readings[size]);
  return {
    ...[tableRole, line.role, inUtilityZone ? { isUtility: true } : {}, ...types].reduce<Role>(
      (all, role) => ({ ...all, ...role }),
      {},
    ),
    name: textOf('name'),
    zone: zone ?? section.zone,
    period: periodOf(group) ?? textOf('period'),
    kindInFull: types.some(({ isUtility }) => isUtility === false),
    markedOff: SIZES.some((size) => saysNone(cellOf(size))),
    forbidden: isVoid(cellOf('forbiddenMatches')) ? undefined : textOf('forbiddenMatches'),
    softTarget: softTargetOf(table, group, line, context),
    isSegment: !isVoid(cellOf('segment')),
    ...{ readings, table, group, section, row, placeOf },
  };
}

/** The entries of a stream table, group by group. A stream is absent where its group's cells are blank. */
export function entriesOf(table: Table, context: Context): Entry[] {
  const unread = new Set(table.lines);
  const varying = table.groups.flatMap((group) => ownColumns(table, group));
  const entries = table.groups.flatMap((group) => {
    const role = roleOfTable(table, group);
    const own = ownColumns(table, group);
    const off = switchedOff(table, group, context);
    const hasRivals = table.groups.length > 1;
    const onlySorts = hasRivals && !group.standsAlone && periodOf(group) === undefined;
    const fillsAny = ({ row }: Line) => fills(row, varying);
    const hasOwnTemperatures = hasColumn({ columns: own }, 'supply');
    const title = readRole(group.label ?? '') ? undefined : group.label;
    const beside = group.standsAlone ? { title, isPeriod: soundsLikePeriod(title ?? '') } : undefined;
    return table.lines.flatMap((line) => {
      const isBlank = ({ row }: Line, columns: Group['columns']) =>
        columns.every(({ index }) => isVoid(row.cells[index]));
      // Where only the flows vary, a utility's row is blank in every group.
      const neverFlows = !hasOwnTemperatures && hasRivals && isBlank(line, columnsOf(table, ...SIZES));
      if (isBlank(line, own) && !neverFlows) return [];
      const isElsewhere = onlySorts && !fills(line.row, own) && (fillsAny(line) || !unread.has(line));
      if (isElsewhere) return [];
      if (isUnusedRow(group, line)) return [];
      unread.delete(line);
      if (off.has(line)) return [];
      if (!context.verbatim && isPowerRow(group, line)) {
        reportLeftOut([line.row], table.sheet, context.findings, 'is electricity, not heat');
        return [];
      }
      return {
        ...entryOf(table, group, line, onlySorts && neverFlows ? {} : role, context),
        section: beside ?? line.section,
      };
    });
  });
  reportLeftOut(
    [...unread].map(({ row }) => row),
    table.sheet,
    context.findings,
    'has no figures',
  );
  return entries;
}
