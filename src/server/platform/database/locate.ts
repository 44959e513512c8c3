import { resolve } from 'node:path';
import type { Config } from '../config.js';
import { OperatorError } from '../operator-error.js';
import { withConnection } from './connection.js';
import { embeddedUrl, readCredentials } from './embedded/credentials.js';
import { EmbeddedPostgres, FolderInUseError } from './embedded/embedded-postgres.js';

interface LocatedDatabase {
  url: string;
  /** Set where this process started it, and so must close it. */
  embedded?: EmbeddedPostgres;
}

/** `DATABASE_URL`, or else the embedded PostgreSQL, which no other process may be using. */
export async function ownDatabase({ databaseUrl, dataDir }: Config): Promise<LocatedDatabase> {
  if (databaseUrl) return { url: await reachable(databaseUrl) };
  const embedded = await EmbeddedPostgres.open(dataDir);
  return { url: embedded.url, embedded };
}

/** For a command that may run beside a server: it uses that server's embedded PostgreSQL if there is one. */
export async function borrowDatabase<T>(config: Config, use: (url: string) => Promise<T>): Promise<T> {
  const credentials = config.databaseUrl ? null : readCredentials(config.dataDir);
  if (!config.databaseUrl && !credentials) {
    throw new OperatorError(
      `There is no database in ${resolve(config.dataDir)}. Set HEATLOOM_DATA_DIR or DATABASE_URL as for the server.`,
    );
  }
  const { url, embedded } = await ownDatabase(config).catch(
    async (error: unknown): Promise<LocatedDatabase> => {
      if (!credentials || !(error instanceof FolderInUseError)) throw error;
      return { url: await reachable(embeddedUrl(credentials)) };
    },
  );
  try {
    return await use(url);
  } finally {
    await embedded?.close();
  }
}

/** The message leaves out the URL, which holds a password. */
async function reachable(url: string): Promise<string> {
  try {
    return await withConnection(url, async () => url);
  } catch (error) {
    const { message, code } = error as NodeJS.ErrnoException;
    throw new OperatorError(`Cannot connect to PostgreSQL: ${message || code}.`);
  }
}
