import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../package-path.js';

export const MIGRATIONS_FOLDER = packagePath('prisma/migrations');

export interface Migration {
  name: string;
  sql: string;
  /** SHA-256 of the file, as Prisma records it */
  checksum: string;
}

/** Oldest first. */
export function readMigrations(): Migration[] {
  return readdirSync(MIGRATIONS_FOLDER, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .map((name) => {
      const sql = readFileSync(join(MIGRATIONS_FOLDER, name, 'migration.sql'), 'utf8');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    });
}

/** The tables that these migrations leave, which tells them from those of other applications. */
export function tablesOf(migrations: Migration[]): Set<string> {
  const tables = new Set<string>();
  for (const { sql } of migrations) {
    for (const [, verb, name] of sql.matchAll(/^(CREATE|DROP) TABLE "(\w+)"/gm)) {
      if (verb === 'CREATE') tables.add(name);
      else tables.delete(name);
    }
  }
  return tables;
}
