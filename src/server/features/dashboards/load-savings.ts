import { defineTask } from '../../../compute/task.js';
import { savingsOf } from '../../../engine/compare/savings.js';
import { withoutRecovery } from '../../../engine/targeting/without-recovery.js';
import type { Context } from '../../graphql/context.js';
import { keyedLoader, perRequest } from '../../graphql/loader.js';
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

const withoutRecoveryTask = defineTask<typeof withoutRecovery>(
  'engine/targeting/without-recovery',
  'withoutRecovery',
);

/** Limited utilities make it an LP, which goes to the task pool. Without them it is a sum. */
async function loadWithoutRecovery(context: Context, caseVersionId: string) {
  const heatCase = await loadCase(context, caseVersionId);
  const utilities = heatCase.periods.flatMap((period) => period.utilities);
  if (utilities.every(({ maxDuty }) => maxDuty === undefined)) return withoutRecovery(heatCase);
  // A list can span more versions than may wait in the pool, so those of one request take turns.
  const turns = perRequest(context, withoutRecoveryTask, () => ({ last: Promise.resolve<unknown>(null) }));
  const result = turns.last.then(() => context.platform.tasks.run(withoutRecoveryTask, heatCase));
  turns.last = result;
  return result;
}

export async function loadSavings(context: Context, revision: Revision) {
  const { id, caseVersionId } = revision;
  const [without, used] = await Promise.all([
    perRequest(context, `without recovery ${caseVersionId}`, () =>
      loadWithoutRecovery(context, caseVersionId),
    ),
    loadMeanUse.orNull(context, id),
  ]);
  return savingsOf({ ...revision, hotUtility: 0, coldUtility: 0, ...used }, without);
}
