import { userError } from '../../graphql/user-error.js';
import type { Transaction } from '../../platform/database/client.js';
import type { Case } from '../../platform/database/generated/client.js';

/** Waits for every other write to the case, and holds them off until the commit. */
export async function lockCase(tx: Transaction, id: string): Promise<Case> {
  const [row] = await tx.$queryRaw<Case[]>`SELECT * FROM "Case" WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return row;
}

/** Refuses a write to an archived case, or to one that has moved on from the version expected. */
export function requireWritable(row: Case, expectedVersion?: number | null): Case {
  if (row.archivedAt) throw userError('ARCHIVED', `The case "${row.name}" is archived. Restore it first.`);
  if (expectedVersion != null && expectedVersion !== row.versionCount) {
    const message = `The case "${row.name}" is at version ${row.versionCount}, not ${expectedVersion}. Nothing was saved.`;
    throw userError('CONFLICT', message, ['expectedVersion']);
  }
  return row;
}

export async function lockWritableCase(tx: Transaction, id: string, expectedVersion?: number | null) {
  return requireWritable(await lockCase(tx, id), expectedVersion);
}
