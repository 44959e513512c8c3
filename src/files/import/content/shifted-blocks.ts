import { figure } from '../../../engine/model/fault.js';
import { groupBy } from '../../../engine/model/lists.js';
import { fileStem } from '../../sheets/sheet.js';
import { hasColumn } from '../layout/table.js';
import { soundsLikePeriod } from '../vocabulary/labels.js';
import { differ } from './agreed.js';
import type { Context } from './context.js';
import type { Entry } from './entries.js';
import { kindOf, sizeOf } from './roles.js';

/** P1 and P2 are also the names that groups of columns get for want of any. */
function isCalledPeriod({ section, group, table, period = '' }: Entry): boolean {
  const names = [period.replace(/^P\d+$/, ''), table.sheet.name ?? fileStem(table.sheet.file)];
  return section.isPeriod === true || hasColumn(group, 'period') || names.some(soundsLikePeriod);
}

/** By how much `copy` has every hot stream colder and every cold one hotter, at both ends; else undefined. */
function shiftOf(actual: Entry[], copy: Entry[]): number | undefined {
  const shifts = actual.flatMap((entry, at) =>
    (['supply', 'target'] as const).map((end) => {
      const rise = (copy[at].readings[end]?.value ?? NaN) - (entry.readings[end]?.value ?? NaN);
      return kindOf(entry) === 'hot' ? -rise : rise;
    }),
  );
  return shifts.every((shift) => shift > 0 && !differ(shift, shifts[0])) ? shifts[0] : undefined;
}

/** Leaves out a block of rows or columns whose figures show it to be the shifted copy of an earlier one. */
export function withoutShiftedBlocks(entries: Entry[], { options, findings, verbatim }: Context): Entry[] {
  if (verbatim || options.sheetsAs) return entries;
  const streams = entries.filter((entry) => sizeOf(entry) && !entry.isUtility && !isCalledPeriod(entry));
  const blocks = [...groupBy(streams, ({ group }) => group).values()]
    .flatMap((own) => [...groupBy(own, ({ section }) => section).values()])
    .filter((block) => ['hot', 'cold'].every((kind) => block.some((entry) => kindOf(entry) === kind)));
  const alike = groupBy(blocks, (block) => block.map((entry) => sizeOf(entry)?.value).join());
  const copies = [...alike.values()].flatMap(([actual, ...others]) =>
    others.filter((copy) => {
      const shift = shiftOf(actual, copy);
      if (shift === undefined) return false;
      const message = `These ${copy.length} streams repeat others, shifted by ${figure(shift)} degrees, and were left out.`;
      findings.assume(copy[0].placeOf('supply'), message, { option: 'sheetsAs', choices: ['periods'] });
      return true;
    }),
  );
  const dropped = new Set(copies.flat());
  return entries.filter((entry) => !dropped.has(entry));
}
