import type { Transaction } from '../../platform/database/client.js';
import type { Prisma, Token } from '../../platform/database/generated/client.js';
import { publishAccessChanged } from '../../platform/events/access-changed.js';
import { daysFromNow, newSecret, sha256 } from '../../platform/secrets.js';

const SESSION_DAYS = 30;

type NewToken = Pick<Token, 'userId' | 'kind' | 'expiresAt'> &
  Partial<Pick<Token, 'name' | 'readOnly' | 'teamId'>>;

export async function issueToken(db: Transaction, data: NewToken): Promise<{ row: Token; secret: string }> {
  const secret = newSecret(data.kind === 'API' ? 'hlt' : 'hls');
  return { row: await db.token.create({ data: { ...data, hash: sha256(secret) } }), secret };
}

export async function startSession(db: Transaction, userId: string) {
  const over = [{ expiresAt: { lt: new Date() } }, { revokedAt: { not: null } }];
  await db.token.deleteMany({ where: { userId, kind: 'SESSION', OR: over } });
  const expiresAt = daysFromNow(SESSION_DAYS);
  const { secret } = await issueToken(db, { userId, kind: 'SESSION', expiresAt });
  return { secret, expiresAt };
}

/** Also ends the subscriptions that were opened with them. */
export async function revokeTokens(tx: Transaction, userId: string, which: Prisma.TokenWhereInput = {}) {
  await tx.token.updateMany({
    where: { ...which, userId, revokedAt: null },
    data: { revokedAt: new Date() },
  });
  await publishAccessChanged(tx, userId);
}
