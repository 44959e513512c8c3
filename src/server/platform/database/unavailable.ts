import { setTimeout as sleep } from 'node:timers/promises';

/** Of sockets, of PostgreSQL as it stops or starts, and of Prisma */
const CODES =
  /^(E(CONN\w+|PIPE|TIMEDOUT|HOSTUNREACH|NOTFOUND|AI_AGAIN)|08\w{3}|57P0[123]|53300|P10(01|02|08|17)|P2024|P2037)$/;
/** `pg` gives these no code. */
const MESSAGES =
  /^(Connection terminated|Client has encountered a connection error|timeout exceeded when trying to connect)/;
const KINDS = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TooManyConnections)$/;

interface Layer {
  code?: unknown;
  originalCode?: unknown;
  kind?: unknown;
  message?: unknown;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

/** Whether an error means that PostgreSQL cannot be reached just now, so that trying again may help. */
export function isDatabaseUnavailable(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const { code, originalCode, kind, message, cause, meta } = error as Layer;
  return (
    CODES.test(String(originalCode ?? code)) ||
    KINDS.test(String(kind)) ||
    MESSAGES.test(String(message)) ||
    isDatabaseUnavailable(meta?.driverAdapterError ?? cause)
  );
}

/** Ends early, and without an error, when the signal fires. */
export const pause = (ms: number, signal: AbortSignal): Promise<void> =>
  sleep(ms, undefined, { signal }).catch(() => undefined);

/** Waits out a restart of the database. `action` must be safe to repeat. */
export async function despiteOutage<T>(giveUp: AbortSignal, action: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await action();
    } catch (error) {
      if (giveUp.aborted || !isDatabaseUnavailable(error)) throw error;
      await pause(500, giveUp);
    }
  }
}
