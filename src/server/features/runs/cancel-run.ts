import type { Context } from '../../graphql/context.js';
import { viewerId } from '../../graphql/permissions.js';
import { stillThere, userError } from '../../graphql/user-error.js';
import type { Run } from '../../platform/database/generated/client.js';
import { recordActivity } from '../../platform/record-activity.js';
import { isFinished, lockRun } from './load-run.js';
import { publishRunChanged } from './run-events.js';

/** Ends a queued run at once; the worker of a running one stops it and stores what it has found. */
export function cancelRun(context: Context, runId: string): Promise<Run> {
  return context.db.$transaction(async (tx) => {
    const run = stillThere('run', await lockRun(tx, runId));
    if (run.cancelRequestedAt) return run;
    if (isFinished(run)) throw userError('CONFLICT', `Run ${run.number} has already ended.`, ['runId']);
    const now = new Date();
    const ending = { status: 'CANCELLED', stopReason: 'cancelled', finishedAt: now } as const;
    const cancelled = await tx.run.update({
      where: { id: runId },
      data: { cancelRequestedAt: now, ...(run.status === 'QUEUED' && ending) },
      include: { case: true },
    });
    const { teamId, caseId } = run;
    const summary = `cancelled run ${run.number} of "${cancelled.case.name}"`;
    await recordActivity(tx, {
      teamId,
      actorId: viewerId(context),
      kind: 'RUN_CANCELLED',
      summary,
      caseId,
      runId,
      notices: { RUN_ENDED: [run.authorId] },
    });
    await publishRunChanged(tx, runId);
    return cancelled;
  });
}
