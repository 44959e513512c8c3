import type { Context } from '../../graphql/context.js';
import type { Activity } from '../../platform/database/generated/client.js';
import { activityTopic } from '../../platform/record-activity.js';
import { teamFeed } from '../teams/team-feed.js';

/** An entry is dated before its transaction commits, so entries can arrive this far out of order. */
const LONGEST_DELAY_MS = 120_000;

/** Each new entry once, also those written while the server could not listen to the database. */
export function activityFeed(context: Context, scope: { teamId: string; caseId?: string }) {
  let since = new Date();
  let sent: Pick<Activity, 'id' | 'createdAt'>[] = [];

  async function read(event: { id: string } | null): Promise<Activity[]> {
    const found = await context.db.activity.findMany({
      where: { ...scope, ...(event ? { id: event.id } : { createdAt: { gt: since } }) },
      orderBy: [{ createdAt: 'asc' }, { id: 'asc' }],
    });
    const known = new Set(sent.map(({ id }) => id));
    const fresh = found.filter(({ id }) => !known.has(id));
    const latest = fresh.at(-1)?.createdAt.getTime() ?? 0;
    since = new Date(Math.max(since.getTime(), latest - LONGEST_DELAY_MS));
    sent = [...sent, ...fresh].filter(({ createdAt }) => createdAt > since);
    return fresh;
  }

  return teamFeed(context, { teamId: scope.teamId, topic: activityTopic(scope.teamId), read });
}
