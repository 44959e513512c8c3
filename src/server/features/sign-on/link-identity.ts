import type { Context } from '../../graphql/context.js';
import { requireSession } from '../../graphql/permissions.js';
import { userError } from '../../graphql/user-error.js';
import type { IdentityLink } from '../../platform/database/generated/client.js';
import { sha256 } from '../../platform/secrets.js';
import { enter, provePassword } from '../accounts/sign-in.js';

/** It goes by a cookie and not by a link, which could be sent to someone else to click. */
export async function pendingLink({ db, caller }: Context): Promise<IdentityLink | null> {
  if (!caller.linkSecret) return null;
  return db.identityLink.findFirst({
    where: { hash: sha256(caller.linkSecret), expiresAt: { gt: new Date() } },
  });
}

/** A password counts here even where passwords are off, so that accounts can move to single sign-on. */
export async function linkIdentity(context: Context, password?: string | null) {
  const gone = userError('NOT_FOUND', 'No single sign-on waits to be linked in this browser. Begin again.');
  const link = await pendingLink(context);
  if (!link) throw gone;
  const { hash, issuer, subject, email } = link;
  const user =
    password == null ? requireSession(context).user : await provePassword(context, { email, password });
  await context.db.$transaction(async (tx) => {
    const { count: isTaken } = await tx.identityLink.deleteMany({ where: { hash } });
    const data = { issuer, subject, userId: user.id };
    if (!isTaken || !(await tx.identity.createMany({ data, skipDuplicates: true })).count) throw gone;
  });
  return password == null ? { user } : enter(context, user);
}
