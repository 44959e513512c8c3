import { rowLoader } from '../../graphql/loader.js';
import { nodeLookup } from '../../graphql/node.js';
import { stillThere } from '../../graphql/user-error.js';
import type { Transaction } from '../../platform/database/client.js';
import type { Team } from '../../platform/database/generated/client.js';

export const loadTeam = rowLoader((db, ids) => db.team.findMany({ where: { id: { in: ids } } }));

export const teamNode = nodeLookup('Team', loadTeam, (team) => team.id);

nodeLookup(
  'Member',
  rowLoader((db, ids) => db.membership.findMany({ where: { id: { in: ids } } })),
  (member) => member.teamId,
);

/** Orders the changes to a team's members and its queue. Take it before the lock of a case. */
export async function lockTeam(tx: Transaction, id: string): Promise<Team> {
  return stillThere(
    'team',
    await tx.$queryRaw<Team[]>`SELECT * FROM "Team" WHERE id = ${id}::uuid FOR NO KEY UPDATE`,
  );
}
