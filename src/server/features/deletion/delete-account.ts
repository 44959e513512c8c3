import { randomUUID } from 'node:crypto';
import type { Context } from '../../graphql/context.js';
import { requireViewer } from '../../graphql/permissions.js';
import { FaultList, userError } from '../../graphql/user-error.js';
import type { Transaction } from '../../platform/database/client.js';
import type { User } from '../../platform/database/generated/client.js';
import { publishAccessChanged } from '../../platform/events/access-changed.js';
import { forgetAttempts, limitAttempts } from '../accounts/attempts.js';
import { isPassword } from '../accounts/password-hash.js';
import { endMembership } from '../teams/write-member.js';
import { DELETED_NAME, eraseName } from './erase-name.js';

async function requirePassword(context: Context, { email, passwordHash }: User, password?: string | null) {
  if (!passwordHash || !context.platform.config.passwords) return;
  if (password == null) throw userError('MISSING', 'Give your password.', ['password']);
  if (await limitAttempts(context, email, () => isPassword(password, passwordHash))) return;
  throw userError('INVALID', 'The password is wrong.', ['password']);
}

/** Teams first, as every other write does. The lock on the user then holds off any new membership. */
async function leaveTeams(tx: Transaction, userId: string): Promise<void> {
  await tx.$executeRaw`SELECT FROM "Team" WHERE id IN (SELECT "teamId" FROM "Membership" WHERE "userId" = ${userId}::uuid)
    ORDER BY id FOR NO KEY UPDATE`;
  await tx.$executeRaw`SELECT FROM "User" WHERE id = ${userId}::uuid FOR UPDATE`;
  const memberships = {
    some: { userId, role: 'OWNER' },
    none: { userId: { not: userId }, role: 'OWNER' },
  } as const;
  const faults = new FaultList();
  for (const { name } of await tx.team.findMany({ where: { memberships }, orderBy: { name: 'asc' } })) {
    faults.add(
      'INVALID',
      `You are the only owner of "${name}". Make another member an owner, or delete the team.`,
      [],
    );
  }
  faults.settle();
  for (const member of await tx.membership.findMany({ where: { userId } })) {
    await endMembership(tx, member, userId, 'left the team');
  }
}

/** The row stays without personal data, so that revisions, verdicts and comments keep an author. */
export async function deleteAccount(context: Context, password?: string | null): Promise<void> {
  const { user } = requireViewer(context);
  const { id: userId, email } = user;
  await requirePassword(context, user, password);
  await context.db.$transaction(async (tx) => {
    await leaveTeams(tx, userId);
    await eraseName(tx, await tx.user.findUniqueOrThrow({ where: { id: userId } }));
    const own = { where: { userId } };
    await tx.token.deleteMany(own);
    await tx.identity.deleteMany(own);
    await tx.passwordReset.deleteMany(own);
    await tx.notification.deleteMany(own);
    await tx.identityLink.deleteMany({ where: { email } });
    await tx.invitation.updateMany({ where: { email }, data: { email: null } });
    await tx.user.update({
      where: { id: userId },
      data: {
        name: DELETED_NAME,
        email: `${randomUUID()}@deleted.invalid`,
        passwordHash: null,
        formerNames: [],
        unmailedKinds: [],
        deletedAt: new Date(),
      },
    });
    await publishAccessChanged(tx, userId);
  });
  await forgetAttempts(context.db, email);
  context.caller.clearSessionCookie();
  context.viewer = null;
}
