import { PrismaPg } from '@prisma/adapter-pg';
import { createPool } from './connection.js';
import { type Prisma, PrismaClient } from './generated/client.js';
import type { WriteRefusal } from './unavailable.js';
import { schemaOf } from './url.js';

export type Database = PrismaClient;
/** A `Database` serves wherever a `Transaction` is asked for. */
export type Transaction = Prisma.TransactionClient;

export function createDatabase(
  url: string,
  connections = 10,
  onRefusal?: (refusal: WriteRefusal) => void,
): Database {
  const pool = createPool(url, connections, onRefusal);
  return new PrismaClient({
    adapter: new PrismaPg(pool, { disposeExternalPool: true, schema: schemaOf(url) }),
    errorFormat: 'minimal',
    // Writes to one case wait in line for its lock, and a large result has many rows.
    transactionOptions: { maxWait: 60_000, timeout: 120_000 },
  });
}
