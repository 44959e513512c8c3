import { setTimeout as sleep } from 'node:timers/promises';

/** Of sockets, of PostgreSQL as it stops, starts or runs short, and of Prisma */
const CODES =
  /^(E(CONN\w+|PIPE|TIMEDOUT|(HOST|NET)(UNREACH|DOWN)|NOTFOUND|AI_AGAIN)|08\w{3}|25P03|57P0[1235]|53300|P10(01|02|08|17)|P2024|P2037)$/;
/** These have no code of their own. */
const MESSAGES =
  /^(Connection terminated|Client has encountered a connection error|timeout (expired|exceeded when trying to connect))|Unable to start a transaction in the given time|is not currently accepting connections$/;
const KINDS = /^(DatabaseNotReachable|ConnectionClosed|SocketTimeout|TooManyConnections)$/;

/** Why a database that still answers takes no writes */
export type WriteRefusal = 'full' | 'read-only';
const REFUSALS: Partial<Record<string, WriteRefusal>> = { 53100: 'full', 25006: 'read-only' };

interface Layer {
  code?: unknown;
  originalCode?: unknown;
  kind?: unknown;
  message?: unknown;
  cause?: unknown;
  meta?: { driverAdapterError?: unknown };
}

/** Prisma wraps the error of its adapter, which wraps that of `pg`. */
function layersOf(error: unknown): Layer[] {
  if (typeof error !== 'object' || error === null) return [];
  const layer = error as Layer;
  return [layer, ...layersOf(layer.meta?.driverAdapterError ?? layer.cause)];
}

const codeOf = ({ originalCode, code }: Layer) => String(originalCode ?? code);

export const writeRefusal = (error: unknown): WriteRefusal | undefined =>
  layersOf(error)
    .map((layer) => REFUSALS[codeOf(layer)])
    .find(Boolean);

/** Whether PostgreSQL cannot be reached or written just now, so that trying again may help. */
export const isDatabaseUnavailable = (error: unknown): boolean =>
  writeRefusal(error) !== undefined ||
  layersOf(error).some(
    (layer) =>
      CODES.test(codeOf(layer)) || KINDS.test(String(layer.kind)) || MESSAGES.test(String(layer.message)),
  );

/** Ends early, and without an error, when the signal fires. */
export const pause = (ms: number, signal: AbortSignal): Promise<void> =>
  sleep(ms, undefined, { signal }).catch(() => undefined);

/** Waits out a database that is down, full or read-only. `action` must be safe to repeat. */
export async function despiteOutage<T>(giveUp: AbortSignal, action: () => Promise<T>): Promise<T> {
  for (;;) {
    try {
      return await action();
    } catch (error) {
      if (giveUp.aborted || !isDatabaseUnavailable(error)) throw error;
      // Each try at a full disk leaves dead rows behind.
      await pause(writeRefusal(error) === 'full' ? 2000 : 500, giveUp);
    }
  }
}
