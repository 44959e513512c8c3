import { PrismaPg } from '@prisma/adapter-pg';
import { createPool } from './connection.js';
import { type Prisma, PrismaClient } from './generated/client.js';

export type Database = PrismaClient;
/** A `Database` serves wherever a `Transaction` is asked for. */
export type Transaction = Prisma.TransactionClient;

export function createDatabase(url: string, connections = 10): Database {
  return new PrismaClient({
    adapter: new PrismaPg(createPool(url, connections), { disposeExternalPool: true }),
    errorFormat: 'minimal',
    // Writes to one case wait in line for its lock, and a large result has many rows.
    transactionOptions: { maxWait: 60_000, timeout: 120_000 },
  });
}
