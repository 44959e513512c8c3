import { InputError } from '../../../engine/model/fault.js';
import { readerOf } from '../../graphql/loader.js';
import { rolesThatMay } from '../../graphql/permissions.js';
import type { Transaction } from '../../platform/database/client.js';
import type { BaselineCheck, Case, Revision } from '../../platform/database/generated/client.js';
import { released, stillClaimed, type JobQueue } from '../../platform/jobs.js';
import type { Platform } from '../../platform/platform.js';
import { recordActivity } from '../../platform/record-activity.js';
import { loadCase, loadCurrentVersion } from '../cases/load-case.js';
import { loadNetworkFor } from '../revisions/load-network.js';
import { rulesOf } from '../revisions/rules.js';
import { recheckTask } from '../revisions/tasks.js';

const MOST_ATTEMPTS = 3;

/** As `revisionRecheck` judges it: the hardware as built, with other duties if need be. */
async function serves({ db, tasks }: Platform, row: Case, baseline: Revision): Promise<boolean> {
  const reader = readerOf(db);
  const { id: versionId } = await loadCurrentVersion(reader, row);
  if (versionId === baseline.caseVersionId) return true;
  const [heatCase, network] = await Promise.all([
    loadCase(reader, versionId),
    loadNetworkFor(reader, baseline.id, versionId),
  ]);
  return (await tasks.run(recheckTask, heatCase, network, rulesOf(baseline))).network !== null;
}

/** Tells those who can mend it, and those who signed it off. */
async function reportUnfit(tx: Transaction, row: Case, baseline: Revision, editorId: string | null) {
  const { id: caseId, teamId } = row;
  const concerned = await tx.membership.findMany({
    where: {
      teamId,
      OR: [
        { role: { in: rolesThatMay('design') } },
        { user: { reviewerOf: { some: { review: { revisionId: baseline.id } } } } },
      ],
    },
  });
  await recordActivity(tx, {
    teamId,
    caseId,
    revisionId: baseline.id,
    actorId: null,
    kind: 'BASELINE_UNFIT',
    summary: `found that the baseline, revision ${baseline.number}, does not serve version ${row.versionCount} of "${row.name}"`,
    notices: { BASELINE_UNFIT: concerned.map(({ userId }) => userId).filter((id) => id !== editorId) },
  });
}

async function check(platform: Platform, job: BaselineCheck): Promise<void> {
  const { db, log } = platform;
  const row = await db.case.findUnique({ where: { id: job.caseId }, include: { baselineRevision: true } });
  const baseline = row?.baselineRevision;
  let unfit: Revision | null;
  try {
    unfit = baseline && !(await serves(platform, row, baseline)) ? baseline : null;
  } catch (error) {
    // A broken limit would end another attempt the same way.
    if (!(error instanceof InputError) && job.attempts < MOST_ATTEMPTS) throw error;
    log.warn({ err: error, caseId: job.caseId }, 'Could not check a baseline');
    return void (await db.baselineCheck.updateMany({ where: stillClaimed(job), data: released() }));
  }
  await db.$transaction(async (tx) => {
    // Writers lock the case before its check, and so does a deletion.
    await tx.$executeRaw`SELECT FROM "Case" WHERE id = ${job.caseId}::uuid FOR SHARE`;
    const data = { ...released(), unfitRevisionId: unfit?.id ?? null };
    // A newer edit has queued the check anew, and the verdict is then that of old data.
    const { count } = await tx.baselineCheck.updateMany({ where: stillClaimed(job), data });
    if (count && row && unfit && unfit.id !== job.unfitRevisionId)
      await reportUnfit(tx, row, unfit, job.actorId);
  });
}

export const baselineChecks = (platform: Platform): JobQueue<BaselineCheck> => ({
  table: 'BaselineCheck',
  lane: 'caseId',
  atOnce: 1,
  claimSeconds: platform.config.limits.taskSeconds + 60,
  perform: (job) => check(platform, job),
});
