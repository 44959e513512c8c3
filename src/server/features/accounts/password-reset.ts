import { z } from 'zod';
import { parseShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { userError } from '../../graphql/user-error.js';
import { announceJob } from '../../platform/jobs.js';
import { sha256 } from '../../platform/secrets.js';
import { forgetAttempts, limitMail } from './attempts.js';
import { hashPassword } from './password-hash.js';
import { replacePassword } from './passwords.js';
import { requireMail, requirePasswords } from './server-rules.js';
import { emailShape, passwordShape } from './shapes.js';
import { enter } from './sign-in.js';

/** From when the mail is sent, however long it waited */
export const RESET_MINUTES = 60;

/**
 * Does the same for every address, in the same statements. An account without a password gets no mail: its
 * provider alone says who may enter.
 */
export async function requestPasswordReset(context: Context, input: unknown): Promise<void> {
  requirePasswords(context);
  requireMail(context, []);
  const { email } = parseShape(z.object({ email: emailShape }), input);
  await limitMail(context, email);
  await context.db.$executeRaw`
    WITH reset AS (
      INSERT INTO "PasswordReset" (id, "userId") SELECT gen_random_uuid(), id FROM "User"
      WHERE email = ${email} AND "passwordHash" IS NOT NULL RETURNING id)
    INSERT INTO "Mail" (id, "passwordResetId") SELECT gen_random_uuid(), id FROM reset`;
  await announceJob(context.db, 'Mail');
}

export async function completePasswordReset(context: Context, input: { code: string }) {
  requirePasswords(context);
  const { db } = context;
  const { newPassword } = parseShape(z.object({ newPassword: passwordShape }), input);
  const where = { hash: sha256(input.code.trim()), expiresAt: { gt: new Date() } };
  const gone = userError('NOT_FOUND', 'This link has been used or has expired. Ask for a new one.', ['code']);
  const reset = await db.passwordReset.findFirst({ where });
  if (!reset) throw gone;
  const passwordHash = await hashPassword(newPassword);
  const user = await db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT FROM "User" WHERE id = ${reset.userId}::uuid FOR NO KEY UPDATE`;
    // Of two who use one link at once, only the first finds it.
    if (!(await tx.passwordReset.count({ where }))) throw gone;
    return replacePassword(tx, reset.userId, passwordHash);
  });
  await forgetAttempts(db, user.email);
  return enter(context, user);
}
