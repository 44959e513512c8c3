import { seedUser, type SeededTeam } from '../../../support/team.js';
import { ANYONE, MEMBERS, mutation, OWNERS, SIGNED_IN, WRITERS, type Table } from './table.js';

const invite = ({ owner, teamId }: Pick<SeededTeam, 'owner' | 'teamId'>) =>
  owner.mutate('invitationCreate', { teamId, role: 'VIEWER' }, 'code invitation { id }');

export default {
  team: { allowed: MEMBERS, args: ({ teamId }) => ({ id: teamId }) },
  teams: { allowed: SIGNED_IN },
  teamCreate: mutation(WRITERS, () => ({ name: 'Another' })),
  teamUpdate: mutation(OWNERS, ({ teamId }) => ({ teamId, requiredApprovals: 2 })),
  memberRoleChange: mutation(OWNERS, ({ teamId, viewer }) => ({ teamId, userId: viewer.id, role: 'OWNER' })),
  memberRemove: mutation(OWNERS, async ({ teamId, addMember }) => ({
    teamId,
    userId: (await addMember('VIEWER')).id,
  })),
  invitationPreview: { allowed: ANYONE, args: async (team) => ({ code: (await invite(team)).code }) },
  invitationCreate: mutation(OWNERS, ({ teamId }) => ({ teamId, role: 'VIEWER' })),
  invitationRevoke: mutation(OWNERS, async (team) => ({ invitationId: (await invite(team)).invitation.id })),
  invitationAccept: mutation(WRITERS, async ({ server }) => {
    const owner = await seedUser(server);
    const { team } = await owner.mutate('teamCreate', { name: 'Another' }, 'team { id }');
    return { code: (await invite({ owner, teamId: team.id })).code };
  }),
} satisfies Table;
