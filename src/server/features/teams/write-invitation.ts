import { z } from 'zod';
import type { Path } from '../../../engine/model/fault.js';
import { parseShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { viewerId } from '../../graphql/permissions.js';
import { userError } from '../../graphql/user-error.js';
import type { Database, Transaction } from '../../platform/database/client.js';
import type { Invitation, Role, Team } from '../../platform/database/generated/client.js';
import { announceJob } from '../../platform/jobs.js';
import { recordActivity } from '../../platform/record-activity.js';
import { daysFromNow, newSecret, sha256 } from '../../platform/secrets.js';
import { limitInvitationMail } from '../accounts/attempts.js';
import { requireAllowedEmail, requireMail } from '../accounts/server-rules.js';
import { emailShape } from '../accounts/shapes.js';
import { lockTeam } from './load-team.js';
import { refreshOpenReviews } from './review-status.js';
import { addMember, lockAsManager } from './write-member.js';

const DEFAULT_DAYS = 7;
const invitationShape = z.object({
  expiresInDays: z.int().min(1).max(90).default(DEFAULT_DAYS),
  email: emailShape.optional(),
});

export type InvitationStatus = 'PENDING' | 'ACCEPTED' | 'REVOKED' | 'EXPIRED';

export function invitationStatus({ acceptedAt, revokedAt, expiresAt }: Invitation): InvitationStatus {
  if (acceptedAt) return 'ACCEPTED';
  if (revokedAt) return 'REVOKED';
  return expiresAt <= new Date() ? 'EXPIRED' : 'PENDING';
}

export const asRole = (role: Role): string => `as ${role === 'OWNER' ? 'an' : 'a'} ${role.toLowerCase()}`;

type NewInvitation = Pick<Invitation, 'teamId' | 'role' | 'authorId'> & { email?: string };

async function issue(tx: Transaction, data: NewInvitation, days: number) {
  const code = newSecret('hli');
  const invitation = await tx.invitation.create({
    data: { ...data, hash: sha256(code), expiresAt: daysFromNow(days) },
  });
  if (data.email) {
    await tx.mail.create({ data: { invitationId: invitation.id } });
    await announceJob(tx, 'Mail');
  }
  return { code, invitation };
}

export async function createInvitation(context: Context, teamId: string, input: { role: Role }) {
  const { expiresInDays, email } = parseShape(invitationShape, input);
  if (email) {
    requireMail(context, ['email']);
    requireAllowedEmail(context, email);
    await limitInvitationMail(context);
  }
  const actorId = viewerId(context);
  return context.db.$transaction(async (tx) => {
    await lockAsManager(context, tx, teamId);
    const summary = `invited someone ${asRole(input.role)}`;
    await recordActivity(tx, { teamId, actorId, kind: 'INVITATION_CREATED', summary });
    return issue(tx, { teamId, role: input.role, authorId: actorId, email }, expiresInDays);
  });
}

export function findInvitation(db: Transaction, code: string) {
  const hash = sha256(code.trim());
  return db.invitation.findFirst({
    where: { OR: [{ hash }, { mailedHash: hash }] },
    include: { team: true },
  });
}

const REFUSALS = { ACCEPTED: 'has already been used', REVOKED: 'was withdrawn', EXPIRED: 'has expired' };

export async function requireInvitation(db: Transaction, code: string, path: Path) {
  const invitation = await findInvitation(db, code);
  if (!invitation) throw userError('NOT_FOUND', 'No invitation has this code.', path);
  const status = invitationStatus(invitation);
  if (status === 'PENDING') return invitation;
  throw userError('INVALID', `This invitation ${REFUSALS[status]}. Ask for a new one.`, path);
}

export async function acceptInvitation(
  tx: Transaction,
  userId: string,
  code: string,
  path: Path,
): Promise<Team> {
  const team = await lockTeam(tx, (await requireInvitation(tx, code, path)).teamId);
  // Read again under the lock: of two who use one code at once, only the first gets in.
  const { id, teamId, role } = await requireInvitation(tx, code, path);
  if (await tx.membership.count({ where: { teamId, userId } })) {
    throw userError(
      'CONFLICT',
      `You are already a member of "${team.name}". The invitation stays unused.`,
      path,
    );
  }
  await tx.invitation.update({
    where: { id },
    data: { acceptedAt: new Date(), acceptedById: userId, email: null },
  });
  await addMember(tx, { teamId, userId, role });
  const summary = `joined the team ${asRole(role)}`;
  await recordActivity(tx, { teamId, actorId: userId, kind: 'MEMBER_JOINED', summary });
  await refreshOpenReviews(tx, teamId);
  return team;
}

export function revokeInvitation(context: Context, { id, teamId }: Invitation): Promise<Invitation> {
  return context.db.$transaction(async (tx) => {
    await lockTeam(tx, teamId);
    const invitation = await tx.invitation.findUniqueOrThrow({ where: { id } });
    if (invitation.acceptedAt) {
      throw userError('CONFLICT', 'The invitation has been used. Remove the member instead.', [
        'invitationId',
      ]);
    }
    if (invitation.revokedAt) return invitation;
    const summary = `withdrew an invitation ${asRole(invitation.role)}`;
    await recordActivity(tx, { teamId, actorId: viewerId(context), kind: 'INVITATION_REVOKED', summary });
    return tx.invitation.update({ where: { id }, data: { revokedAt: new Date(), email: null } });
  });
}

/** A new code that makes its user the owner of the starter team, in place of the last; null once claimed. */
export function renewStarterClaim(db: Database): Promise<string | null> {
  return db.$transaction(async (tx) => {
    const unclaimed = await tx.team.findFirst({ where: { memberships: { none: {} } } });
    if (!unclaimed) return null;
    const { id: teamId } = await lockTeam(tx, unclaimed.id);
    if (await tx.membership.count({ where: { teamId } })) return null;
    await tx.invitation.updateMany({ where: { teamId, revokedAt: null }, data: { revokedAt: new Date() } });
    return (await issue(tx, { teamId, role: 'OWNER', authorId: null }, DEFAULT_DAYS)).code;
  });
}
