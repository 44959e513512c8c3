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

/** Refuses to take the last owner away, and ends the invitations and webhooks by which one could still look in. */
async function giveUpOwnership(tx: Transaction, { teamId, userId, role }: Membership): Promise<void> {
  if (role !== 'OWNER') return;
  if ((await tx.membership.count({ where: { teamId, role: 'OWNER' } })) === 1) {
    throw userError('INVALID', 'A team must keep an owner. Make another member an owner first.', ['userId']);
  }
  await tx.invitation.updateMany({
    where: { teamId, authorId: userId, acceptedAt: null, revokedAt: null },
    data: { revokedAt: new Date(), email: null },
  });
  await tx.webhook.updateMany({ where: { teamId, authorId: userId }, data: { isActive: false } });
}

/** The viewer's own role is read again under the lock, since another owner may just have changed it. */
export async function lockAsManager(context: Context, tx: Transaction, teamId: string): Promise<void> {
  await lockTeam(tx, teamId);
  await authorize({ ...readerOf(tx), viewer: context.viewer }, teamId, 'manage', ['teamId']);
}

/** The insert waits for a deletion of the account that is under way, and the check then sees it. */
export async function addMember(tx: Transaction, data: Pick<Membership, 'teamId' | 'userId' | 'role'>) {
  const { user } = await tx.membership.create({ data, include: { user: true } });
  if (user.deletedAt) throw userError('UNAUTHENTICATED', 'This account has been deleted.');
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

/** The caller holds the team's lock. */
export async function endMembership(tx: Transaction, member: Membership, actorId: string, summary: string) {
  const { id, teamId, userId } = member;
  await giveUpOwnership(tx, member);
  await tx.membership.delete({ where: { id } });
  await recordActivity(tx, { teamId, actorId, kind: 'MEMBER_REMOVED', summary });
  await refreshOpenReviews(tx, teamId);
  await publishAccessChanged(tx, userId);
}

/** Anyone may leave; only an owner removes others. What they made stays, under their name. */
export async function removeMember(context: Context, teamId: string, userGlobalId: string): Promise<void> {
  const actorId = viewerId(context);
  const isLeaving = fromGlobalId('User', userGlobalId) === actorId;
  await context.db.$transaction(async (tx) => {
    await (isLeaving ? lockTeam(tx, teamId) : lockAsManager(context, tx, teamId));
    const member = await requireMember(tx, teamId, userGlobalId);
    const summary = isLeaving ? 'left the team' : `removed ${member.user.name} from the team`;
    await endMembership(tx, member, actorId, summary);
  });
}
