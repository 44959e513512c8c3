import { quoteList } from '../../file-fault.js';
import type { Findings } from '../../findings.js';
import { placeIn } from '../../sheets/sheet.js';
import { isTemperature } from '../vocabulary/quantities.js';
import type { FoundHeading, HeaderTexts } from './settle-headings.js';
import { columnsOf, type Table } from './table.js';

// A pinch analysis by hand copies the stream table, with each temperature shifted by half the approach.

/** T* is the usual symbol of a shifted temperature. */
export const isShifted = ({ main, covering }: HeaderTexts): boolean =>
  /^t\w{0,7} ?\*/i.test(main) || covering.some((text) => /^(shifted|interval)/i.test(text));

/** On any other label a star or a prime may also point to a footnote. */
const isMarked = (header: string): boolean =>
  /^[^([]*\p{L} ?[*∗′'’](?!\p{L})|[)\]] ?[*∗]$|^[*∗]|shifted/iu.test(header);

/** The columns that repeat others beside shifted temperatures. */
export function shiftedCopies(headings: FoundHeading[], headers: HeaderTexts[]): Set<number> {
  const meanings = headings.map((heading) => heading?.meaning[0]);
  const marked = headers.map((header) => isMarked(header.main) || isShifted(header));
  const hasPlainTwin = (index: number, among: (at: number) => boolean = () => true) =>
    meanings.some((meaning, at) => meaning && meaning === meanings[index] && !marked[at] && among(at));
  const shifted = meanings.flatMap((meaning, index) =>
    meaning && isTemperature(meaning) && marked[index] && hasPlainTwin(index) ? index : [],
  );
  if (!shifted.length) return new Set();
  // The copy reaches as far as its headers go without a gap.
  const start = headers.findLastIndex(({ main }, at) => !main && at < shifted[0]) + 1;
  const gap = headers.findIndex(({ main }, at) => !main && at > shifted[shifted.length - 1]);
  const isCopy = (index: number) =>
    marked[index]
      ? hasPlainTwin(index)
      : index >= start &&
        (gap < 0 || index < gap) &&
        hasPlainTwin(index, (at) => at < start || (at < shifted[0] && index > shifted[0]));
  return new Set(meanings.flatMap((_, index) => (isCopy(index) ? index : [])));
}

function namesIn(table: Table): string[] {
  const [column] = columnsOf(table, 'name');
  return table.lines.map(({ row }) => row.cells[column?.index]?.text.replace(/ ?[*∗′'’]$/, '') ?? '');
}

/** Leaves out a table that lists the streams of another again, under starred or shifted temperatures. */
export function withoutShiftedTables(tables: Table[], findings: Findings): Table[] {
  const looksShifted = (table: Table) => {
    const ends = columnsOf(table, 'supply', 'target');
    return (
      ends.length > 1 &&
      ends.every(({ header, qualifier, chosen }) => !chosen && (isMarked(header) || qualifier === 'shifted'))
    );
  };
  const plain = tables.filter((table) => columnsOf(table, 'supply').length && !looksShifted(table));
  const known = new Set(plain.length < tables.length ? plain.flatMap(namesIn) : []);
  return tables.filter((table) => {
    if (!looksShifted(table) || !namesIn(table).every((name) => known.has(name))) return true;
    const ends = columnsOf(table, 'supply', 'target');
    const message = `The table with ${quoteList(ends.map(({ header }) => header))} seems to be a shifted copy, and was left out.`;
    findings.assume(placeIn(table.sheet, table.headerRow), message);
    return false;
  });
}
