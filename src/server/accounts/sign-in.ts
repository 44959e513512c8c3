import { z } from 'zod';
import { nameShape, parseShape } from '../../engine/model/shape.js';
import { Prisma, type User } from '../database/generated/client.js';
import { authenticate, type Context } from '../graphql/context.js';
import { FaultList, userError } from '../graphql/user-error.js';
import { acceptInvitation, requireInvitation } from '../teams/invitations.js';
import { limitAttempts } from './attempts.js';
import { hashPassword, isPassword } from './password-hash.js';
import { emailShape, normalEmail, passwordShape } from './shapes.js';
import { revokeTokens, startSession } from './tokens.js';

export function isSignUpOpen({ platform, caller }: Context): boolean {
  const { signUp } = platform.config;
  return signUp === 'open' || (signUp === 'loopback' && caller.isDirectLoopback);
}

/** The rest of the request, its payload included, is then that of the user. */
async function enter(context: Context, user: User) {
  const { secret, expiresAt } = await startSession(context.db, user.id);
  context.caller.setSessionCookie(secret, expiresAt);
  context.viewer = await authenticate(context.db, secret);
  return { token: secret, user };
}

interface Credentials {
  email: string;
  password: string;
}

const accountShape = z.object({ email: emailShape, name: nameShape.trim(), password: passwordShape });

export async function signUp(context: Context, input: Credentials & { invitationCode?: string | null }) {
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

export async function signIn(context: Context, input: Credentials) {
  const email = normalEmail(input.email);
  const user = await context.db.user.findUnique({ where: { email } });
  const isRight = await limitAttempts(context, email, () => isPassword(input.password, user?.passwordHash));
  if (!user || !isRight) throw userError('UNAUTHENTICATED', 'The email address or the password is wrong.');
  return enter(context, user);
}

export async function signOut(context: Context): Promise<void> {
  const token = context.viewer?.token;
  if (token?.kind === 'API') throw userError('FORBIDDEN', 'An API token is revoked with `apiTokenRevoke`.');
  if (token) await context.db.$transaction((tx) => revokeTokens(tx, token.userId, { id: token.id }));
  context.caller.clearSessionCookie();
  context.viewer = null;
}
