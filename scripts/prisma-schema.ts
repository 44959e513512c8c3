import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../src/server/package-path.js';

export const SCHEMA_FOLDER = packagePath('prisma/schema');

export function readSchemaFiles() {
  return readdirSync(SCHEMA_FOLDER)
    .filter((name) => name.endsWith('.prisma'))
    .sort()
    .map((path) => ({ path, content: readFileSync(join(SCHEMA_FOLDER, path), 'utf8') }));
}

/** Generates the Prisma client, unless it was generated from these very files. */
export function generatePrismaClient(): void {
  const stamp = packagePath('src/server/database/generated/schema.sha256');
  const digest = createHash('sha256')
    .update(JSON.stringify(readSchemaFiles()))
    .update(readFileSync(packagePath('node_modules/prisma/package.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  execFileSync(process.execPath, [packagePath('node_modules/prisma/build/index.js'), 'generate'], {
    cwd: packagePath(''),
    env: { ...process.env, CHECKPOINT_DISABLE: '1' },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  writeFileSync(stamp, digest);
}
