import { authenticate, type Context } from '../../graphql/context.js';
import { userError } from '../../graphql/user-error.js';
import type { User } from '../../platform/database/generated/client.js';
import { limitAttempts } from './attempts.js';
import { isPassword } from './password-hash.js';
import { requirePasswords } from './server-rules.js';
import { normalEmail } from './shapes.js';
import { revokeTokens, startSession } from './tokens.js';

export function isSignUpOpen({ platform, caller }: Context): boolean {
  const { signUp, passwords } = platform.config;
  return passwords && (signUp === 'open' || (signUp === 'loopback' && caller.isDirectLoopback));
}

/** The rest of the request, its payload included, is then that of the user. */
export async function enter(context: Context, user: User) {
  const { secret, expiresAt } = await startSession(context.db, user.id);
  context.caller.setSessionCookie(secret, expiresAt);
  context.viewer = await authenticate(context.db, secret);
  return { token: secret, user };
}

export interface Credentials {
  email: string;
  password: string;
}

export async function provePassword(context: Context, input: Credentials): Promise<User> {
  const email = normalEmail(input.email);
  const user = await context.db.user.findUnique({ where: { email } });
  const isRight = await limitAttempts(context, email, () => isPassword(input.password, user?.passwordHash));
  if (!user || !isRight) throw userError('UNAUTHENTICATED', 'The email address or the password is wrong.');
  return user;
}

export async function signIn(context: Context, input: Credentials) {
  requirePasswords(context);
  return enter(context, await provePassword(context, input));
}

export async function signOut(context: Context): Promise<void> {
  const token = context.viewer?.token;
  if (token?.kind === 'API') throw userError('FORBIDDEN', 'An API token is revoked with `apiTokenRevoke`.');
  if (token) await context.db.$transaction((tx) => revokeTokens(tx, token.userId, { id: token.id }));
  context.caller.clearSessionCookie();
  context.viewer = null;
}
