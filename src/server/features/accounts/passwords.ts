import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { parseShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { requireViewer } from '../../graphql/permissions.js';
import { userError } from '../../graphql/user-error.js';
import type { Database, Transaction } from '../../platform/database/client.js';
import type { User } from '../../platform/database/generated/client.js';
import { OperatorError } from '../../platform/operator-error.js';
import { forgetAttempts, limitAttempts } from './attempts.js';
import { hashPassword, isPassword } from './password-hash.js';
import { requirePasswords } from './server-rules.js';
import { normalEmail, passwordShape } from './shapes.js';
import { revokeTokens } from './tokens.js';

/** Ends every other sign-in of the viewer. API tokens stay valid. */
export async function changePassword(
  context: Context,
  input: { currentPassword: string; newPassword: string },
) {
  requirePasswords(context);
  const { user, token } = requireViewer(context);
  const { newPassword } = parseShape(z.object({ newPassword: passwordShape }), input);
  if (
    !(await limitAttempts(context, user.email, () => isPassword(input.currentPassword, user.passwordHash)))
  ) {
    throw userError('INVALID', 'The current password is wrong.', ['currentPassword']);
  }
  const passwordHash = await hashPassword(newPassword);
  return context.db.$transaction(async (tx) => {
    const changed = await tx.user.update({ where: { id: user.id }, data: { passwordHash } });
    await revokeTokens(tx, user.id, { kind: 'SESSION', id: { not: token.id } });
    await tx.passwordReset.deleteMany({ where: { userId: user.id } });
    return changed;
  });
}

/** For one who has lost their password. Whoever had it may have made other ways in, so all of those end. */
export async function replacePassword(tx: Transaction, userId: string, passwordHash: string): Promise<User> {
  const user = await tx.user.update({ where: { id: userId }, data: { passwordHash } });
  await revokeTokens(tx, userId);
  await tx.passwordReset.deleteMany({ where: { userId } });
  await tx.identity.deleteMany({ where: { userId } });
  return user;
}

/** For an operator. Returns a new random password. */
export async function resetPassword(db: Database, email: string): Promise<string> {
  const user = await db.user.findUnique({ where: { email: normalEmail(email) } });
  if (!user || user.deletedAt) throw new OperatorError(`No account has the email address ${email}.`);
  const password = randomBytes(15).toString('base64url');
  const passwordHash = await hashPassword(password);
  await db.$transaction((tx) => replacePassword(tx, user.id, passwordHash));
  await forgetAttempts(db, user.email);
  return password;
}
