import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import type pg from 'pg';
import { createPool } from '../src/server/database/connection.js';
import { readSchemaFiles, SCHEMA_FOLDER } from './prisma-schema.js';

/** Catalogue types that Prisma's adapter does not know, and those to read them as: "char" and name[]. */
const READ_AS: Record<number, number> = { 18: 1042, 1003: 1009 };

/**
 * The SQL that takes a database to prisma/schema, or '' where it is there already.
 * This is Prisma's schema engine as WebAssembly, which needs no download.
 */
export async function schemaDiff(url: string): Promise<string> {
  instantiateEngine();
  const files = readSchemaFiles();
  const pool = catalogueReader(url);
  try {
    const engine = await bindings.SchemaEngine.new(
      { datamodels: files.map(({ path, content }) => [path, content]) },
      () => undefined,
      bindMigrationAwareSqlAdapterFactory(new PrismaPg(pool)),
    );
    const { exitCode, stdout } = await engine.diff({
      from: { tag: 'schemaDatasource', files, configDir: SCHEMA_FOLDER },
      to: { tag: 'schemaDatamodel', files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? '' : `${stdout?.trim()}\n`;
  } finally {
    await pool.end();
  }
}

function instantiateEngine(): void {
  const folder = dirname(createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm'));
  const module = new WebAssembly.Module(readFileSync(join(folder, 'schema_engine_bg.wasm')));
  const { exports } = new WebAssembly.Instance(module, { './schema_engine_bg.js': bindings });
  bindings.__wbg_set_wasm(exports);
  (exports.__wbindgen_start as () => void)();
}

function catalogueReader(url: string): pg.Pool {
  const pool = createPool(url, 2);
  const query = pool.query.bind(pool) as (...args: unknown[]) => Promise<pg.QueryResult>;
  return Object.assign(pool, {
    async query(...args: unknown[]) {
      const result = await query(...args);
      result.fields.forEach((field, column) => {
        if (field.dataTypeID === 1003) {
          for (const row of result.rows) row[column] = row[column]?.slice(1, -1).split(',') ?? null;
        }
        field.dataTypeID = READ_AS[field.dataTypeID] ?? field.dataTypeID;
      });
      return result;
    },
  });
}
