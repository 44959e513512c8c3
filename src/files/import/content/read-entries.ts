import { LIMITS } from '../../../engine/model/limits.js';
import { groupBy, sumOf } from '../../../engine/model/lists.js';
import { quote } from '../../file-fault.js';
import { FILE_LIMITS } from '../../input-file.js';
import { ANNOTATIONS, onlyAnnotates } from '../layout/vet-tables.js';
import type { Context } from './context.js';
import { entriesOf, type Entry } from './entries.js';
import { findUtilities, inferUtilityKinds, inheritNames, orientRanges } from './roles.js';
import { withNumberedSegments, withoutSegmentedWholes } from './segments.js';
import { withoutShiftedBlocks } from './shifted-blocks.js';
import { spreadEnergies } from './time-slices.js';
import { askAboutUnread } from './unread-columns.js';
import { settleZones } from './zones.js';

/** Copies prices, film coefficients and the like from tables that hold only those to the entries of the same name. */
function annotate(entries: Entry[], annotations: Entry[], { findings }: Context): void {
  const byName = groupBy(entries, ({ name }) => name?.toLowerCase());
  for (const { name = '', period, readings, placeOf } of annotations) {
    const owners = (byName.get(name.toLowerCase()) ?? []).filter(
      (entry) =>
        period === undefined || period === (entry.period ?? entry.section.title ?? entry.table.sheet.name),
    );
    if (!owners.length) {
      const when = period === undefined ? '' : ` in the period ${quote(period)}`;
      findings.assume(
        placeOf('name'),
        `No row gives temperatures for ${quote(name)}${when}, so this one was left out.`,
      );
    }
    for (const owner of owners.slice(0, LIMITS.streams)) {
      for (const quantity of ANNOTATIONS) {
        const [own, added] = [owner.readings[quantity], readings[quantity]];
        if (own && added && own.value !== added.value) {
          findings.fault(added.place, `${quote(name)} has another figure for this elsewhere: ${own.value}.`);
        }
        owner.readings[quantity] = own ?? added;
      }
    }
  }
}

/** The streams and utilities of all the tables; none where there are too many. */
export function readEntries(context: Context): Entry[] {
  const tables = context.tables.filter(({ content }) => content === 'streams');
  if (sumOf(tables, ({ lines, groups }) => lines.length * groups.length) > FILE_LIMITS.rows) {
    const message = `The tables are over the limit of ${FILE_LIMITS.rows} rows over all periods.`;
    context.findings.overLimit({ file: tables[0].sheet.file }, message);
    return [];
  }
  const listed = tables
    .filter((table) => !onlyAnnotates(table))
    .flatMap((table) => entriesOf(table, context));
  const streams = withNumberedSegments(withoutShiftedBlocks(listed, context));
  inheritNames(streams);
  spreadEnergies(streams, context);
  settleZones(streams, context);
  const entries = withoutSegmentedWholes(streams, context);
  annotate(
    entries,
    tables.filter(onlyAnnotates).flatMap((table) => entriesOf(table, context)),
    context,
  );
  findUtilities(entries, context);
  orientRanges(entries, context);
  inferUtilityKinds(entries, context);
  askAboutUnread(entries, context);
  return entries;
}
