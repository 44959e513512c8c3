import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';

/** After this long without a byte, an idle connection is pinged and a busy one is asked after. */
const QUIET_MS = 4000;
/** For an answer that was already on its way */
const LAST_CHANCE_MS = 250;
/** How often in a row PostgreSQL may decline to say what a session does */
const MOST_DOUBTS = 8;

export const PING = '-- ping';

/** The process that serves a connection. Its number alone may be used again. */
interface Backend {
  pid: number;
  started: string | null;
}

const STARTED = 'extract(epoch FROM backend_start)::text';
const THAT_BACKEND = `FROM pg_stat_activity WHERE pid = $1 AND ${STARTED} IS NOT DISTINCT FROM $2`;

/**
 * Breaks a connection that has died without a word, as behind a firewall that forgot it. A deadline
 * alone would also end a statement that waits for a lock, so a second connection asks which it is.
 */
export async function watchConnection(client: pg.Client, options: pg.ClientConfig, isBusy: () => boolean) {
  const socket = client.connection.stream as Socket;
  let backend: Backend | undefined = undefined;
  let doubts = { bytesRead: 0, count: 0 };

  async function askAfter(): Promise<void> {
    const { bytesRead } = socket;
    const timeouts = { connectionTimeoutMillis: QUIET_MS, query_timeout: QUIET_MS };
    const witness = new pg.Client({ ...options, ...timeouts }).on('error', () => undefined);
    const isWorking = backend ? await isAtWork(witness, backend) : false;
    const count = isWorking === null ? (doubts.bytesRead === bytesRead ? doubts.count : 0) + 1 : 0;
    doubts = { bytesRead, count };
    await sleep(LAST_CHANCE_MS);
    if (socket.bytesRead === bytesRead && (isWorking === false || count > MOST_DOUBTS)) {
      socket.destroy(new Error('Connection terminated: PostgreSQL does not answer on it'));
      // Its transaction would otherwise keep its locks.
      const end = `SELECT pg_terminate_backend(pid) ${THAT_BACKEND}`;
      await witness.query(end, [backend?.pid, backend?.started]).catch(() => undefined);
    } else {
      socket.setTimeout(QUIET_MS);
    }
    await closeConnection(witness);
  }

  socket.setTimeout(QUIET_MS).on('timeout', () => {
    if (socket.writableEnded) socket.destroy();
    else void (isBusy() ? askAfter() : client.query(PING)).catch(() => undefined);
  });
  const own = `SELECT pid, ${STARTED} AS started FROM pg_stat_activity WHERE pid = pg_backend_pid()`;
  [backend] = (await client.query<Backend>(own)).rows;
}

/** Null where PostgreSQL answers but does not tell, such as when it has no connection to spare. */
async function isAtWork(witness: pg.Client, { pid, started }: Backend): Promise<boolean | null> {
  try {
    await witness.connect();
    const { rows } = await witness.query<{ works: boolean | null }>(
      `SELECT nullif(state, 'disabled') = 'active' AND wait_event_type IS DISTINCT FROM 'Client' AS works
       ${THAT_BACKEND}`,
      [pid, started],
    );
    return rows.length ? rows[0].works : false;
  } catch (error) {
    return error instanceof pg.DatabaseError ? null : false;
  }
}

/** A goodbye on a dead connection is never answered. */
async function closeConnection(client: pg.Client): Promise<void> {
  const giveUp = setTimeout(() => client.connection.stream.destroy(), QUIET_MS).unref();
  await client.end();
  clearTimeout(giveUp);
}
