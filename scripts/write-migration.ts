// npm run migration -- NAME
// Writes the SQL that takes the earlier migrations to prisma/schema. A new NAME adds a migration;
// the NAME of an unreleased one rewrites it. Other migrations, hand-written ones too, stay as they are.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { migrate } from '../src/server/platform/database/migrate.js';
import { MIGRATIONS_FOLDER, readMigrations } from '../src/server/platform/database/migration-files.js';
import { generatePrismaClient } from './build-steps.js';
import { schemaDiff } from './schema-diff.js';
import { startScratchPostgres } from './scratch-postgres.js';

const label = process.argv[2] ?? '';
if (!/^[a-z][a-z0-9_]*$/.test(label)) {
  console.error('Usage: npm run migration -- NAME   (lower case, digits and underscores)');
  process.exit(1);
}

generatePrismaClient();
const migrations = readMigrations();
const next = parseInt(migrations.at(-1)?.name ?? '0') + 1;
const name =
  migrations.find((migration) => migration.name.replace(/^\d+_/, '') === label)?.name ??
  `${String(next).padStart(4, '0')}_${label}`;

const scratch = await startScratchPostgres();
try {
  await migrate(
    scratch.url,
    migrations.filter((migration) => migration.name < name),
  );
  const sql = await schemaDiff(scratch.url);
  if (sql) {
    mkdirSync(join(MIGRATIONS_FOLDER, name), { recursive: true });
    writeFileSync(join(MIGRATIONS_FOLDER, name, 'migration.sql'), sql);
  }
  console.log(sql ? `Wrote prisma/migrations/${name}` : 'The earlier migrations already match the schema.');
} finally {
  await scratch.remove();
}
