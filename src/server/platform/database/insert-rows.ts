import pg from 'pg';
import type { Transaction } from './client.js';
import type { Prisma } from './generated/client.js';

/** Few enough that making their JSON holds up no other request */
const BATCH_ROWS = 2000;

type Columns<Table extends Prisma.ModelName> = Exclude<
  NonNullable<Prisma.TypeMap['model'][Table]['operations']['createMany']['args']>['data'],
  unknown[]
>;
/** Ids are made by Prisma and not by PostgreSQL, so here the caller gives them. */
type Row<Table extends Prisma.ModelName> = Columns<Table> &
  ('id' extends keyof Columns<Table> ? { id: string } : unknown);

/**
 * `createMany` at a fraction of its cost: Prisma compiles that anew for every call, value by value, on the
 * thread that answers requests. A column that only some rows give is null in the others.
 */
export async function insertRows<Table extends Prisma.ModelName>(
  tx: Transaction,
  table: Table,
  rows: (Row<Table> & object)[],
): Promise<void> {
  const name = pg.escapeIdentifier(table);
  for (let at = 0; at < rows.length; at += BATCH_ROWS) {
    const batch = rows.slice(at, at + BATCH_ROWS);
    const columns = [...new Set(batch.flatMap((row) => Object.keys(row)))]
      .map(pg.escapeIdentifier)
      .join(', ');
    await tx.$executeRawUnsafe(
      `INSERT INTO ${name} (${columns}) SELECT ${columns} FROM json_populate_recordset(NULL::${name}, $1::json)`,
      JSON.stringify(batch),
    );
  }
}
