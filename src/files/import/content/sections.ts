import { groupBy, sumOf } from '../../../engine/model/lists.js';
import { quoteList } from '../../file-fault.js';
import { fileStem, placeIn, type Sheet } from '../../sheets/sheet.js';
import type { Section } from '../layout/table.js';
import { SHEET_ROLES } from '../options.js';
import { soundsLikePeriod } from '../vocabulary/labels.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';
import { identityOf, kindOf, streamsIn } from './roles.js';

/** Entries that belong to one period, whichever that turns out to be. */
interface Block extends Section {
  entries: Entry[];
}

export const SHEETS_REMEDY = { option: 'sheetsAs', choices: SHEET_ROLES } as const;

const hasStreams = ({ entries }: Block) => entries.some(({ isUtility }) => !isUtility);

/** Periods list mostly the same streams; parts of a plant do not. */
function shareNames(blocks: Block[]): boolean {
  const sets = blocks.map(({ entries }) => new Set(streamsIn(entries).map(identityOf)));
  const listed = sumOf(sets, ({ size }) => size);
  const largest = sets.reduce((most, { size }) => Math.max(most, size), 0);
  const repeats = listed - new Set(sets.flatMap((names) => [...names])).size;
  return repeats > 0 && repeats * 2 >= listed - largest;
}

const merged = (blocks: Block[], { title, isPeriod }: Section): Block => ({
  ...{ title, isPeriod },
  entries: blocks.flatMap(({ entries }) => entries),
});

/** "Summer hot streams" and "Summer utilities" are both "Summer". */
function withoutRoleWords(label: string): string {
  const rest = label
    .slice(0, 200)
    .replace(/(?<![a-z])((hot|cold|process)[ _-]*)?(streams?|utilit(y|ies))([ _-]*data)?(?![a-z])/gi, '');
  const trimmed = rest.replace(/^[\s_:,-]+|[\s_:,-]+$/g, '');
  const kindless = trimmed.replace(/^(hot|cold)([ _-]+|$)|[ _-]+(hot|cold)$/i, '');
  return !kindless || soundsLikePeriod(kindless) ? kindless : trimmed;
}

/** A whole sheet goes by its own name, by a period's title at its top, or by its file's name. */
function sectionOf(sheet: Sheet, first: Section, all: Sheet[]): Section {
  const name = withoutRoleWords(sheet.name ?? '');
  if (!soundsLikePeriod(name) && first.isPeriod) return first;
  const isAlone = all.every((other) => other === sheet || other.file !== sheet.file);
  const byFile = isAlone && !soundsLikePeriod(name) && (sheet.name === undefined || all.length > 1);
  const title = byFile ? withoutRoleWords(fileStem(sheet.file)) : name;
  // One file called case1.csv is a case, not a period.
  return { title, isPeriod: soundsLikePeriod(title) && !(byFile && all.length === 1) };
}

function blocksOfSheet(
  sheet: Sheet,
  entries: Entry[],
  all: Sheet[],
  isAlone: boolean,
  { options, findings }: Context,
): Block[] {
  const bySection = groupBy(entries, ({ section }) => (section.isPeriod ? section.title : section));
  const blocks = [...bySection.values()].map((own): Block => ({ ...own[0].section, entries: own }));
  const filled = blocks.filter(hasStreams);
  const titled = (filled.length ? filled : blocks).every(({ isPeriod }) => isPeriod);
  const evident = titled || shareNames(filled) || (options.sheetsAs === 'periods' && isAlone);
  if (filled.length !== 1 && blocks.length > 1 && evident && options.sheetsAs !== 'parts') return blocks;
  if (filled.length > 1 && !options.sheetsAs) {
    const titles = quoteList(filled.flatMap(({ title }) => title ?? []));
    const message = `The sections under ${titles} list different streams, and were read as parts of one plant.`;
    if (titles) findings.assume(placeIn(sheet), message, isAlone ? SHEETS_REMEDY : {});
  }
  return [merged(blocks, sectionOf(sheet, blocks[0], all))];
}

function arePeriods(
  blocks: Block[],
  labels: string[],
  titled: boolean,
  { options, findings }: Context,
): boolean {
  if (blocks.length < 2) return titled;
  if (options.sheetsAs) return options.sheetsAs === 'periods';
  const place = placeIn(blocks[1].entries[0].table.sheet);
  const subject = `The tables ${quoteList(labels)}`;
  if (titled || shareNames(blocks)) {
    findings.assume(place, `${subject} were read as periods.`, SHEETS_REMEDY);
    return true;
  }
  if (blocks.every((block) => new Set(streamsIn(block.entries).map(kindOf)).size === 1)) {
    findings.assume(place, `${subject} were read as parts of one plant.`, SHEETS_REMEDY);
  } else
    findings.ask(
      place,
      `${subject} list different streams. They may be periods, or parts of one plant.`,
      SHEETS_REMEDY,
    );
  return false;
}

/** Gives a period to the entries that no column gives one: by their sheet, file or title. */
export function periodsFromSections(entries: Entry[], named: string[], context: Context): void {
  const bySheet = groupBy(entries, ({ table }) => table.sheet);
  const sheets = [...bySheet.keys()];
  const isAlone = new Set(streamsIn(entries).map(({ table }) => table.sheet)).size <= 1;
  const loose = [...bySheet].flatMap(([sheet, own]) => blocksOfSheet(sheet, own, sheets, isAlone, context));
  // Blocks with one title are one period, unless they list the same streams.
  const blocks = [...groupBy(loose, (block) => block.title ?? block).values()].flatMap((alike): Block[] =>
    shareNames(alike) ? alike.map((block) => ({ entries: block.entries })) : [merged(alike, alike[0])],
  );
  const filled = blocks.filter(hasStreams);
  const labels = filled.map(({ title }, at) => title || `P${at + 1}`);
  const isNamed = (title = '') => named.some((name) => name.toLowerCase() === title.toLowerCase());
  const titled = filled.every(({ title, isPeriod }) => isPeriod || isNamed(title));
  if (!arePeriods(filled, labels, titled, context)) return;

  filled.forEach((block, at) => {
    for (const entry of block.entries) Object.assign(entry, { period: labels[at], periodInherited: true });
  });
  for (const { title = '', entries: utilities } of blocks.filter((block) => !hasStreams(block))) {
    if (labels.includes(title) || isNamed(title)) for (const entry of utilities) entry.period = title;
  }
}
