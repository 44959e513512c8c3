const BATCH_ROWS = 250;

/**
 * Writes many rows a few at a time. Prisma prepares a statement on the thread that answers requests,
 * and one with all the streams of a large case would hold that thread for many seconds.
 */
export async function inBatches<Row>(rows: Row[], write: (data: Row[]) => Promise<unknown>): Promise<void> {
  for (let at = 0; at < rows.length; at += BATCH_ROWS) await write(rows.slice(at, at + BATCH_ROWS));
}
