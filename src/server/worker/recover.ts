import type { Platform } from '../platform/platform.js';
import { enqueueRun } from '../platform/queue.js';
import { type Attempt, ATTEMPT_COLUMNS, recordCrash } from './attempt.js';

/** Mends what a dead worker leaves behind. Any number of workers may do so at once. */
export async function recoverRuns(platform: Platform): Promise<void> {
  await takeFromSilentWorkers(platform);
  await replaceLostJobs(platform);
}

async function takeFromSilentWorkers(platform: Platform): Promise<void> {
  const { db, config, log, metrics } = platform;
  // Nobody could beat while the database was down, so silence counts from its start.
  const silent = await db.$queryRaw<Attempt[]>`
    SELECT ${ATTEMPT_COLUMNS} FROM "Run"
    WHERE status = 'RUNNING' AND greatest("heartbeatAt", pg_postmaster_start_time())
      < now() - make_interval(secs => ${config.workerTimeoutSeconds})
    FOR NO KEY UPDATE SKIP LOCKED`;
  for (const attempt of silent) {
    if (!(await recordCrash(platform, attempt, 'its worker stopped answering'))) continue;
    metrics.recoveries.inc();
    log.warn({ runId: attempt.runId, attempt: attempt.attempt }, 'Took a run from a silent worker');
  }
}

/** A worker may die between taking a job and claiming its run, and a backup holds no jobs. */
async function replaceLostJobs({ db, config }: Platform): Promise<void> {
  const stranded = await db.$queryRaw<Attempt[]>`
    SELECT ${ATTEMPT_COLUMNS} FROM "Run" run
    WHERE status = 'QUEUED' AND NOT EXISTS (
      SELECT FROM graphile_worker.jobs job
      WHERE job.key = run.id::text AND coalesce(
        job.locked_at > now() - make_interval(secs => ${config.workerTimeoutSeconds}),
        job.attempts = 0))
    ORDER BY id`;
  for (const { runId, teamId } of stranded) await enqueueRun(db, runId, teamId);
  // A replaced job loses its key. graphile-worker lets it be deleted once its lock has expired.
  await db.$executeRaw`
    SELECT graphile_worker.complete_jobs(ARRAY(SELECT id FROM graphile_worker.jobs WHERE key IS NULL))`;
}
