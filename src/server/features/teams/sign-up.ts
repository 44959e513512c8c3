import { z } from 'zod';
import { nameShape, parseShape } from '../../../engine/model/shape.js';
import type { Context } from '../../graphql/context.js';
import { FaultList, userError } from '../../graphql/user-error.js';
import { Prisma } from '../../platform/database/generated/client.js';
import { hashPassword } from '../accounts/password-hash.js';
import { requireAllowedEmail, requirePasswords } from '../accounts/server-rules.js';
import { emailShape, normalEmail, passwordShape } from '../accounts/shapes.js';
import { isSignUpOpen, enter, type Credentials } from '../accounts/sign-in.js';
import { acceptInvitation, requireInvitation } from './write-invitation.js';

const accountShape = z.object({ email: emailShape, name: nameShape.trim(), password: passwordShape });

export async function signUp(context: Context, input: Credentials & { invitationCode?: string | null }) {
  requirePasswords(context);
  const { db } = context;
  const code = input.invitationCode;
  const path = ['invitationCode'];
  if (code) await requireInvitation(db, code, path);
  else if (!isSignUpOpen(context)) {
    throw userError('FORBIDDEN', 'Signing up here needs an invitation from the owner of a team.', path);
  }

  const taken = userError('CONFLICT', 'An account already has this email address. Sign in instead.', [
    'email',
  ]);
  const faults = new FaultList();
  const parsed = faults.attempt([], () => parseShape(accountShape, input));
  if (parsed) faults.attempt([], () => requireAllowedEmail(context, parsed.email));
  if (await db.user.count({ where: { email: normalEmail(input.email) } })) faults.include(taken);
  const [{ email, name, password }] = faults.settle(parsed);

  const passwordHash = await hashPassword(password);
  const { user, team } = await db
    .$transaction(async (tx) => {
      const user = await tx.user.create({ data: { email, name, passwordHash } });
      return { user, team: code ? await acceptInvitation(tx, user.id, code, path) : null };
    })
    .catch((error: unknown) => {
      throw error instanceof Prisma.PrismaClientKnownRequestError && error.code === 'P2002' ? taken : error;
    });
  return { ...(await enter(context, user)), team };
}
