import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { PrismaPg } from '@prisma/adapter-pg';
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from '@prisma/driver-adapter-utils';
import * as bindings from '@prisma/schema-engine-wasm/schema_engine_bg';
import type pg from 'pg';
import { createPool } from '../src/server/platform/database/connection.js';
import { packagePath } from '../src/server/platform/package-path.js';

const SCHEMA_FOLDER = packagePath('prisma/schema');

const OID = { char: 18, text: 25, nameArray: 1003, textArray: 1009 };

instantiateEngine();

/**
 * The SQL that takes a database to prisma/schema, or '' where it is there already.
 * This is Prisma's schema engine as WebAssembly, which needs no download.
 */
export async function schemaDiff(url: string): Promise<string> {
  const files = readdirSync(SCHEMA_FOLDER)
    .filter((name) => name.endsWith('.prisma'))
    .sort()
    .map((path) => ({ path, content: readFileSync(join(SCHEMA_FOLDER, path), 'utf8') }));
  const pool = createPool(url, 2);
  try {
    const engine = await bindings.SchemaEngine.new(
      { datamodels: files.map(({ path, content }) => [path, content]) },
      () => undefined,
      bindMigrationAwareSqlAdapterFactory(catalogueAdapter(pool)),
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
  Object.assign(globalThis, { PRISMA_WASM_PANIC_REGISTRY: { set_message: console.error } });
  const folder = dirname(createRequire(import.meta.url).resolve('@prisma/schema-engine-wasm'));
  const module = new WebAssembly.Module(readFileSync(join(folder, 'schema_engine_bg.wasm')));
  const { exports } = new WebAssembly.Instance(module, { './schema_engine_bg.js': bindings });
  bindings.__wbg_set_wasm(exports);
  (exports.__wbindgen_start as () => void)();
}

/** Prisma's adapter, taught the two types of PostgreSQL's catalogue that it does not know. */
function catalogueAdapter(pool: pg.Pool): PrismaPg {
  const charColumns = new Set<string>();
  const query = pool.query.bind(pool) as (...args: unknown[]) => Promise<pg.QueryResult>;
  Object.assign(pool, {
    async query(...args: unknown[]) {
      const result = await query(...args);
      result.fields.forEach((field, column) => {
        if (field.dataTypeID === OID.char) {
          charColumns.add(field.name);
          field.dataTypeID = OID.text;
        } else if (field.dataTypeID === OID.nameArray) {
          for (const row of result.rows) row[column] = row[column]?.slice(1, -1).split(',') ?? null;
          field.dataTypeID = OID.textArray;
        }
      });
      return result;
    },
  });

  const factory = new PrismaPg(pool);
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    adapter.queryRaw = async (sql) => {
      const result = await queryRaw(sql);
      result.columnNames.forEach((name, column) => {
        if (charColumns.has(name)) result.columnTypes[column] = ColumnTypeEnum.Character;
      });
      return result;
    };
    return adapter;
  };
  return factory;
}
