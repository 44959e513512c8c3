import pg from 'pg';

function connectionOptions(url: string): pg.ClientConfig {
  return {
    connectionString: url,
    application_name: 'heatloom',
    // Prisma reads and writes times as UTC; JIT compilation costs more than our queries do.
    options: '-c TimeZone=UTC -c jit=off',
    // A process that freezes in a transaction must not keep its locks for ever.
    idle_in_transaction_session_timeout: 60_000,
    connectionTimeoutMillis: 30_000,
    keepAlive: true,
    keepAliveInitialDelayMillis: 10_000,
  };
}

// A broken connection also fails the query in flight, which is where it is handled.
// Without a listener the same error would end the process.
const ignore = () => undefined;

export function createPool(url: string, size: number): pg.Pool {
  const pool = new pg.Pool({ ...connectionOptions(url), max: size, idleTimeoutMillis: 60_000 });
  return pool.on('error', ignore).on('connect', (client) => takeTurns(client.on('error', ignore)));
}

/** Prisma sends the queries of a transaction without waiting for one another, which `pg` has deprecated. */
function takeTurns(client: pg.PoolClient): void {
  const send = (args: unknown[]): unknown => Reflect.apply(pg.Client.prototype.query, client, args);
  let previous: Promise<unknown> = Promise.resolve();
  const query = (...args: unknown[]) => {
    // Only the pool passes a callback, and it sends one query at a time.
    if (typeof args.at(-1) === 'function') return send(args);
    const result = previous.then(() => send(args));
    previous = result.catch(ignore);
    return result;
  };
  Object.assign(client, { query });
}

export function createConnection(url: string): pg.Client {
  return new pg.Client(connectionOptions(url)).on('error', ignore);
}

export async function withConnection<T>(url: string, use: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = createConnection(url);
  try {
    await client.connect();
    return await use(client);
  } finally {
    await client.end();
  }
}
