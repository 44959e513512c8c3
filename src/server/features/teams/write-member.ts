import type { Context } from '../../graphql/context.js';
import { fromGlobalId } from '../../graphql/global-id.js';
import { readerOf } from '../../graphql/loader.js';
import { authorize, viewerId } from '../../graphql/permissions.js';
import { userError } from '../../graphql/user-error.js';
import type { Transaction } from '../../platform/database/client.js';
import type { Membership, Role } from '../../platform/database/generated/client.js';
import { publishAccessChanged } from '../../platform/events/access-changed.js';
import { recordActivity } from '../../platform/record-activity.js';
import { lockTeam } from './load-team.js';
import { refreshOpenReviews } from './review-status.js';

async function requireMember(tx: Transaction, teamId: string, userGlobalId: string) {
  const userId = fromGlobalId('User', userGlobalId);
  const member =
    userId && (await tx.membership.findFirst({ where: { teamId, userId }, include: { user: true } }));
  if (!member) throw userError('NOT_FOUND', 'No member of the team has this id.', ['userId']);
  return member;
}

/** Refuses to take the last owner away, and withdraws the invitations with which one could return. */
async function giveUpOwnership(tx: Transaction, { teamId, userId, role }: Membership): Promise<void> {
  if (role !== 'OWNER') return;
  if ((await tx.membership.count({ where: { teamId, role: 'OWNER' } })) === 1) {
    throw userError('INVALID', 'A team must keep an owner. Make another member an owner first.', ['userId']);
  }
  await tx.invitation.updateMany({
    where: { teamId, authorId: userId, acceptedAt: null, revokedAt: null },
    data: { revokedAt: new Date() },
  });
}

/** The viewer's own role is read again under the lock, since another owner may just have changed it. */
export async function lockAsManager(context: Context, tx: Transaction, teamId: string): Promise<void> {
  await lockTeam(tx, teamId);
  await authorize({ ...readerOf(tx), viewer: context.viewer }, teamId, 'manage', ['teamId']);
}

export function changeRole(context: Context, teamId: string, userGlobalId: string, role: Role) {
  return context.db.$transaction(async (tx): Promise<Membership> => {
    await lockAsManager(context, tx, teamId);
    const member = await requireMember(tx, teamId, userGlobalId);
    if (member.role === role) return member;
    await giveUpOwnership(tx, member);
    const changed = await tx.membership.update({ where: { id: member.id }, data: { role } });
    const summary = `changed the role of ${member.user.name} from ${member.role.toLowerCase()} to ${role.toLowerCase()}`;
    await recordActivity(tx, { teamId, actorId: viewerId(context), kind: 'MEMBER_ROLE_CHANGED', summary });
    await refreshOpenReviews(tx, teamId);
    return changed;
  });
}

/** Anyone may leave; only an owner removes others. What they made stays, under their name. */
export async function removeMember(context: Context, teamId: string, userGlobalId: string): Promise<void> {
  const actorId = viewerId(context);
  const isLeaving = fromGlobalId('User', userGlobalId) === actorId;
  await context.db.$transaction(async (tx) => {
    await (isLeaving ? lockTeam(tx, teamId) : lockAsManager(context, tx, teamId));
    const member = await requireMember(tx, teamId, userGlobalId);
    await giveUpOwnership(tx, member);
    await tx.membership.delete({ where: { id: member.id } });
    const summary = isLeaving ? 'left the team' : `removed ${member.user.name} from the team`;
    await recordActivity(tx, { teamId, actorId, kind: 'MEMBER_REMOVED', summary });
    await refreshOpenReviews(tx, teamId);
    await publishAccessChanged(tx, member.userId);
  });
}
