import pg from 'pg';
import { applySessionSettings } from './session-settings.js';
import { type WriteRefusal, writeRefusal } from './unavailable.js';
import { driverUrl, schemaOf } from './url.js';
import { watchConnection } from './watchdog.js';

const connectionOptions = (url: string): pg.ClientConfig => ({
  connectionString: driverUrl(url),
  application_name: 'heatloom',
  connectionTimeoutMillis: 10_000,
});

// A broken connection also fails the query in flight, which is where it is handled.
// Without a listener the same error would end the process.
const ignore = () => undefined;

class Connection extends pg.Client {
  constructor(url: string) {
    super(connectionOptions(url));
    this.on('error', ignore);
  }
}

/** With `bare` it keeps the database's own settings, and is not watched. */
export async function connect(url: string, { bare = false } = {}): Promise<pg.Client> {
  const client = new Connection(url);
  try {
    await client.connect();
    if (!bare) await prepare(client, url);
    return client;
  } catch (error) {
    await client.end();
    throw error;
  }
}

export async function withConnection<T>(url: string, use: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = await connect(url);
  try {
    return await use(client);
  } finally {
    await client.end();
  }
}

export function createPool(url: string, size: number, onRefusal?: (refusal: WriteRefusal) => void): pg.Pool {
  // A session that began read-only stays so, whatever becomes of the database.
  const readOnly = new WeakSet<pg.ClientBase>();
  const pool = new pg.Pool({
    // The pool would give a connection its own time limit, which is that for waiting in line.
    Client: class extends Connection {
      constructor() {
        super(url);
      }
    },
    max: size,
    connectionTimeoutMillis: 30_000,
    idleTimeoutMillis: 60_000,
    // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the pool awaits it
    onConnect: (client) =>
      prepare(client as pg.Client, url, (error) => {
        const refusal = writeRefusal(error);
        if (refusal === 'read-only') readOnly.add(client);
        if (refusal) onRefusal?.(refusal);
      }),
  });
  return pool.on('error', ignore).on('release', (_, client: pg.ClientBase) => {
    if (readOnly.has(client)) void (client as pg.Client).end();
  });
}

async function prepare(client: pg.Client, url: string, onError: (error: unknown) => void = ignore) {
  await watchConnection(client, connectionOptions(url), takeTurns(client, onError));
  await applySessionSettings(client, schemaOf(url));
}

/**
 * Prisma sends the queries of a transaction without waiting for one another, which `pg` has deprecated.
 * Returns a test of whether any is unanswered.
 */
function takeTurns(client: pg.Client, onError: (error: unknown) => void): () => boolean {
  let previous: Promise<unknown> = Promise.resolve();
  let unanswered = 0;
  const send = (args: unknown[]) => {
    unanswered++;
    const result = previous.then((): unknown => Reflect.apply(pg.Client.prototype.query, client, args));
    previous = result.catch(onError).finally(() => unanswered--);
    return result;
  };
  const query = (...args: unknown[]) => {
    if (typeof args.at(-1) !== 'function') return send(args);
    const callback = args.pop() as (error: unknown, result?: unknown) => void;
    return void send(args).then((result) => callback(null, result), callback);
  };
  Object.assign(client, { query });
  return () => unanswered > 0;
}
