import { z } from 'zod';
import { missingForSynthesis } from '../../../engine/model/readiness.js';
import { parseSettings, type Settings } from '../../../engine/model/settings.js';
import { nameShape, parseShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { readerOf } from '../../graphql/loader.js';
import { viewerId } from '../../graphql/permissions.js';
import { parseMessage } from '../../graphql/texts.js';
import { FaultList, UserError, userError } from '../../graphql/user-error.js';
import type { Config } from '../../platform/config.js';
import type { Transaction } from '../../platform/database/client.js';
import type { Case, Run } from '../../platform/database/generated/client.js';
import { wakeWorkers } from '../../platform/queue.js';
import { recordActivity } from '../../platform/record-activity.js';
import { sha256 } from '../../platform/secrets.js';
import { loadCase, loadCurrentVersion } from '../cases/load-case.js';
import { lockWritableCase } from '../cases/lock-case.js';
import { revisionNode } from '../revisions/load-revision.js';
import { ruleColumns } from '../revisions/rules.js';
import { lockTeam } from '../teams/load-team.js';
import type { RunSettingsInput } from './settings-inputs.js';

export interface RunRequest {
  settings?: RunSettingsInput | null;
  startRevisionId?: string | null;
  expectedVersion?: number | null;
  message?: string | null;
  idempotencyKey?: string | null;
}

type NewRun = Pick<Run, 'authorId' | 'message'> &
  Partial<Pick<Run, 'threads' | 'startRevisionId' | 'idempotencyKey' | 'requestHash'>> & {
    settings: Settings;
  };

/** Queues a run of the case's current version. The case must be locked. */
export async function insertRun(tx: Transaction, row: Case, { settings, ...header }: NewRun): Promise<Run> {
  const reader = readerOf(tx);
  const { id: caseVersionId } = await loadCurrentVersion(reader, row);
  const missing = missingForSynthesis(await loadCase(reader, caseVersionId));
  if (missing.length) throw new UserError(missing.map((fault) => ({ ...fault, path: ['caseId'] })));
  const {
    id: caseId,
    teamId,
    runCount: number,
  } = await tx.case.update({
    where: { id: row.id },
    data: { runCount: { increment: 1 }, updatedAt: new Date() },
  });
  const run = await tx.run.create({
    data: { ...header, ...settings, ...ruleColumns(settings), teamId, caseId, caseVersionId, number },
  });
  await wakeWorkers(tx);
  const summary = `started run ${number} of "${row.name}"`;
  await recordActivity(tx, {
    teamId,
    actorId: run.authorId,
    kind: 'RUN_STARTED',
    summary,
    caseId,
    runId: run.id,
  });
  return run;
}

function limitFaults(
  { threads, timeLimitSeconds }: RunSettingsInput,
  limits: Config['limits'],
  faults: FaultList,
) {
  if ((timeLimitSeconds ?? 0) > limits.runSeconds) {
    const message = `timeLimitSeconds is over this server's limit of ${limits.runSeconds} s.`;
    faults.add('LIMIT_EXCEEDED', message, ['settings', 'timeLimitSeconds']);
  }
  const path = ['settings', 'threads'];
  if ((threads ?? 1) < 1) faults.add('INVALID', `threads must be at least 1, not ${threads}.`, path);
  if ((threads ?? 1) > limits.runThreads) {
    faults.add('LIMIT_EXCEEDED', `threads is over this server's limit of ${limits.runThreads}.`, path);
  }
}

async function parseRequest(context: Context, row: Case, request: RunRequest) {
  const faults = new FaultList();
  const { threads = null, ...given } = request.settings ?? {};
  const parsed = [
    faults.attempt(['settings'], () => parseSettings(given)),
    faults.attempt([], () => parseMessage(request)),
    faults.attempt([], () => parseShape(z.object({ idempotencyKey: nameShape.optional() }), request)),
  ] as const;
  limitFaults(request.settings ?? {}, context.platform.config.limits, faults);
  const start =
    request.startRevisionId == null ? null : await revisionNode.find(context, request.startRevisionId);
  if (request.startRevisionId != null && start?.caseId !== row.id) {
    faults.add('NOT_FOUND', `No revision of "${row.name}" has this id.`, ['startRevisionId']);
  } else if (start && given.method === 'hybrid') {
    faults.add('INVALID', 'Only the simultaneous method can start from a revision.', ['startRevisionId']);
  }
  const [settings, message, { idempotencyKey }] = faults.settle(...parsed);
  const asked = { settings, threads, message, startRevisionId: start?.id ?? null };
  // Left out at its default, so that a request which release 0.1.0 stored keeps its hash.
  const hashed = {
    ...asked,
    settings: { ...settings, allowCrossZone: settings.allowCrossZone && undefined },
  };
  return { ...asked, idempotencyKey, requestHash: idempotencyKey && sha256(JSON.stringify(hashed)) };
}

export async function startRun(context: Context, row: Case, request: RunRequest): Promise<Run> {
  const parsed = await parseRequest(context, row, request);
  const { id: caseId, teamId } = row;
  const { idempotencyKey, requestHash } = parsed;
  const limit = context.platform.config.limits.queuedRunsPerTeam;
  return context.db.$transaction(async (tx) => {
    await lockTeam(tx, teamId);
    const earlier = idempotencyKey ? await tx.run.findFirst({ where: { caseId, idempotencyKey } }) : null;
    if (earlier) {
      if (earlier.requestHash === requestHash) return earlier;
      const message = `Run ${earlier.number} has this key, but was asked for with other input.`;
      throw userError('CONFLICT', message, ['idempotencyKey']);
    }
    const locked = await lockWritableCase(tx, caseId, request.expectedVersion);
    if ((await tx.run.count({ where: { teamId, status: 'QUEUED' } })) >= limit) {
      throw userError(
        'LIMIT_EXCEEDED',
        `The team has reached its limit of ${limit} queued runs. Wait, or cancel one.`,
      );
    }
    return insertRun(tx, locked, { ...parsed, authorId: viewerId(context) });
  });
}
