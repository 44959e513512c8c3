import { resolve } from 'node:path';
import type { Config } from '../config.js';
import { OperatorError } from '../operator-error.js';
import { chooseSchema } from './choose-schema.js';
import { embeddedUrl, readCredentials } from './embedded/credentials.js';
import { EmbeddedPostgres, FolderInUseError } from './embedded/embedded-postgres.js';
import { checkRequirements, firstConnection } from './requirements.js';
import { checkUrl, namedSchema, withSchema } from './url.js';

interface LocatedDatabase {
  /** Names the schema of the data. */
  url: string;
  /** The schema that was asked for, where the data is in `public` */
  insteadOf?: string;
  /** Set where this process started it, and so must close it. */
  embedded?: EmbeddedPostgres;
}

/** `DATABASE_URL`, or else the embedded PostgreSQL, which no other process may be using. */
export async function ownDatabase(config: Config, { anyEncoding = false } = {}): Promise<LocatedDatabase> {
  if (config.databaseUrl) return inspect(config.databaseUrl, anyEncoding);
  const embedded = await EmbeddedPostgres.open(config.dataDir);
  return { url: embedded.url, embedded };
}

/**
 * For a command that may run beside a server: it uses that server's embedded PostgreSQL if there is one.
 * With `anyEncoding` it also opens a database that a server would refuse, so that the data can be got out.
 */
export async function borrowDatabase<T>(
  config: Config,
  use: (url: string) => Promise<T>,
  { anyEncoding = false } = {},
): Promise<T> {
  const credentials = config.databaseUrl ? null : readCredentials(config.dataDir);
  if (!config.databaseUrl && !credentials) {
    throw new OperatorError(
      `There is no database in ${resolve(config.dataDir)}. Set HEATLOOM_DATA_DIR or DATABASE_URL as for the server.`,
    );
  }
  const { url, embedded } = await ownDatabase(config, { anyEncoding }).catch((error: unknown) => {
    if (!credentials || !(error instanceof FolderInUseError)) throw error;
    return inspect(embeddedUrl(credentials), anyEncoding);
  });
  try {
    return await use(url);
  } finally {
    await embedded?.close();
  }
}

async function inspect(url: string, anyEncoding: boolean): Promise<LocatedDatabase> {
  checkUrl(url);
  const client = await firstConnection(url);
  try {
    await checkRequirements(client, url, anyEncoding);
    const { schema, insteadOf } = await chooseSchema(client, namedSchema(url));
    return { url: withSchema(url, schema), insteadOf };
  } finally {
    await client.end();
  }
}
