import { nameShape } from '../../../engine/model/shape.js';
import type { Database } from '../../platform/database/client.js';
import type { User } from '../../platform/database/generated/client.js';
import type { Platform } from '../../platform/platform.js';
import { newSecret, sha256 } from '../../platform/secrets.js';
import { isAllowedEmail } from '../accounts/server-rules.js';
import { emailShape } from '../accounts/shapes.js';
import { findInvitation, invitationStatus } from '../teams/write-invitation.js';
import type { Claims } from './provider.js';

export const LINK_MINUTES = 15;

/** The web app has the words for each. */
export type Refusal = 'no-email' | 'unverified' | 'domain' | 'invitation' | 'taken';

export interface Wish {
  /** The browser is signed in, and wants this identity for that account. */
  isLinking: boolean;
  invitationCode?: string;
}

export type Admission = { user: User } | { linkSecret: string } | { refusal: Refusal };

/** Mail must not go on to an address that the company may give to someone else. */
async function followAddress(db: Database, user: User, email: string): Promise<User> {
  if (user.email === email || user.passwordHash || (await db.user.count({ where: { email } }))) return user;
  return db.user.update({
    where: { id: user.id, deletedAt: null },
    data: { email, formerNames: { push: user.email } },
  });
}

async function isInvited(db: Database, code = ''): Promise<boolean> {
  const invitation = await findInvitation(db, code);
  return invitation !== null && invitationStatus(invitation) === 'PENDING';
}

/** A user is the issuer and the subject. An equal address opens no account: its owner must take the identity. */
export async function admit({ db, config }: Platform, claims: Claims, wish: Wish): Promise<Admission> {
  const { issuer, subject } = claims;
  const email = emailShape.safeParse(claims.email).data;
  if (!email) return { refusal: 'no-email' };
  if (claims.isUnverified) return { refusal: 'unverified' };
  if (!isAllowedEmail(config, email)) return { refusal: 'domain' };

  const known = await db.user.findFirst({ where: { identities: { some: { issuer, subject } } } });
  if (known) return wish.isLinking ? { refusal: 'taken' } : { user: await followAddress(db, known, email) };

  if (wish.isLinking || (await db.user.count({ where: { email } }))) {
    const linkSecret = newSecret('hll');
    const expiresAt = new Date(Date.now() + LINK_MINUTES * 60_000);
    await db.identityLink.create({ data: { hash: sha256(linkSecret), issuer, subject, email, expiresAt } });
    return { linkSecret };
  }
  if (config.signUp === 'invitation' && !(await isInvited(db, wish.invitationCode)))
    return { refusal: 'invitation' };
  const name = nameShape.trim().safeParse(claims.name).data || email.split('@')[0].slice(0, 200);
  return {
    user: await db.user.create({ data: { email, name, identities: { create: { issuer, subject } } } }),
  };
}
