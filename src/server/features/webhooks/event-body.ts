import { toGlobalId } from '../../graphql/global-id.js';
import { readerOf } from '../../graphql/loader.js';
import type { Database } from '../../platform/database/client.js';
import { pathOf, sentenceOf } from '../activity/describe-activity.js';

const linked = <Row extends { id: string }>(typeName: string, row: Row | null) =>
  row && { ...row, id: toGlobalId(typeName, row.id) };

const NAMED = { select: { id: true, name: true } } as const;

/** A public format: only add to it. Null where the event has been deleted. */
export async function eventBody(db: Database, activityId: string, origin: string): Promise<string | null> {
  const activity = await db.activity.findUnique({
    where: { id: activityId },
    include: {
      team: NAMED,
      actor: NAMED,
      case: NAMED,
      caseVersion: { select: { id: true, number: true } },
      run: { select: { id: true, number: true, status: true } },
      revision: { select: { id: true, number: true, totalAnnualCost: true } },
      review: { select: { id: true, number: true, status: true } },
      thread: { select: { id: true } },
    },
  });
  if (!activity) return null;
  return JSON.stringify({
    type: activity.kind.toLowerCase().replace('_', '.'),
    timestamp: activity.createdAt,
    data: {
      id: toGlobalId('Activity', activity.id),
      kind: activity.kind,
      summary: await sentenceOf(readerOf(db), activity),
      url: origin + pathOf(activity),
      team: linked('Team', activity.team),
      actor: linked('User', activity.actor),
      case: linked('Case', activity.case),
      caseVersion: linked('CaseVersion', activity.caseVersion),
      run: linked('Run', activity.run),
      revision: linked('Revision', activity.revision),
      review: linked('Review', activity.review),
      thread: linked('Thread', activity.thread),
    },
  });
}
