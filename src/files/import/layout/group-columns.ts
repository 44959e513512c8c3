import { groupBy } from '../../../engine/model/lists.js';
import { quote } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import { columnName, filledCells, placeIn, type Row, type Sheet } from '../../sheets/sheet.js';
import { readHeading, readTemperatureHeading } from '../vocabulary/heading.js';
import { readRole } from '../vocabulary/kinds.js';
import { nameRank } from '../vocabulary/labels.js';
import { isQuantity, isSize, isTemperature, quantityOf } from '../vocabulary/quantities.js';
import type { HeaderBand } from './header-band.js';
import { columnsOf, hasColumn, ignore, type Column, type Group } from './table.js';

const isCore = ({ meaning }: Column): boolean => isTemperature(meaning) || isSize(meaning);

/** A group's label names a period, unless it says "Hot" or "Utilities", or the group is a table of its own. */
export const periodOf = ({ label, standsAlone, sorts }: Group): string | undefined =>
  label && !standsAlone && !sorts && !readRole(label) ? label : undefined;

/** "Ts P1", "Ts P2": periods named in the headers themselves. */
function groupsByQualifier(columns: Column[]): Group[] {
  const telling = columns.filter((column) => isCore(column) || column.meaning === 'maxDuty');
  const varying = [...new Set(telling.map(({ meaning }) => meaning))].flatMap((meaning) => {
    const qualifiers = columnsOf({ columns }, meaning).map(({ qualifier }) => qualifier);
    return qualifiers.every(Boolean) && new Set(qualifiers).size > 1 ? qualifiers : [];
  });
  return [...new Set(varying)].map((label) => {
    const own = columns.filter((column) => column.meaning !== 'ignored' && column.qualifier === label);
    for (const column of own) column.qualifier = undefined;
    return { label, columns: own };
  });
}

/** Tables side by side qualify some headers and repeat the rest: "No, Hot stream, hot supply, Duty". */
function shareOutRepeats(groups: Group[], columns: Column[]): void {
  const spans = groups.map((group) => group.columns.map(({ index }) => index));
  const liesWith = ({ index }: Column, at: number) =>
    index > Math.max(-1, ...(spans[at - 1] ?? [])) && index < Math.min(...(spans[at + 1] ?? []));
  const rest = columns.filter(({ meaning, index }) => meaning !== 'ignored' && !spans.flat().includes(index));
  const alike = groupBy(rest, ({ meaning, header }) =>
    meaning === 'name' ? header.toLowerCase().replace(/hot|cold/, '') : meaning,
  );
  for (const repeats of alike.values()) {
    if (repeats.length !== groups.length || !repeats.every(liesWith)) continue;
    repeats.forEach((column, at) => groups[at].columns.push(column));
  }
  for (const group of groups)
    group.standsAlone = hasColumn(group, 'name') && Boolean(readRole(group.label ?? ''));
}

/** A qualifier that names no period makes the column another thing, such as "Shifted Ts", or is its unit. */
function settleQualifiers(columns: Column[]): void {
  const plain = columns.filter(({ qualifier, chosen }) => !qualifier || chosen);
  const qualified = columns.filter(({ qualifier, chosen }) => qualifier && !chosen);
  const sharedWords = qualified
    .filter(({ meaning }) => isTemperature(meaning))
    .map(({ qualifier }) => qualifier);
  for (const column of qualified) {
    if (!isQuantity(column.meaning) && !column.doubtful) continue;
    const rival = plain.some(
      ({ meaning }) =>
        meaning === column.meaning || (column.doubtful && isSize(meaning) && isSize(column.meaning)),
    );
    if (rival || (column.doubtful && !isCore(column))) ignore(column);
    else if (!sharedWords.includes(column.qualifier)) column.unit ??= column.qualifier;
  }
}

/** "Ts Tt F Ts Tt F": a new run starts wherever a quantity comes again. */
function runsOf(columns: Column[]): Column[][] {
  const quantities = columns.filter(({ meaning }) => isQuantity(meaning));
  const runs: Column[][] = [];
  for (const column of quantities.filter(({ meaning }) => columnsOf({ columns }, meaning).length > 1)) {
    const run = runs.at(-1);
    if (run && !hasColumn({ columns: run }, column.meaning)) run.push(column);
    else runs.push([column]);
  }
  return runs.length > 1 && runs.every((run) => run.some(isCore)) ? runs : [];
}

