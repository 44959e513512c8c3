import { cellOf, readsSame, type Draft, type Entry, type PeriodEntry, type StreamEntry } from './draft.js';

type Merge<Row> = (base: Row, mine: Row, theirs: Row) => Row;

const mergeEntry: Merge<Entry> = (base, mine, theirs) => {
  const keys = Object.keys({ ...base.cells, ...mine.cells, ...theirs.cells });
  const winner = (key: string) => (cellOf(mine, key) === cellOf(base, key) ? theirs : mine);
  return { id: mine.id, cells: Object.fromEntries(keys.map((key) => [key, cellOf(winner(key), key)])) };
};

function mergeRows<Row extends Entry>(base: Row[], mine: Row[], theirs: Row[], merge: Merge<Row>): Row[] {
  const find = (rows: Row[], { id }: Row) => rows.find((row) => row.id === id);
  const kept = mine.flatMap((row) => {
    const [original, other] = [find(base, row), find(theirs, row)];
    if (!original) return [row];
    if (other) return [merge(original, row, other)];
    // They removed it. It stays only if it holds some of my typing.
    return readsSame(original, row) ? [] : [row];
  });
  return [...kept, ...theirs.filter((row) => !find(base, row) && !find(mine, row))];
}

const segmentsOf = ({ segments }: StreamEntry): StreamEntry => ({ id: '', cells: {}, segments });

/** Segments make sense only together, so they are all mine or all theirs. */
const mergeStream: Merge<StreamEntry> = (base, mine, theirs) => ({
  ...mergeEntry(base, mine, theirs),
  segments: (readsSame(segmentsOf(base), segmentsOf(mine)) ? theirs : mine).segments,
});

const mergePeriod: Merge<PeriodEntry> = (base, mine, theirs) => ({
  ...mergeEntry(base, mine, theirs),
  streams: mergeRows(base.streams, mine.streams, theirs.streams, mergeStream),
  utilities: mergeRows(base.utilities, mine.utilities, theirs.utilities, mergeEntry),
});

/** Cells in two temperature units must never meet in one table. */
export const canMerge = (base: Draft, mine: Draft, theirs: Draft): boolean =>
  base.unit === mine.unit && base.unit === theirs.unit;

/** My changes to `base`, on top of theirs. Where both changed a cell, mine stands. */
export const mergeDrafts: Merge<Draft> = (base, mine, theirs) => {
  if (!canMerge(base, mine, theirs)) return mine;
  return {
    unit: mine.unit,
    details: mergeEntry(base.details, mine.details, theirs.details),
    periods: mergeRows(base.periods, mine.periods, theirs.periods, mergePeriod),
    costLaws: mergeRows(base.costLaws, mine.costLaws, theirs.costLaws, mergeEntry),
    forbiddenMatches: mergeRows(
      base.forbiddenMatches,
      mine.forbiddenMatches,
      theirs.forbiddenMatches,
      mergeEntry,
    ),
    matches: mergeRows(base.matches ?? [], mine.matches ?? [], theirs.matches ?? [], mergeEntry),
  };
};
