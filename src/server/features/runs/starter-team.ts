import type { Case } from '../../../engine/model/case.js';
import { parseSettings } from '../../../engine/model/settings.js';
import type { Database } from '../../platform/database/client.js';
import { insertCase } from '../cases/write-case.js';
import { insertRun } from './start-run.js';

/**
 * On an empty database, makes a team without members that holds the case and a queued run of each
 * method: the hybrid, whose steps can be inspected, and the simultaneous. It holds `others` without
 * runs. Otherwise gives null.
 */
export function createStarterTeam({ db }: { db: Database }, heatCase: Case, others: Case[] = []) {
  return db.$transaction(async (tx) => {
    const isEmpty = async () => !(await tx.team.findFirst()) && !(await tx.user.findFirst());
    if (!(await isEmpty())) return null;
    // Of two servers that start together, the second waits here and then finds the team.
    await tx.$executeRaw`LOCK TABLE "Team" IN SHARE ROW EXCLUSIVE MODE`;
    if (!(await isEmpty())) return null;
    const { id: teamId } = await tx.team.create({ data: { name: 'Starter team' } });
    const header = { teamId, authorId: null, message: 'The example case' };
    // These come first, so that the case with the runs heads the team's list.
    for (const other of others) await insertCase(tx, header, other);
    const row = await insertCase(tx, header, heatCase);
    const start = (method: string, message: string) =>
      insertRun(tx, row, { authorId: null, message, settings: parseSettings({ method }) });
    const hybrid = await start('hybrid', 'The hybrid method');
    await start('simultaneous', 'The simultaneous method');
    return { teamId, runId: hybrid.id };
  });
}
