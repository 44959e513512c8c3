import pg from 'pg';

export interface Table {
  name: string;
  columns: { name: string; type: string }[];
}

export const quote = (name: string): string => pg.escapeIdentifier(name);

const OUR_SCHEMA = '(SELECT oid FROM pg_namespace WHERE nspname = current_schema())';

/** Those of `names` in our schema. Their columns are read from PostgreSQL, so that a backup never lags behind. */
export async function listTables(client: pg.Client, names: Set<string>): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `
    SELECT relname AS name,
      json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) ORDER BY attnum) AS columns
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE relnamespace = ${OUR_SCHEMA} AND relkind = 'r' AND relname = ANY($1)
      AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    GROUP BY relname ORDER BY relname`,
    [[...names]],
  );
  return rows;
}

export async function listForeignKeys(client: pg.Client, tables: Table[]) {
  const { rows } = await client.query<{ table: string; name: string; definition: string }>(
    `
    SELECT conrelid::regclass::text AS table, conname AS name, pg_get_constraintdef(oid) AS definition
    FROM pg_constraint WHERE contype = 'f' AND conrelid = ANY($1::regclass[])`,
    [tables.map(({ name }) => quote(name))],
  );
  return rows;
}
