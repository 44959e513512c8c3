import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Transaction } from '../platform/database/client.js';

/** A statement that has not been sent yet, and can still take more keys. */
interface Pending<Answer> {
  keys: Set<string>;
  callers: number;
  answer: Promise<Answer>;
}

/** Keeps a small request from waiting on a large one. */
const MOST_SHARED_KEYS = 500;

const pendingByDatabase = new WeakMap<Transaction, Map<unknown, unknown>>();

/**
 * Fetches under one `name` that requests ask for in the same turn of the event loop share one statement, so
 * the answer may hold other callers' keys too. Nothing is cached: the statement is sent after the last has
 * asked. A transaction is a `db` of its own, and shares with no other.
 */
export async function sharedFetch<Answer>(
  db: Transaction,
  name: unknown,
  keys: string[],
  fetch: (keys: string[]) => Promise<Answer>,
): Promise<Answer> {
  const waiting = (pendingByDatabase.get(db) ?? new Map()) as Map<unknown, Pending<Answer>>;
  pendingByDatabase.set(db, waiting);
  const all = new Set<string>();
  const send = () => {
    waiting.delete(name);
    return fetch([...all]);
  };
  const pending = waiting.get(name) ?? { keys: all, callers: 0, answer: nextTurn().then(send) };
  if (pending.callers > 0 && pending.keys.size + keys.length > MOST_SHARED_KEYS) return fetch(keys);
  waiting.set(name, pending);
  pending.callers++;
  for (const key of keys) pending.keys.add(key);
  try {
    return await pending.answer;
  } catch (error) {
    if (pending.callers === 1) throw error;
    // The fault may lie in another caller's key.
    return fetch(keys);
  }
}
