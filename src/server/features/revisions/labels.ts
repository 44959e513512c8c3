import { z } from 'zod';
import { nameShape, parseShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { viewerId } from '../../graphql/permissions.js';
import { userError } from '../../graphql/user-error.js';
import type { Revision } from '../../platform/database/generated/client.js';
import { recordActivity } from '../../platform/record-activity.js';
import { lockWritableCase } from '../cases/lock-case.js';

const MAX_LABELS = 20;
const labelsShape = z.array(nameShape.max(50).trim()).max(MAX_LABELS).default([]);
const changeShape = z.object({ add: labelsShape, remove: labelsShape });

const quoted = (labels: string[]): string => labels.map((label) => `"${label}"`).join(', ');

/** Adds and removes, and does not set, so that two who label at once both succeed. */
export function labelRevision(context: Context, { id, caseId }: Revision, input: unknown): Promise<Revision> {
  const { add, remove } = parseShape(changeShape, input);
  return context.db.$transaction(async (tx) => {
    const { teamId, name } = await lockWritableCase(tx, caseId);
    const old = await tx.revision.findUniqueOrThrow({ where: { id } });
    const labels = [...new Set([...old.labels.filter((label) => !remove.includes(label)), ...add])];
    if (labels.length > MAX_LABELS) {
      throw userError('LIMIT_EXCEEDED', `A revision is limited to ${MAX_LABELS} labels.`, ['add']);
    }
    const subject = `revision ${old.number} of "${name}"`;
    const entry = {
      teamId,
      actorId: viewerId(context),
      kind: 'REVISION_LABELLED',
      caseId,
      revisionId: id,
    } as const;
    const added = labels.filter((label) => !old.labels.includes(label));
    const removed = old.labels.filter((label) => !labels.includes(label));
    if (added.length) await recordActivity(tx, { ...entry, summary: `labelled ${subject} ${quoted(added)}` });
    if (removed.length)
      await recordActivity(tx, { ...entry, summary: `took ${quoted(removed)} off ${subject}` });
    return tx.revision.update({ where: { id }, data: { labels } });
  });
}
