import { LIMITS } from '../../../engine/model/limits.js';
import { groupBy, sumOf } from '../../../engine/model/lists.js';
import { quote, quoteList } from '../../file-fault.js';
import { onlyAnnotates } from '../layout/vet-tables.js';
import type { Context } from './context.js';
import { entriesOf, type Entry } from './entries.js';
import { findUtilities, inferUtilityKinds, inheritNames, utilitiesIn } from './roles.js';
import { withoutSegmentedWholes } from './segments.js';

const MOST_ENTRIES = LIMITS.periods * (LIMITS.streams + LIMITS.utilities);

/** Copies prices and film coefficients from tables that hold only those to the entries of the same name. */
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
      for (const quantity of ['price', 'filmCoefficient'] as const) {
        const [own, added] = [owner.readings[quantity], readings[quantity]];
        if (own && added && own.value !== added.value) {
          findings.fault(added.place, `${quote(name)} has another figure for this elsewhere: ${own.value}.`);
        }
        owner.readings[quantity] = own ?? added;
      }
    }
  }
}

function checkCurrency(entries: Entry[], { findings }: Context): void {
  const prices = utilitiesIn(entries).flatMap(({ readings }) => readings.price ?? []);
  const currencies = [...new Set(prices.flatMap(({ unit }) => unit?.currency ?? []))].filter(
    (sign) => sign !== '¤',
  );
  if (currencies.length > 1)
    findings.fault(prices[0].unitPlace, `The prices are in different currencies: ${quoteList(currencies)}.`);
}

/** The streams and utilities of all the tables; none where there are too many. */
export function readEntries(context: Context): Entry[] {
  const tables = context.tables.filter(({ content }) => content === 'streams');
  if (sumOf(tables, ({ lines, groups }) => lines.length * groups.length) > MOST_ENTRIES) {
    const message = `The tables are over the limit of ${LIMITS.streams} streams in ${LIMITS.periods} periods.`;
    context.findings.overLimit({ file: tables[0].sheet.file }, message);
    return [];
  }
  const listed = tables
    .filter((table) => !onlyAnnotates(table))
    .flatMap((table) => entriesOf(table, context));
  inheritNames(listed);
  const entries = withoutSegmentedWholes(listed, context);
  annotate(
    entries,
    tables.filter(onlyAnnotates).flatMap((table) => entriesOf(table, context)),
    context,
  );
  findUtilities(entries, context);
  inferUtilityKinds(entries, context);
  checkCurrency(entries, context);
  return entries;
}
