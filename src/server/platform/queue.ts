import type { Transaction } from './database/client.js';

export const RUN_TASK = 'run';

/**
 * Adds the job of a QUEUED run, in place of any that it had. Its priority is its place among its
 * team's waiting runs, so that every team's first goes before any team's second.
 */
export async function enqueueRun(tx: Transaction, runId: string, teamId: string): Promise<void> {
  await tx.$executeRaw`
    SELECT graphile_worker.add_job(
      ${RUN_TASK}, json_build_object('runId', ${runId}::text), job_key := ${runId}::text,
      priority := (
        SELECT count(*)::int FROM "Run"
        WHERE "teamId" = ${teamId}::uuid AND status = 'QUEUED' AND id < ${runId}::uuid))`;
}

/** A team has had its turn: its other runs move up one place, behind those of the other teams. */
export async function advanceTeamQueue(tx: Transaction, teamId: string): Promise<void> {
  await tx.$executeRaw`
    SELECT graphile_worker.reschedule_jobs(ARRAY[job], run_at := now(), priority := place)
    FROM (
      SELECT job.id AS job, (row_number() OVER (ORDER BY run.id) - 1)::int AS place
      FROM "Run" run JOIN graphile_worker.jobs job ON job.key = run.id::text
      WHERE run."teamId" = ${teamId}::uuid AND run.status = 'QUEUED'
      ORDER BY run.id) waiting`;
}
