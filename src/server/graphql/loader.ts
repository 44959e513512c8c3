import DataLoader from 'dataloader';
import { groupBy } from '../../engine/model/lists.js';
import type { Transaction } from '../platform/database/client.js';
import { sharedFetch } from './shared-fetch.js';

/** A database with the loaders of one request. A `Context` is one. */
export interface Reader {
  db: Transaction;
  loaders: Map<unknown, unknown>;
}

export const readerOf = (db: Transaction): Reader => ({ db, loaders: new Map() });

export type Load<Value> = (reader: Reader, key: string) => Promise<Value>;

/** Makes a value once for each request. */
export function perRequest<Value>(reader: Reader, key: unknown, make: () => Value): Value {
  if (!reader.loaders.has(key)) reader.loaders.set(key, make());
  return reader.loaders.get(key) as Value;
}

/** The rows of one key. Loads with the same `name` are batched, and cached for the request. */
export function loadRows<Row>(
  reader: Reader,
  name: unknown,
  key: string,
  fetch: (keys: string[]) => Promise<Row[]>,
  keyOf: (row: Row) => string | null,
): Promise<Row[]> {
  const batch = async (keys: readonly string[]) => {
    const groups = await sharedFetch(reader.db, name, [...keys], async (all) =>
      groupBy(await fetch(all), keyOf),
    );
    return keys.map((each) => groups.get(each) ?? []);
  };
  return perRequest(reader, name, () => new DataLoader(batch)).load(key);
}

/** The rows of each key, in the order in which `fetch` gives them. */
export function listLoader<Row>(
  fetch: (db: Transaction, keys: string[]) => Promise<Row[]>,
  keyOf: (row: Row) => string | null,
): Load<Row[]> {
  const load: Load<Row[]> = (reader, key) =>
    loadRows(reader, load, key, (keys) => fetch(reader.db, keys), keyOf);
  return load;
}

export interface RowLoader<Row> {
  /** For a key that the database guarantees. */
  (reader: Reader, key: string): Promise<Row>;
  /** For a key that may be null or unknown. */
  orNull(reader: Reader, key: string | null): Promise<Row | null>;
}

/** One row for each key. */
export function keyedLoader<Row>(
  fetch: (db: Transaction, keys: string[]) => Promise<Row[]>,
  keyOf: (row: Row) => string | null,
): RowLoader<Row> {
  const loadList = listLoader(fetch, keyOf);
  const orNull = async (reader: Reader, key: string | null) =>
    key === null ? null : ((await loadList(reader, key)).at(0) ?? null);
  const load = async (reader: Reader, key: string) => {
    const row = await orNull(reader, key);
    if (!row) throw new Error(`No row has the key ${key}.`);
    return row;
  };
  return Object.assign(load, { orNull });
}

/** One row for each id. */
export function rowLoader<Row extends { id: string }>(
  fetch: (db: Transaction, ids: string[]) => Promise<Row[]>,
): RowLoader<Row> {
  return keyedLoader(fetch, (row) => row.id);
}
