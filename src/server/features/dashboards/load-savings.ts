import { savingsOf } from '../../../engine/compare/savings.js';
import { withoutRecovery } from '../../../engine/targeting/without-recovery.js';
import { keyedLoader, perRequest, type Reader } from '../../graphql/loader.js';
import type { Revision } from '../../platform/database/generated/client.js';
import { loadCase } from '../cases/load-case.js';

const loadMeanUse = keyedLoader(
  (db, ids) => db.$queryRaw<{ revisionId: string; hotUtility: number; coldUtility: number }[]>`
    SELECT u."revisionId",
      coalesce(sum(p.share * x.duty) FILTER (WHERE u.kind = 'hot'), 0) AS "hotUtility",
      coalesce(sum(p.share * x.duty) FILTER (WHERE u.kind = 'cold'), 0) AS "coldUtility"
    FROM "UtilityUse" u
    JOIN "UtilityPeriodUse" x ON x."utilityUseId" = u.id
    JOIN "Period" p ON p.id = x."periodId"
    WHERE u."revisionId" = ANY(${ids}::uuid[])
    GROUP BY u."revisionId"`,
  (row) => row.revisionId,
);

export async function loadSavings(reader: Reader, revision: Revision) {
  const { id, caseVersionId } = revision;
  const [without, used] = await Promise.all([
    perRequest(reader, `without recovery ${caseVersionId}`, () =>
      loadCase(reader, caseVersionId).then(withoutRecovery),
    ),
    loadMeanUse.orNull(reader, id),
  ]);
  return savingsOf({ ...revision, hotUtility: 0, coldUtility: 0, ...used }, without);
}
