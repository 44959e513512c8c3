import { groupBy } from '../../../engine/model/lists.js';
import { quote } from '../../file-fault.js';
import { columnsOf, hasColumn, unreadColumns } from '../layout/table.js';
import { linksOf, overlap } from './chains.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';
import { identityOf, streamsIn, utilitiesIn } from './roles.js';
import { periodsFromSections, SHEETS_REMEDY } from './sections.js';
import { hasTimes } from './time-slices.js';

/** A period column is often filled only where the period changes. A utility's blank otherwise means all. */
function inheritPeriods(entries: Entry[], { findings }: Context): void {
  for (const own of groupBy(entries, ({ group }) => group).values()) {
    const firstNamed = own.findIndex(({ period }) => period !== undefined);
    const rest = firstNamed < 0 ? [] : own.slice(firstNamed);
    const blank = rest.find((entry) => entry.period === undefined && !entry.isUtility);
    if (!blank) continue;
    const named = rest.flatMap(({ period }) => period ?? []);
    if (new Set(named).size < named.length && new Set(named).size > 1) {
      findings.fault(
        blank.placeOf('period'),
        'The period is blank, though other rows name theirs. Name it, or write "all".',
      );
    } else
      findings.assume(blank.placeOf('period'), 'A row with a blank period has the period of the row above.');
    rest.forEach((entry, at) => {
      if (entry.period === undefined)
        Object.assign(entry, { period: rest[at - 1].period, periodInherited: true });
    });
  }
}

/** A table that lists nearly all its streams twice or more may have periods that nothing names. */
function splitRepeats(entries: Entry[], { options, findings }: Context): void {
  const named = entries.filter(({ name }) => name !== undefined);
  const namesakes = [...groupBy(streamsIn(named), identityOf).values()];
  const count = namesakes.reduce((most, { length }) => Math.max(most, length), 0);
  const repeated = namesakes.filter(({ length }) => length > 1);
  // The segments of one stream follow on from each other, in whatever order they are listed.
  const isSegmented = (own: Entry[]) => {
    const links = linksOf(own, ({ value }) => value);
    const passOnce =
      links.length === own.length && links.some(({ from, to }) => from !== to) && !overlap(links);
    return passOnce || own[1].readings.supply?.value === own[0].readings.target?.value;
  };
  const suspect =
    repeated.length > 1 && repeated.length * 2 >= namesakes.length && !repeated.every(isSegmented);
  if (options.sheetsAs === 'parts' || !suspect) return;
  const areEven = namesakes.every(({ length }) => length === count);
  if (options.sheetsAs === 'periods' && areEven) {
    for (const own of [...groupBy(named, identityOf).values()].filter(({ length }) => length === count)) {
      own.forEach((entry, at) => (entry.period = `P${at + 1}`));
    }
    return;
  }
  const second = repeated[0][1];
  const unread = unreadColumns(second.table).find(({ header }) => header);
  const advice = unread
    ? `If ${quote(unread.header)} names the periods, give that column the meaning period.`
    : 'A column headed Period would say which.';
  const message = `The streams come up to ${count} times each. The repeats may be periods, or more parts of one plant. ${advice}`;
  findings.ask(
    second.placeOf('name'),
    message,
    areEven ? SHEETS_REMEDY : { ...SHEETS_REMEDY, choices: ['parts'] },
  );
}

/** Utilities that stand with the streams of just one period serve the site in all of them. */
function shareLoneUtilities(entries: Entry[], { findings }: Context): void {
  const utilities = utilitiesIn(entries).filter(({ period }) => period !== undefined);
  const periodsOf = (some: Entry[]) => new Set(some.flatMap(({ period }) => period ?? [])).size;
  if (periodsOf(utilities) !== 1 || periodsOf(entries) < 2) return;
  if (!utilities.every(({ periodInherited, table }) => periodInherited || table.groups.length > 1)) return;
  const message = `Only ${quote(utilities[0].period ?? '')} lists utilities, so they were given to every period.`;
  findings.assume(utilities[0].placeOf(), message);
  for (const entry of utilities) entry.period = undefined;
}

/** A column such as "Mode" may only describe the streams, as it does if none of them comes twice. */
function vetPeriodColumn(entries: Entry[], { findings }: Context): void {
  const streams = streamsIn(entries).filter(({ period }) => period !== undefined);
  const [column] = streams.length ? columnsOf(streams[0].group, 'period') : [];
  if (!column || column.chosen || /period|season/i.test(column.header)) return;
  const periods = new Set(streams.map(({ period }) => period));
  if (periods.size < 2 || new Set(streams.map(identityOf)).size < streams.length) return;
  const message = `${quote(column.header)} may name periods, but no stream comes in two of them.`;
  findings.ask(streams[0].placeOf('period'), message, { option: 'columns', choices: ['period', 'ignored'] });
}

/** Gives entries the period that the layout implies. `declared` are the names in a table of periods. */
export function implyPeriods(entries: Entry[], declared: string[], context: Context): void {
  inheritPeriods(entries, context);
  vetPeriodColumn(entries, context);
  const tablesWithPeriods = new Set(
    entries.flatMap(({ period, table }) => (period === undefined ? [] : table)),
  );
  const unplaced = entries.filter(
    ({ period, table }) =>
      period === undefined && !(tablesWithPeriods.has(table) && hasColumn(table, 'period')),
  );
  periodsFromSections(
    unplaced,
    [...new Set([...declared, ...entries.flatMap(({ period }) => period ?? [])])],
    context,
  );
  if (entries.every(({ period }) => period === undefined) && !hasTimes(entries))
    splitRepeats(entries, context);
  shareLoneUtilities(entries, context);
}
