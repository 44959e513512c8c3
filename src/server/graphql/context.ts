import type { Database } from '../platform/database/client.js';
import type { Token, User } from '../platform/database/generated/client.js';
import { writeRefusal } from '../platform/database/unavailable.js';
import type { Platform } from '../platform/platform.js';
import { sha256 } from '../platform/secrets.js';
import type { Caller } from './caller.js';
import { keyedLoader, readerOf, type Reader } from './loader.js';

export interface Viewer {
  user: User;
  token: Token;
}

export interface Context extends Reader {
  db: Database;
  platform: Platform;
  caller: Caller;
  /** Null where the caller sent no token, or one that is unknown, expired or revoked. */
  viewer: Viewer | null;
}

/** A token's last use is noted this coarsely, so that reading does not mean writing. */
const LAST_USE_PRECISION_MS = 10 * 60_000;

const loadToken = keyedLoader(
  (db, hashes) => db.token.findMany({ where: { hash: { in: hashes } }, include: { user: true } }),
  (token) => token.hash,
);

export async function authenticate(db: Database, secret: string | null): Promise<Viewer | null> {
  if (!secret) return null;
  const found = await loadToken.orNull(readerOf(db), sha256(secret));
  const now = new Date();
  if (!found || found.revokedAt || found.user.deletedAt) return null;
  if (found.expiresAt && found.expiresAt <= now) return null;
  const { user, ...token } = found;
  if (token.kind === 'API' && now.getTime() - (token.lastUsedAt?.getTime() ?? 0) > LAST_USE_PRECISION_MS) {
    await db.token
      .updateMany({ where: { id: token.id }, data: { lastUsedAt: now } })
      .catch((error: unknown) => {
        if (!writeRefusal(error)) throw error;
      });
  }
  return { user, token };
}

export async function createContext(platform: Platform, caller: Caller): Promise<Context> {
  const { db } = platform;
  return { platform, caller, db, loaders: new Map(), viewer: await authenticate(db, caller.token) };
}

/** Forgets what was read and checks the token again. A subscription does so before each event. */
export async function refreshContext(context: Context): Promise<void> {
  context.loaders.clear();
  context.viewer = await authenticate(context.db, context.caller.token);
}
