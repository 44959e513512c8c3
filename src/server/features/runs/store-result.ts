import { formatFault } from '../../../engine/model/fault.js';
import { asCancelled } from '../../../engine/synthesis/endings.js';
import type { SynthesisResult } from '../../../engine/synthesis/result.js';
import type { Database, Transaction } from '../../platform/database/client.js';
import type { Prisma, Run } from '../../platform/database/generated/client.js';
import { toJson } from '../../platform/database/json.js';
import { recordActivity } from '../../platform/record-activity.js';
import { positioned } from '../cases/store-version.js';
import { rulesOf } from '../revisions/rules.js';
import { storeRevision } from '../revisions/store-revision.js';
import { lockRun } from './load-run.js';
import { publishRunChanged } from './run-events.js';

const ENDINGS = {
  succeeded: ['SUCCEEDED', 'with a network'],
  infeasible: ['INFEASIBLE', 'as infeasible'],
  failed: ['FAILED', 'with a failure'],
  cancelled: ['CANCELLED', 'as cancelled'],
} as const;

/** Runs `write` unless another attempt has taken the run over, or it has ended or been deleted. */
function whileAttemptHolds(
  db: Database,
  runId: string,
  attempt: number,
  write: (tx: Transaction, run: Run) => Promise<void>,
) {
  return db.$transaction(async (tx) => {
    const run = (await lockRun(tx, runId)).at(0);
    if (run?.status !== 'RUNNING' || run.attempt !== attempt) return false;
    await write(tx, run);
    return true;
  });
}

async function finish(
  tx: Transaction,
  run: Run,
  ending: keyof typeof ENDINGS,
  data: Prisma.RunUncheckedUpdateInput,
) {
  const { id: runId, teamId, caseId } = run;
  const [status, words] = ENDINGS[ending];
  const ended = await tx.run.update({
    where: { id: runId },
    data: { ...data, status, finishedAt: new Date() },
    select: { revisionId: true, case: { select: { name: true } } },
  });
  const summary = `finished run ${run.number} of "${ended.case.name}" ${words}`;
  const revisionId = ended.revisionId ?? undefined;
  await recordActivity(tx, {
    teamId,
    actorId: null,
    kind: 'RUN_FINISHED',
    summary,
    caseId,
    runId,
    revisionId,
    // Its author has heard of a cancellation already, or asked for it.
    notices: ending === 'cancelled' ? {} : { RUN_ENDED: [run.authorId] },
  });
  await publishRunChanged(tx, runId);
}

async function storeDetails(
  tx: Transaction,
  runId: string,
  { alternatives, energyGaps, hybrid }: SynthesisResult,
) {
  const rows = alternatives.map(({ reason, network }) => ({ reason, network: toJson(network) }));
  await tx.alternative.createMany({ data: positioned(rows, { runId }) });
  await tx.energyGap.createMany({ data: positioned(energyGaps, { runId }) });
  if (!hybrid) return;
  const [periods, superstructure, counterCurrent] = [
    hybrid.periods,
    hybrid.superstructure,
    hybrid.counterCurrent,
  ].map(toJson);
  await tx.hybridSteps.create({
    data: { runId, periods, superstructure, counterCurrent },
    select: { runId: true },
  });
}

/** Stores a result, with its revision, in one transaction. False where the attempt came too late. */
export function storeRunResult(
  { db }: { db: Database },
  runId: string,
  attempt: number,
  found: SynthesisResult,
) {
  return whileAttemptHolds(db, runId, attempt, async (tx, run) => {
    // A cancellation that was accepted holds, even where the solver finished before it heard of it.
    const result = run.cancelRequestedAt ? asCancelled(found) : found;
    const { network, faults, stopReason, engineVersion, work, structuresSized, elapsedSeconds, lowerBound } =
      result;
    const { caseId, caseVersionId, authorId, message, startRevisionId: parentId } = run;
    const header = { caseId, caseVersionId, authorId, message, parentId, runId, origin: 'RUN' as const };
    await storeDetails(tx, runId, result);
    const revision = network && (await storeRevision(tx, { ...header, network, rules: rulesOf(run) }));
    const bestCost = (network ?? result.alternatives.at(0)?.network)?.totalAnnualCost ?? null;
    await finish(tx, run, result.status, {
      revisionId: revision?.id,
      failureReason: result.status === 'failed' ? faults.map(formatFault).join('\n') : null,
      faults: toJson(faults),
      history: toJson(result.history),
      progress: { phase: 'Finished', bestCost, work, elapsedSeconds },
      workDone: work,
      stopReason,
      engineVersion,
      structuresSized,
      elapsedSeconds,
      lowerBound,
    });
  });
}

/** Ends a run that gave no result. False where the attempt came too late. */
export function failRun({ db }: { db: Database }, runId: string, attempt: number, failureReason: string) {
  return whileAttemptHolds(db, runId, attempt, (tx, run) =>
    run.cancelRequestedAt
      ? finish(tx, run, 'cancelled', { stopReason: 'cancelled' })
      : finish(tx, run, 'failed', { failureReason }),
  );
}
