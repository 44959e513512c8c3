import { RateLimiterPostgres, RateLimiterRes } from 'rate-limiter-flexible';
import type { Context } from '../../graphql/context.js';
import { requireViewer } from '../../graphql/permissions.js';
import { userError } from '../../graphql/user-error.js';
import type { Database } from '../../platform/database/client.js';
import { sha256 } from '../../platform/secrets.js';

const WINDOW_SECONDS = 15 * 60;
/** An account from all addresses, and an address on all accounts, get this many times the attempts. */
const WIDER = 10;

/** In the database, so that all API processes count together. */
function limiter(db: Database, points: number): RateLimiterPostgres {
  const query = async ({ text, values }: { text: string; values: unknown[] }) => {
    const rows = await db.$queryRawUnsafe<{ points: number; expire: bigint }[]>(text, ...values);
    return { rowCount: rows.length, rows: rows.map((row) => ({ ...row, expire: Number(row.expire) })) };
  };
  return new RateLimiterPostgres({
    storeClient: { query },
    storeType: 'client',
    tableName: 'RateLimit',
    tableCreated: true,
    clearExpiredByTimeout: false,
    keyPrefix: '',
    points,
    duration: WINDOW_SECONDS,
  });
}

async function consume(db: Database, limit: string, ...counts: [RateLimiterPostgres, key: string][]) {
  await db.rateLimit.deleteMany({ where: { expire: { lt: Date.now() } } });
  try {
    for (const [counter, key] of counts) await counter.consume(key);
  } catch (refusal) {
    if (!(refusal instanceof RateLimiterRes)) throw refusal;
    const wait = Math.max(1, Math.ceil(refusal.msBeforeNext / 60_000));
    throw userError('RATE_LIMITED', `${limit} in ${WINDOW_SECONDS / 60} minutes. Try again in ${wait} min.`);
  }
}

const accountKey = (email: string): string => `account:${sha256(email)}`;

export async function forgetAttempts(db: Database, email: string): Promise<void> {
  await db.rateLimit.deleteMany({ where: { key: { startsWith: accountKey(email) } } });
}

/**
 * Runs a check of a password unless too many have failed. An attempt counts from its start,
 * so that many at once cannot all slip through, and is taken back when it succeeds.
 */
export async function limitAttempts(context: Context, email: string, check: () => Promise<boolean>) {
  const { db, caller, platform } = context;
  const allowed = platform.config.limits.signInAttempts;
  const [narrow, wide] = [limiter(db, allowed), limiter(db, allowed * WIDER)];
  const address = `address:${sha256(caller.address)}`;
  const both = `${accountKey(email)}:${address}`;
  const limit = `Too many wrong passwords: the limit is ${allowed} for one account and address`;
  await consume(db, limit, [narrow, both], [wide, address], [wide, accountKey(email)]);
  if (!(await check())) return false;
  await Promise.all([narrow.delete(both), wide.reward(address), wide.reward(accountKey(email))]);
  return true;
}

const RESET_MAILS = 3;
const INVITATION_MAILS = 100;

/** Counts alike whether or not the address has an account. */
export function limitMail({ db, caller }: Context, email: string): Promise<void> {
  return consume(
    db,
    `Too many requests: the limit is ${RESET_MAILS} for one email address`,
    [limiter(db, RESET_MAILS * WIDER), `mail:${sha256(caller.address)}`],
    [limiter(db, RESET_MAILS), `${accountKey(email)}:mail`],
  );
}

export function limitInvitationMail(context: Context): Promise<void> {
  const { db } = context;
  const key = `${accountKey(requireViewer(context).user.email)}:invitations`;
  return consume(db, `Too many invitations by mail: the limit is ${INVITATION_MAILS}`, [
    limiter(db, INVITATION_MAILS),
    key,
  ]);
}
