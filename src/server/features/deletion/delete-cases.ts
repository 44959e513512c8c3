import type { Context } from '../../graphql/context.js';
import { sql, type Sql } from '../../graphql/paginate.js';
import { viewerId } from '../../graphql/permissions.js';
import { stillThere, userError } from '../../graphql/user-error.js';
import type { Transaction } from '../../platform/database/client.js';
import type { Case } from '../../platform/database/generated/client.js';
import { accessTopic } from '../../platform/events/access-changed.js';
import { publishToEach } from '../../platform/events/events.js';
import { publishInboxesChanged } from '../../platform/events/inbox-changed.js';
import { recordActivity } from '../../platform/record-activity.js';
import { runTopic } from '../runs/run-events.js';
import { lockAsManager } from '../teams/write-member.js';

/** Waits for the writes under way, in the order in which they take their locks, and gives the cases. */
async function lockCases(tx: Transaction, which: Sql): Promise<Case[]> {
  const ofCases = sql`"caseId" IN (SELECT id FROM "Case" WHERE ${which})`;
  await tx.$executeRaw`SELECT FROM "Run" WHERE ${ofCases} FOR UPDATE`;
  await tx.$executeRaw`SELECT FROM "Thread" WHERE ${ofCases} FOR UPDATE`;
  return tx.$queryRaw`SELECT * FROM "Case" WHERE ${which} FOR UPDATE`;
}

/**
 * A worker stops a run within a heartbeat of its row being gone, and stores nothing. Runs go first for another
 * reason too: one that has succeeded may not lose its revision. Foreign keys take all the rest.
 */
async function removeCases(tx: Transaction, cases: Case[]): Promise<void> {
  const ids = cases.map(({ id }) => id);
  const where = { caseId: { in: ids } };
  const underWay = await tx.run.findMany({ where: { ...where, finishedAt: null }, select: { id: true } });
  await publishToEach(
    tx,
    underWay.map(({ id }) => runTopic(id)),
  );
  await tx.run.deleteMany({ where });
  await tx.case.deleteMany({ where: { id: { in: ids } } });
}

export function deleteCase(context: Context, { id, teamId }: Case): Promise<void> {
  return context.db.$transaction(async (tx) => {
    await lockAsManager(context, tx, teamId);
    const row = stillThere('case', await lockCases(tx, sql`id = ${id}::uuid`));
    if (!row.archivedAt)
      throw userError('INVALID', `Archive the case "${row.name}" before you delete it.`, ['caseId']);
    await removeCases(tx, [row]);
    await recordActivity(tx, {
      teamId,
      actorId: viewerId(context),
      kind: 'CASE_DELETED',
      summary: 'deleted a case',
    });
    await publishInboxesChanged(tx, await tx.membership.findMany({ where: { teamId } }));
  });
}

export function deleteTeam(context: Context, teamId: string): Promise<void> {
  return context.db.$transaction(async (tx) => {
    await lockAsManager(context, tx, teamId);
    await removeCases(tx, await lockCases(tx, sql`"teamId" = ${teamId}::uuid`));
    const members = await tx.membership.findMany({ where: { teamId } });
    await tx.team.delete({ where: { id: teamId } });
    await publishToEach(
      tx,
      members.map(({ userId }) => accessTopic(userId)),
    );
    await publishInboxesChanged(tx, members);
  });
}
