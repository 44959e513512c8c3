import type { Transaction } from '../../platform/database/client.js';
import type { Revision } from '../../platform/database/generated/client.js';

/** Notes a new revision's tags and counts its results, which searches and lists would otherwise do anew. */
export async function indexRevision(tx: Transaction, { id, caseId }: Revision): Promise<void> {
  await tx.$executeRaw`
    WITH own AS (SELECT id, name FROM "Exchanger" WHERE "revisionId" = ${id}::uuid),
    tags AS (
      INSERT INTO "ExchangerTag" ("caseId", name, "revisionId")
      SELECT DISTINCT ${caseId}::uuid, name, ${id}::uuid FROM own
      ON CONFLICT ("caseId", name) DO UPDATE SET "revisionId" = excluded."revisionId")
    UPDATE "Case" SET "resultCount" = "resultCount"
      + (SELECT count(*) FROM own JOIN "PeriodResult" result ON result."exchangerId" = own.id)
    WHERE id = ${caseId}::uuid`;
}