function labelsIn(row: Row, groups: Group[]): string[] | undefined {
  const cells = filledCells(row).filter(
    ({ text }) =>
      groups[0].standsAlone || readRole(text) || !(readHeading(text) ?? readTemperatureHeading(text)),
  );
  let previousEnd = -1;
  const labels = groups.flatMap(({ columns }) => {
    const indices = columns.map(({ index }) => index);
    const [start, end] = [Math.min(...indices), Math.max(...indices)];
    const inRange = cells.filter(({ column }) => column > previousEnd && column <= end);
    previousEnd = end;
    return (inRange.find(({ column }) => column >= start) ?? inRange.at(-1))?.text ?? [];
  });
  return new Set(labels).size === groups.length ? labels : undefined;
}

function groupsByRepetition(columns: Column[], band: HeaderBand): Group[] {
  const runs = runsOf(columns);
  if (!runs.length) return [];
  const between = (from: number, to = Infinity) => columns.filter(({ index }) => index >= from && index < to);
  const names = runs.map((run, at) =>
    columnsOf({ columns: between((runs[at - 1]?.at(-1)?.index ?? -1) + 1, run[0].index) }, 'name').at(0),
  );
  const standsAlone = names.every(Boolean);
  const starts = runs.map((run, at) => (standsAlone ? at && (names[at]?.index ?? 0) : run[0].index));
  const spans = starts.map((start, at) => between(start, starts[at + 1]));
  // One period may give a duty where the others give a flow, and all but the last may have a column of their own.
  const ownSizes = spans.every((span) => span.some(({ meaning }) => isSize(meaning)));
  const belongs = (column: Column, at: number) =>
    runs[at].includes(column) ||
    (ownSizes && isSize(column.meaning)) ||
    (isQuantity(column.meaning) && at < runs.length - 1);
  const groups = spans.map((span, at) => ({
    standsAlone,
    columns: span.filter((column) => (standsAlone ? column.meaning !== 'ignored' : belongs(column, at))),
  }));
  const labels = band.above.map((row) => labelsIn(row, groups)).find(Boolean);
  if (labels) return groups.map((group, at) => ({ ...group, label: labels[at] }));

  const sameUnits = runs[0].every((column, at) => column.unit === runs[1][at]?.unit);
  const whole = runs.every(
    (run) => hasColumn({ columns: run }, 'supply') && hasColumn({ columns: run }, 'target'),
  );
  if (!whole || !(sameUnits || standsAlone)) return [];
  return groups.map((group, at) => ({ ...group, label: standsAlone ? undefined : `P${at + 1}` }));
}

/** Leaves one column for each meaning. Two type columns may both speak: one of kind, one of role. */
function dropRivals(group: Group, sheet: Sheet, band: HeaderBand, findings: Findings): void {
  const rank = ({ chosen, meaning, header }: Column) =>
    chosen ? -1 : meaning === 'name' ? nameRank(header) : 0;
  for (const meaning of new Set(group.columns.map((column) => column.meaning))) {
    if (meaning === 'kind' || meaning === 'ignored') continue;
    const [kept, ...rivals] = columnsOf(group, meaning).sort((a, b) => rank(a) - rank(b));
    const twin = rivals.find((rival) => rank(rival) === rank(kept) && rival.unit === kept.unit);
    if (twin && (isQuantity(meaning) || meaning === 'period')) {
      const noun = isQuantity(meaning) ? quantityOf(meaning).noun : meaning;
      const both = [kept, twin].map(({ header, index }) => `${quote(header)} in ${columnName(sheet, index)}`);
      const message = `Both ${both.join(' and ')} seem to hold the ${noun}. Mark one as ignored, or name the periods above them.`;
      findings.ask(placeIn(sheet, band.main, twin.index), message, { option: 'columns' });
    }
    rivals.forEach(ignore);
  }
}

/** Sorts the columns into one group for each period, or a single group. Unused columns become ignored. */
export function groupColumns(columns: Column[], sheet: Sheet, band: HeaderBand, findings: Findings): Group[] {
  let groups = groupsByQualifier(columns);
  settleQualifiers(columns);
  if (groups.length) shareOutRepeats(groups, columns);
  else groups = groupsByRepetition(columns, band);
  const owned = new Set(groups.flatMap((group) => group.columns));
  const shared = columns.filter((column) => column.meaning !== 'ignored' && !owned.has(column));

  const complete = (groups.length ? groups : [{ columns: [] }]).map((group) => ({
    ...group,
    columns: [...group.columns, ...shared],
  }));
  for (const group of complete) dropRivals(group, sheet, band, findings);
  return complete;
}
