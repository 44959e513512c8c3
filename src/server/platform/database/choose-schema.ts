import pg from 'pg';
import { OperatorError } from '../operator-error.js';
import { readHistory } from './history.js';
import { writeRefusal } from './unavailable.js';

/** The migrations of release 0.1.0, which kept its data in `public` whatever the URL or the search path said */
const MIGRATIONS_OF_FIRST_RELEASE = 2;

export interface SchemaChoice {
  schema: string;
  /** The schema that was asked for, where the data is in another */
  insteadOf?: string;
}

/** `client` has the database's own search path. */
export async function chooseSchema(client: pg.Client, named: string | undefined): Promise<SchemaChoice> {
  const wanted = named ?? (await fromSearchPath(client));
  if (wanted !== 'public' && (await isKeptInPublic(client, wanted))) {
    return { schema: 'public', insteadOf: wanted };
  }
  if (wanted) return { schema: wanted };
  throw new OperatorError(
    'The search_path names no schema that exists and that this role may use. ' +
      'Name one in DATABASE_URL, as in ?schema=heatloom.',
  );
}

/** Zero also where the schema holds an installation that this role may not read. */
async function countMigrations(client: pg.Client, schema: string): Promise<number> {
  try {
    return (await readHistory(client, schema)).applied.length;
  } catch (error) {
    if (error instanceof pg.DatabaseError && error.code === '42501') return 0;
    throw error;
  }
}

/** The first that holds our tables, or else the first. Empty where the path has none. */
async function fromSearchPath(client: pg.Client): Promise<string> {
  const { rows } = await client.query<{ name: string }>('SELECT unnest(current_schemas(false)) AS name');
  for (const { name } of rows) if (await countMigrations(client, name)) return name;
  return rows.at(0)?.name ?? '';
}

/**
 * Once migrated, the data of 0.1.0 looks like a neighbouring installation, which must be left alone.
 * So a comment records for which schema it stands.
 */
async function isKeptInPublic(client: pg.Client, wanted: string): Promise<boolean> {
  const inPublic = await countMigrations(client, 'public');
  if (!inPublic || (await countMigrations(client, wanted)) > MIGRATIONS_OF_FIRST_RELEASE) return false;
  const mark = `Heatloom uses this schema in place of "${wanted}".`;
  const { rows } = await client.query<{ comment: string | null }>(
    `SELECT obj_description('public."CaseVersion"'::regclass, 'pg_class') AS comment`,
  );
  if (rows[0].comment === mark) return true;
  if (inPublic > MIGRATIONS_OF_FIRST_RELEASE) return false;
  await client
    .query(`COMMENT ON TABLE public."CaseVersion" IS ${pg.escapeLiteral(mark)}`)
    .catch((error: unknown) => {
      // Whoever cannot write this cannot migrate either, and may be making a backup.
      if (!writeRefusal(error) && (error as pg.DatabaseError).code !== '42501') throw error;
    });
  return true;
}
