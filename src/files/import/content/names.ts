import type { Period } from '../../../engine/model/case.js';
import { groupBy } from '../../../engine/model/lists.js';
import { quote, quoteList } from '../../file-fault.js';
import { columnsOf } from '../layout/table.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';
import type { PeriodEntries } from './periods.js';
import { kindOf } from './roles.js';

/** Gives out names such as "H3" or "Feed (2)" that no row has. */
class FreeNames {
  private readonly counts = new Map<string, number>();

  constructor(private readonly taken: Set<string>) {}

  next(stem: string, spell: (count: number) => string, own?: string): string {
    let count = this.counts.get(stem) ?? 0;
    do count++;
    while (spell(count) !== own && this.taken.has(spell(count)));
    this.counts.set(stem, count);
    this.taken.add(spell(count));
    return spell(count);
  }
}

/** A zone that was only inferred must not rename a stream. */
const headedZone = ({ zone, group }: Entry): string | undefined =>
  columnsOf(group, 'zone').some(({ adopted }) => !adopted) ? zone : undefined;

/** A unique name for each entry of each period. Repeats take their zone, or else a number. */
export function settleNames(periods: PeriodEntries[], { findings }: Context): Map<Entry, string>[] {
  const byName = periods.map(({ entries }) => groupBy(entries, ({ name }) => name));
  const lists = byName.flatMap((groups) => [...groups]);
  const given = new Set(lists.flatMap(([name]) => name ?? []));
  // Decided for the whole case, so that a stream keeps its name in a period that lacks its namesake.
  const zoned = new Set(lists.flatMap(([name, own]) => (new Set(own.map(headedZone)).size > 1 ? name : [])));

  return byName.map((groups) => {
    const names = new Map<Entry, string>();
    const free = new FreeNames(new Set(given));
    for (const [name, namesakes] of groups) {
      for (const entry of namesakes) {
        const prefix = (kindOf(entry) === 'cold' ? 'C' : 'H') + (entry.isUtility ? 'U' : '');
        const stem = zoned.has(name) && entry.zone ? `${name} (${entry.zone})` : name;
        if (name === undefined || stem === undefined)
          names.set(
            entry,
            free.next(`\n${prefix}`, (count) => prefix + count),
          );
        else
          names.set(
            entry,
            free.next(stem, (count) => (count > 1 ? `${stem} (${count})` : stem), name),
          );
      }
      const listed = () => quoteList(namesakes.map((entry) => names.get(entry) ?? ''));
      if (name === undefined)
        findings.assume(namesakes[0].placeOf('name'), `Rows without a name were named ${listed()}.`);
      else if (namesakes.length > 1) {
        findings.assume(
          namesakes[1].placeOf('name'),
          `${namesakes.length} rows are named ${quote(name)}. Each was kept, as ${listed()}.`,
        );
      }
    }
    return names;
  });
}

/** A misspelt name would otherwise pass as two streams that take turns. */
export function reportAbsences(periods: Period[], { findings }: Context): void {
  const namesIn = ({ streams, utilities }: Period) => [...streams, ...utilities].map(({ name }) => name);
  const all = [...new Set(periods.flatMap(namesIn))];
  for (const period of periods) {
    const present = new Set(namesIn(period));
    const absent = all.filter((name) => !present.has(name));
    if (absent.length)
      findings.assume({}, `The period ${quote(period.name)} does without ${quoteList(absent)}.`);
  }
}
