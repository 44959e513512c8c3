import { Prisma } from '../platform/database/generated/client.js';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE, type Direction, type PageArgs } from './connection.js';
import { cursorCodec, type KeyType, type Place } from './cursor.js';
import { loadRows, type Reader } from './loader.js';
import { userError } from './user-error.js';

export const { sql } = Prisma;
export type Sql = Prisma.Sql;

/** What a list is sorted by. It must never be null; `t.id` breaks ties. */
export interface SortKey {
  column: Sql;
  type: KeyType;
}

export const BY_CREATION: SortKey = { column: sql`t."createdAt"`, type: 'timestamptz' };
export const BY_NUMBER: SortKey = { column: sql`t.number`, type: 'int' };

export interface ListQuery {
  /** The listed table under the alias `t`, with any joins */
  from: Sql;
  /** The uuid column that says whose list this is, and its value */
  parent: [column: Sql, id: string];
  /** Entries that are no SQL, as from a filter that was not given, are left out. */
  where?: (Sql | false | null | undefined)[];
  sortBy: SortKey;
  direction: Direction;
  /** The length of the list without `where`, or a quick query for it. Counting takes longer as a list grows. */
  unfilteredCount?: number | Sql;
}

/** The condition for a filter's value, if there is one. */
export function given<Value>(value: Value | null | undefined, condition: (value: Value) => Sql): Sql | null {
  return value === null || value === undefined ? null : condition(value);
}

/** Ignores letter case, and gives no character of `text` a special meaning. */
export const contains = (column: Sql, text: string): Sql => sql`strpos(lower(${column}), lower(${text})) > 0`;

export const isOneOf = (column: Sql, values: string[]): Sql => sql`${column}::text = ANY(${values}::text[])`;

const instant = (time: Date): Sql => sql`to_timestamp(${time.getTime() / 1000}::float8)`;

export const during = (column: Sql, { since, until }: { since?: Date | null; until?: Date | null }) => [
  given(since, (time) => sql`${column} >= ${instant(time)}`),
  given(until, (time) => sql`${column} < ${instant(time)}`),
];

type Tagged<Row> = Row & { id: string; listParent: string; listKey: Place['key'] };

function pageSize({ first, last }: PageArgs): number {
  if (first != null && last != null)
    throw userError('INVALID', 'Give `first` or `last`, not both.', ['last']);
  const name = last == null ? 'first' : 'last';
  const size = first ?? last ?? DEFAULT_PAGE_SIZE;
  if (size < 0) throw userError('INVALID', `\`${name}\` must not be negative.`, [name]);
  if (size > MAX_PAGE_SIZE) {
    throw userError('LIMIT_EXCEEDED', `\`${name}\` is over the limit of ${MAX_PAGE_SIZE} a page.`, [name]);
  }
  return size;
}

export const allOf = (conditions: ListQuery['where'] = []): Sql =>
  Prisma.join([sql`true`, ...conditions.flatMap((each) => (each ? [sql`(${each})`] : []))], ' AND ');

/** Runs `subquery` for every parent `p.id` of the request that asks for it, in one statement. */
function forEachParent<Row>(reader: Reader, parentId: string, subquery: Sql, order = Prisma.empty) {
  const name = JSON.stringify([subquery.text, subquery.values]);
  const fetch = (ids: string[]) => reader.db.$queryRaw<Tagged<Row>[]>`
    SELECT p.id AS "listParent", page.* FROM unnest(${ids}::uuid[]) p(id)
    CROSS JOIN LATERAL (${subquery}) page ${order}`;
  return loadRows(reader, name, parentId, fetch, (row) => row.listParent);
}

function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

/** Resolves a connection by keyset. The page and the count are each read only if they are asked for. */
export function paginate<Row>(reader: Reader, args: PageArgs, query: ListQuery) {
  const { from, parent, sortBy, direction } = query;
  const size = pageSize(args);
  const cursors = cursorCodec(`${from.text} ${sortBy.column.text}`, sortBy.type);
  const source = sql`FROM ${from} WHERE ${parent[0]} = p.id AND ${allOf(query.where)}`;

  const [later, earlier] = direction === 'ASC' ? ['>', '<'] : ['<', '>'];
  const bound = (argument: 'after' | 'before', operator: string) =>
    given(args[argument], (cursor) => {
      const { key, id } = cursors.decode(cursor, argument);
      const value = sql`${String(key)}::${Prisma.raw(sortBy.type)}`;
      // The second half adds nothing, but lets an index serve where the key is in another table than the id.
      return sql`(${sortBy.column}, t.id) ${Prisma.raw(operator)} (${value}, ${id}::uuid)
        AND ${sortBy.column} ${Prisma.raw(`${operator}=`)} ${value}`;
    });
  const [after, before] = [bound('after', later), bound('before', earlier)];
  const isBackward = args.last != null;

  const page = once(async () => {
    const way = Prisma.raw(isBackward === (direction === 'ASC') ? 'DESC' : 'ASC');
    const rows = await forEachParent<Row>(
      reader,
      parent[1],
      sql`SELECT t.*, ${sortBy.column} AS "listKey" ${source} AND ${allOf([after, before])}
          ORDER BY ${sortBy.column} ${way}, t.id ${way} LIMIT ${size + 1}`,
      sql`ORDER BY page."listKey" ${way}, page.id ${way}`,
    );
    const nodes = isBackward ? rows.slice(0, size).reverse() : rows.slice(0, size);
    return { nodes, hasMore: rows.length > size };
  });
  const cursorOf = ({ listKey: key, id }: Tagged<Row>) => cursors.encode({ key, id });

  return {
    get nodes(): Promise<Row[]> {
      return page().then(({ nodes }) => nodes);
    },
    get edges(): Promise<{ node: Row; cursor: string }[]> {
      return page().then(({ nodes }) => nodes.map((node) => ({ node, cursor: cursorOf(node) })));
    },
    get pageInfo() {
      return page().then(({ nodes, hasMore }) => {
        const [startCursor, endCursor] = [nodes.at(0), nodes.at(-1)].map((node) =>
          node ? cursorOf(node) : null,
        );
        const hasNextPage = isBackward ? before !== null : hasMore;
        return {
          hasNextPage,
          hasPreviousPage: isBackward ? hasMore : after !== null,
          startCursor,
          endCursor,
        };
      });
    },
    get totalCount(): Promise<number> | number {
      const known = query.where?.some(Boolean) ? undefined : query.unfilteredCount;
      if (typeof known === 'number') return known;
      const counted = forEachParent<{ count: number }>(
        reader,
        parent[1],
        known ?? sql`SELECT count(*)::int ${source}`,
      );
      return counted.then(([{ count }]) => count);
    },
  };
}
