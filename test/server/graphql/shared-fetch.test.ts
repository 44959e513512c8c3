import { afterAll, beforeEach, expect, it } from 'vitest';
import { keyedLoader, readerOf } from '../../../src/server/graphql/loader.js';
import { createTestDatabase } from '../../support/database.js';

const { db, close } = await createTestDatabase();
afterAll(close);

let statements: string[][] = [];
beforeEach(() => void (statements = []));

const loadSquare = keyedLoader(
  (client, keys) => {
    statements.push(keys);
    return client.$queryRaw<{ key: string; square: number }[]>`
      SELECT key, key::int * key::int AS square FROM unnest(${keys}::text[]) key`;
  },
  (row) => row.key,
);
const squareInOwnRequest = async (key: string, client = db) =>
  (await loadSquare(readerOf(client), key)).square;

it('answers concurrent requests from one statement, and later ones afresh', async () => {
  expect(await Promise.all(['2', '3', '2'].map((key) => squareInOwnRequest(key)))).toEqual([4, 9, 4]);
  await squareInOwnRequest('2');
  expect(statements).toEqual([['2', '3'], ['2']]);
});

it("does not fail a request for another's bad key", async () => {
  const [good, bad] = await Promise.allSettled([squareInOwnRequest('4'), squareInOwnRequest('four')]);
  expect(good).toEqual({ status: 'fulfilled', value: 16 });
  expect(bad.status).toBe('rejected');
});

it('keeps the statements of a transaction to itself', async () => {
  await db.$transaction((tx) => Promise.all([squareInOwnRequest('5', tx), squareInOwnRequest('6')]));
  expect(statements.toSorted()).toEqual([['5'], ['6']]);
});
